package io.dslogins.internal;

import feign.Client;
import feign.Request;
import feign.Response;
import io.dslogins.error.SupermetricsException;
import io.dslogins.error.TransportException;
import java.io.IOException;
import java.net.URI;
import java.security.cert.CertificateException;
import java.time.Duration;
import java.util.Collection;
import java.util.Map;
import java.util.concurrent.Semaphore;
import javax.net.ssl.SSLPeerUnverifiedException;
import org.apache.hc.client5.http.classic.methods.HttpUriRequestBase;
import org.apache.hc.client5.http.impl.classic.CloseableHttpClient;
import org.apache.hc.core5.http.ClassicHttpResponse;
import org.apache.hc.core5.http.io.entity.ByteArrayEntity;
import org.apache.hc.core5.io.CloseMode;

/**
 * One attempt: waits its turn, adds the token, and reads the whole reply under the call's deadline.
 * The token joins the request here, below Feign, so no interceptor or Feign logger sees it.
 */
final class Transport implements Client {
  private final Settings settings;
  private final Pacer pacer;
  private final CloseableHttpClient http;
  private final Watchdog watchdog = new Watchdog();
  private final ReplyReader reader;

  /** Calls wait here, not in HttpClient's pool, which can lose a lease that is cancelled late. */
  private final Semaphore connections;

  Transport(Settings settings) {
    this.settings = settings;
    pacer = new Pacer(settings.maxRequestsPerSecond(), settings.ticker());
    reader = new ReplyReader(settings.maxBodyBytes());
    connections = new Semaphore(settings.maxConnections(), true);
    http =
        HttpSetup.create(
            settings,
            (request, scope, chain) -> {
              Call call = Call.current();
              pacer.awaitSend(call);
              call.sent = true;
              ClassicHttpResponse reply = chain.proceed(request, scope);
              ReplyReader.onArrival(call, reply);
              return reply;
            });
  }

  @Override
  public Response execute(Request request, Request.Options ignored) {
    Call call = Call.current();
    call.beginAttempt();
    pacer.awaitRelease(call);
    call.acquire(connections, "waiting for a connection");
    Long start = null;
    try {
      pacer.awaitTurn(call);
      HttpUriRequestBase outgoing = outgoing(call, request);
      call.checkMayGoOn("waiting for a token");
      start = settings.ticker().nanoTime();
      return exchange(call, request, outgoing);
    } finally {
      connections.release();
      if (start != null) {
        AttemptReport.publish(call, settings.ticker().nanoTime() - start, settings.listeners());
      }
    }
  }

  void close() {
    watchdog.close();
    http.close(CloseMode.GRACEFUL);
  }

  private HttpUriRequestBase outgoing(Call call, Request request) {
    Inputs.require(
        request.url().startsWith(settings.baseUrl() + "/"),
        "The request points away from the base URL, and the key must go nowhere else.");
    var outgoing = new HttpUriRequestBase(request.httpMethod().name(), URI.create(request.url()));
    outgoing.setHeader("Accept", "application/json");
    call.options.headers().forEach(outgoing::setHeader);
    request
        .headers()
        .forEach(
            (name, values) -> {
              outgoing.removeHeaders(name);
              for (String value : values) {
                Inputs.header(name, value);
                outgoing.addHeader(name, value);
              }
            });
    call.headerParameters.forEach(outgoing::setHeader);
    outgoing.removeHeaders("Content-Length");
    outgoing.setHeader("Authorization", "Bearer " + call.takeToken());
    if (request.body() != null) {
      outgoing.setEntity(new ByteArrayEntity(request.body(), null));
    }
    return outgoing;
  }

  private Response exchange(Call call, Request request, HttpUriRequestBase outgoing) {
    watchdog.watch(call, outgoing);
    try {
      ClassicHttpResponse reply = http.executeOpen(null, outgoing, null);
      if (!call.sent) {
        throw new TransportException(
            call.operation.name
                + " failed: the proxy refused the tunnel with status "
                + reply.getCode()
                + ".",
            null,
            false);
      }
      Map<String, Collection<String>> headers = ReplyReader.headers(reply);
      call.status = reply.getCode();
      call.replyHeaders = headers;
      if (reply.getCode() == 429) {
        Duration asked = ReplyHeaders.retryAfter(headers);
        pacer.hold(asked == null ? Retries.backoff(call.attempts) : asked);
      }
      return Response.builder()
          .request(request)
          .status(reply.getCode())
          .headers(headers)
          .body(reader.body(call, reply))
          .build();
    } catch (SupermetricsException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      if (call.mustStop()) {
        throw call.stopped(call.sent ? "waiting for the reply" : "connecting");
      }
      Throwable cause = call.redactor.redact(e);
      TransportException failure =
          new TransportException(
              call.operation.name
                  + (call.sent ? " got no whole reply from " : " could not connect to ")
                  + outgoing.getAuthority()
                  + " ("
                  + call.redactor.quote(cause.toString())
                  + ").",
              cause,
              call.mayHaveWritten());
      boolean untrusted =
          e instanceof SSLPeerUnverifiedException || e.getCause() instanceof CertificateException;
      throw untrusted ? failure : Call.toRetryer(failure, request);
    } finally {
      watchdog.forget(call);
      // A body read to its end has freed its connection. Closing any other would drain it first.
      outgoing.cancel();
    }
  }
}
