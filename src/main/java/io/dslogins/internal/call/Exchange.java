package io.dslogins.internal.call;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import feign.Request;
import feign.Response;
import io.dslogins.error.SupermetricsException;
import io.dslogins.error.TransportException;
import io.dslogins.internal.http.ExchangeControl;
import io.dslogins.internal.http.Outcome;
import io.dslogins.internal.http.Payload;
import io.dslogins.internal.http.RetryAfter;
import io.dslogins.internal.reply.ErrorReplies;
import io.dslogins.internal.reply.Reply;
import io.dslogins.internal.request.Checks;
import io.dslogins.internal.request.Operation;
import java.net.URI;
import java.nio.charset.Charset;
import java.security.cert.CertificateException;
import java.time.Duration;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import javax.net.ssl.SSLPeerUnverifiedException;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * One attempt of a call. Feign hands it to our client among the call's arguments, and the token
 * joins the request here, below Feign, so no interceptor or Feign logger sees it.
 */
public final class Exchange extends Request.Options implements ExchangeControl {
  private static final Logger LOG = LoggerFactory.getLogger("io.dslogins.SupermetricsClient");

  /** The statuses with which a server or a proxy says that the fault may pass. */
  static final Set<Integer> PASSING = Set.of(408, 429, 500, 502, 503, 504);

  private final CallPath path;
  private final Operation operation;
  private final Map<String, Collection<String>> ownHeaders;
  private final Map<String, String> headerArguments;
  private final String token;
  private final int number;
  private final Deadline deadline;
  private final ErrorReplies errors;
  private @Nullable Outcome outcome;

  Exchange(
      CallPath path,
      Operation operation,
      Map<String, String> clientHeaders,
      Map<String, String> headerArguments,
      String token,
      int number,
      Deadline deadline,
      ErrorReplies errors) {
    this.path = path;
    this.operation = operation;
    this.headerArguments = headerArguments;
    this.token = token;
    this.number = number;
    this.deadline = deadline;
    this.errors = errors;
    ownHeaders = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    ownHeaders.putAll(
        Map.of("Accept", List.of("application/json"), "Accept-Encoding", List.of("gzip")));
    clientHeaders.forEach((name, value) -> ownHeaders.put(name, List.of(value)));
  }

  /** This is Feign's client. */
  public static Response execute(Request request, Request.Options options) {
    if (options instanceof Exchange exchange) {
      return exchange.send(request);
    }
    throw new IllegalStateException(
        "A Feign hook replaced the Request.Options, which carry the call. Pass them on unchanged.");
  }

  /** Returns how the body ended, or null if nothing was tried. */
  Payload.@Nullable End end() {
    return outcome == null ? null : outcome.body().end();
  }

  private Response send(Request request) {
    Checks.require(
        request.url().startsWith(errors.baseUrl() + "/"),
        "The request points away from the base URL, and the key must go nowhere else.");
    URI url = URI.create(operation.finishUrl(request.url()));
    Map<String, Collection<String>> headers = headersOf(request);
    path.turns().acquire(token, deadline);
    long start = path.ticker().nanoTime();
    Outcome result;
    try {
      result =
          path.transport()
              .exchange(
                  request.httpMethod().name(),
                  url,
                  headers,
                  request.body(),
                  path.maxBodyBytes(),
                  this);
      if (result.sent() && Objects.equals(result.status(), 429)) {
        path.turns()
            .holds
            .hold(
                token, requireNonNullElse(RetryAfter.of(result.headers()), Backoff.after(number)));
      }
    } finally {
      path.turns().release();
    }
    outcome = result;
    boolean stopped = result.body().end() == Payload.End.BROKEN && deadline.mustStop();
    report(result, path.ticker().nanoTime() - start);
    if (result.body().failure() instanceof SupermetricsException refusal) {
      throw refusal;
    } else if (stopped) {
      String connecting = "looking up " + url.getHost() + " or connecting to it";
      throw deadline.stopped(
          result.sent() ? "waiting for the reply" : connecting, result.sent() && operation.isWrite);
    }
    byte[] body = bodyOf(result, url);
    return Response.builder()
        .request(request)
        .status(requireNonNull(result.status()))
        .headers(result.headers())
        .body(body)
        .build();
  }

