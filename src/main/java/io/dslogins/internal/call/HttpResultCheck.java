package io.dslogins.internal.call;

import io.dslogins.error.ApiException;
import io.dslogins.error.TransportException;
import io.dslogins.internal.http.HttpResult;
import io.dslogins.internal.reply.FailedReply;
import io.dslogins.internal.reply.Reply;
import io.dslogins.internal.reply.ReplyContext;
import java.net.URI;
import java.security.cert.CertificateException;
import java.util.regex.Pattern;
import javax.net.ssl.SSLPeerUnverifiedException;
import org.jspecify.annotations.Nullable;

/** Decides whether an exchange with this URL gave a reply that can be read. */
record HttpResultCheck(HttpResult result, URI url, ReplyContext context) {
  /** The TLS faults that no retry can mend. Most differ from the others only in their message. */
  private static final Pattern LASTING_TLS_FAULT =
      Pattern.compile(
          "trustAnchors|trust store|unrecognized SSL message|No appropriate protocol"
              + "|is not accepted by client|alert: (\\w*certificate|unknown_ca|access_denied"
              + "|unrecognized_name|handshake_failure|protocol_version|insufficient_security)");

  /** An error passes, as it is reported by its status even if its body is too long or is cut. */
  void check(Reply reply, int bodyLimit) {
    int status = result.status();
    if (status != 0 && !result.sent()) {
      String what = " failed: the proxy refused the tunnel with status " + status;
      String remedy = status == 407 ? ", so set or correct proxyCredentials." : ".";
      throw failure(what + remedy, null, !ApiException.builder(status, "").build().isRetryable());
    } else if (status >= 300) {
      return;
    } else if (status != 0 && result.isUndecodable()) {
      String coding = reply.header("Content-Encoding");
      throw new FailedReply(reply, context)
          .malformed("the body cannot be decoded as " + coding, "");
    } else if (result.failure() != null) {
      throw broken(result.failure());
    } else if (result.body().length > bodyLimit) {
      String fault = "the body is larger than maxBodyBytes, " + bodyLimit;
      throw new FailedReply(reply, context).malformed(fault, "");
    }
  }

  private TransportException broken(Throwable failure) {
    Throwable cause = context.redactor().redact(failure);
    String what = result.sent() ? " got no whole reply from " : " could not connect to ";
    String why = " (" + context.redactor().quote(cause.toString()) + ").";
    String remedy = tlsRemedy(failure);
    return failure(what + url.getAuthority() + why + remedy, cause, !remedy.isEmpty());
  }

  /** Returns "" if another attempt may succeed. */
  private static String tlsRemedy(Throwable failure) {
    if (LASTING_TLS_FAULT.matcher(failure.toString()).find()) {
      return " Check the base URL, and the trust store, client certificate and ciphers of sslContext.";
    } else if (failure instanceof CertificateException
        || failure instanceof SSLPeerUnverifiedException) {
      return " The server's certificate is not trusted for this host. Check sslContext.";
    }
    return failure.getCause() == null ? "" : tlsRemedy(failure.getCause());
  }

  private TransportException failure(String what, @Nullable Throwable cause, boolean lasting) {
    String message = context.call().get() + what;
    return new TransportException(message, cause, result.sent() && context.isWrite(), lasting);
  }
}
