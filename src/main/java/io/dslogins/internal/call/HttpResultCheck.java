package io.dslogins.internal.call;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import feign.Request;
import feign.Response;
import io.dslogins.error.ApiException;
import io.dslogins.error.TransportException;
import io.dslogins.internal.http.HttpResult;
import io.dslogins.internal.http.HttpSettings;
import io.dslogins.internal.http.ResponseBody;
import io.dslogins.internal.http.Transport;
import io.dslogins.internal.reply.FailedReply;
import io.dslogins.internal.reply.Reply;
import io.dslogins.internal.reply.ReplyContext;
import java.net.URI;
import org.jspecify.annotations.Nullable;

/** Decides whether an exchange with this URL gave a reply that can be read. */
record HttpResultCheck(HttpResult result, URI url, ReplyContext context) {
  /** Returns the reply for Feign, or throws if no usable one came. */
  Response response(Request request, HttpSettings settings) {
    ResponseBody body = result.body();
    Integer status = result.status();
    if (status != null && !result.sent()) {
      String what = " failed: the proxy refused the tunnel with status " + status;
      String remedy = status == 407 ? ", so set or correct proxyCredentials." : ".";
      throw failure(what + remedy, null, !ApiException.builder(status, "").build().isRetryable());
    } else if (status == null || (status < 300 && body.end() == ResponseBody.End.BROKEN)) {
      throw broken(requireNonNull(body.failure()));
    }
    Reply reply = replyTo(request);
    // An error is reported by its status, even if the body is too long or breaks off.
    if (status < 300 && body.end() != ResponseBody.End.WHOLE) {
      String fault =
          body.end() == ResponseBody.End.TOO_LARGE
              ? "the body is larger than maxBodyBytes, " + settings.maxBodyBytes()
              : "the body cannot be decoded as " + reply.header("Content-Encoding");
      throw new FailedReply(reply, context).malformed(fault, "");
    }
    return reply.response();
  }

  /** A body that is not whole may end in the middle of the key, so its end is left out. */
  Reply replyTo(Request request) {
    byte[] body = result.body().bytes();
    if (result.body().end() != ResponseBody.End.WHOLE) {
      String start = new String(body, 0, Math.min(body.length, Transport.ERROR_BYTES), UTF_8);
      body = context.redactor().redactCut(start).getBytes(UTF_8);
    }
    int status = requireNonNullElse(result.status(), 0);
    var head = Response.builder().request(request).status(status).headers(result.headers());
    return new Reply(head.body(body).build());
  }

  private TransportException broken(Exception e) {
    Throwable cause = context.redactor().redact(e);
    String what = result.sent() ? " got no whole reply from " : " could not connect to ";
    String why = " (" + context.redactor().quote(cause.toString()) + ")";
    String lasting = TlsFailures.likelyCause(e);
    String end = lasting == null ? "." : ". " + lasting;
    return failure(what + url.getAuthority() + why + end, cause, lasting != null);
  }

  private TransportException failure(String what, @Nullable Throwable cause, boolean lasting) {
    String message = context.call().get() + what;
    boolean mayHaveWritten = result.sent() && context.isWrite();
    return lasting
        ? TransportException.lasting(message, cause, mayHaveWritten)
        : new TransportException(message, cause, mayHaveWritten);
  }
}
