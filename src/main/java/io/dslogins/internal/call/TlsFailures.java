package io.dslogins.internal.call;

import java.security.cert.CertificateException;
import java.util.List;
import java.util.regex.Pattern;
import javax.net.ssl.SSLPeerUnverifiedException;
import org.jspecify.annotations.Nullable;

/** Recognizes the TLS failures that a retry cannot fix. Most differ only in their message. */
final class TlsFailures {
  private record Fault(String words, String likelyCause) {}

  private static final List<Fault> LASTING =
      List.of(
          new Fault(
              "trustAnchors|trust store",
              "The trust store is empty or cannot be read. Check its path and its password."),
          new Fault(
              "unrecognized SSL message|alert: unrecognized_name",
              "The server does not speak TLS at this host and port. Check the base URL."),
          new Fault(
              "alert: (\\w*certificate|unknown_ca|access_denied)",
              "The server wants a client certificate, or refuses this one. Check sslContext."),
          new Fault(
              "alert: (handshake_failure|protocol_version|insufficient_security)"
                  + "|No appropriate protocol|is not accepted by client",
              "The server shares no TLS version or cipher with this JVM, or it wants a client"
                  + " certificate."));

  private TlsFailures() {}

  /** Returns the likely cause of a lasting failure, or null if another attempt may succeed. */
  static @Nullable String likelyCause(Throwable failure) {
    for (Fault fault : LASTING) {
      if (Pattern.compile(fault.words).matcher(failure.toString()).find()) {
        return fault.likelyCause;
      }
    }
    if (failure instanceof CertificateException || failure instanceof SSLPeerUnverifiedException) {
      return "The server's certificate is not trusted for this host. Check sslContext.";
    }
    return failure.getCause() == null ? null : likelyCause(failure.getCause());
  }
}