  private Map<String, Collection<String>> headersOf(Request request) {
    Map<String, Collection<String>> headers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    headers.putAll(ownHeaders);
    request
        .headers()
        .forEach((name, values) -> values.forEach(value -> Checks.header(name, value)));
    headers.putAll(request.headers());
    headerArguments.forEach((name, value) -> headers.put(name, List.of(value)));
    headers.remove("Content-Length");
    headers.put("Authorization", token.isEmpty() ? List.of() : List.of("Bearer " + token));
    return headers;
  }

  /** Returns the body for Feign, or throws if no usable reply came. */
  private byte[] bodyOf(Outcome result, URI url) {
    Payload body = result.body();
    Integer status = result.status();
    boolean whole = body.end() == Payload.End.WHOLE || body.end() == Payload.End.CLOSED;
    if (status != null && !result.sent()) {
      throw transportFailure(
          " failed: the proxy refused the tunnel with status " + status,
          null,
          result,
          !PASSING.contains(status));
    } else if (status != null && status >= 300) {
      // The status is the news, so it stands even if the body is too long or breaks off.
      Charset charset = Reply.charsetOf(result.headers());
      String text = new String(body.bytes(), charset);
      return (whole ? errors.redactor().redact(text) : errors.redactor().redactCut(text))
          .getBytes(charset);
    } else if (status == null || body.end() == Payload.End.BROKEN) {
      Exception e = requireNonNull(body.failure());
      Throwable cause = errors.redactor().redact(e);
      String what =
          (result.sent() ? " got no whole reply from " : " could not connect to ")
              + url.getAuthority();
      boolean untrusted =
          e instanceof SSLPeerUnverifiedException || e.getCause() instanceof CertificateException;
      throw transportFailure(
          what + " (" + errors.redactor().quote(cause.toString()) + ")", cause, result, untrusted);
    } else if (!whole) {
      String fault =
          body.end() == Payload.End.TOO_LARGE
              ? "the body is larger than maxBodyBytes, " + path.maxBodyBytes()
              : "the body cannot be decoded as "
                  + Reply.header(result.headers(), "Content-Encoding");
      throw errors.malformed(Reply.of(status, result.headers(), new byte[0]), fault, "");
    }
    return body.bytes();
  }

  private TransportException transportFailure(
      String what, @Nullable Throwable cause, Outcome result, boolean lasting) {
    String message = operation.name + what + ".";
    boolean mayHaveWritten = result.sent() && operation.isWrite;
    return lasting
        ? TransportException.lasting(message, cause, mayHaveWritten)
        : new TransportException(message, cause, mayHaveWritten);
  }

  private void report(Outcome result, long nanos) {
    Integer status = result.sent() ? result.status() : null;
    if (status != null && result.body().end() != Payload.End.BROKEN) {
      path.turns().noteDuration(operation.name, nanos);
    }
    if (LOG.isDebugEnabled()) {
      LOG.debug(
          "{} ({}), attempt {}: {} after {} ms",
          operation.name,
          operation.requestLine,
          number,
          Objects.toString(status, "no reply"),
          nanos / 1_000_000);
    }
    for (Consumer<AttemptReport> listener : path.listeners()) {
      try {
        listener.accept(
            new AttemptReport(
                operation.name,
                number,
                status,
                Duration.ofNanos(nanos),
                status == null ? Map.of() : Reply.copy(result.headers())));
      } catch (RuntimeException e) {
        // The reply to a write must not be lost to a listener's bug.
        LOG.warn("An attempt listener failed", e);
      }
    }
  }

  @Override
  public boolean mustStop() {
    return deadline.mustStop();
  }

  @Override
  public void beforeSend() {
    path.turns().beforeSend.pass(deadline);
  }

  @Override
  public String redact(String text) {
    return errors.redactor().redact(text);
  }
}
