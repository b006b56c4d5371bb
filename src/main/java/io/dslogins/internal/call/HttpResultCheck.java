package io.dslogins.internal.call;

import static java.util.Objects.requireNonNull;

import io.dslogins.error.TransportException;
import io.dslogins.internal.http.HttpResult;
import io.dslogins.internal.http.HttpSettings;
import io.dslogins.internal.http.ResponseBody;
import io.dslogins.internal.http.Transport;
import io.dslogins.internal.reply.Reply;
import io.dslogins.internal.reply.ReplyContext;
import io.dslogins.internal.status.ErrorKind;
import java.net.URI;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Decides whether an exchange with this URL gave a reply that can be read. */
record HttpResultCheck(HttpResult result, URI url, ReplyContext context) {
  /** Returns the body for Feign, or throws if no usable reply came. */
  byte[] body(HttpSettings settings) {
    ResponseBody body = result.body();
    Integer status = result.status();
    boolean whole = body.end() == ResponseBody.End.WHOLE;
    if (status != null && !result.sent()) {
      String what = " failed: the proxy refused the tunnel with status " + status;
      String remedy = status == 407 ? ", so set or correct proxyCredentials." : ".";
      throw failure(what + remedy, null, !ErrorKind.isTransient(status));
    } else if (status != null && status >= 300) {
      // An error is reported by its status, even if the body is too long or breaks off.
      return redacted(body.bytes(), whole);
    } else if (status == null || body.end() == ResponseBody.End.BROKEN) {
      throw broken(requireNonNull(body.failure()));
    } else if (!whole) {
      String coding = Reply.header(result.headers(), "Content-Encoding");
      String fault =
          body.end() == ResponseBody.End.TOO_LARGE
              ? "the body is larger than maxBodyBytes, " + settings.maxBodyBytes()
              : "the body cannot be decoded as " + coding;
      byte[] start =
          Arrays.copyOf(body.bytes(), Math.min(body.bytes().length, Transport.ERROR_BYTES));
      throw context
          .malformed(Reply.of(status, result.headers(), redacted(start, false)), "")
          .apply(fault);
    }
    return body.bytes();
  }

  private byte[] redacted(byte[] bytes, boolean isWhole) {
    return context.redactor().redact(bytes, Reply.charsetOf(result.headers()), isWhole);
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
