package io.dslogins.internal.http;

import java.io.IOException;
import java.net.Socket;
import java.nio.channels.SocketChannel;
import java.util.concurrent.CancellationException;
import javax.net.ssl.SSLContext;
import org.apache.hc.client5.http.DnsResolver;
import org.apache.hc.client5.http.impl.io.DefaultHttpClientConnectionOperator;
import org.apache.hc.client5.http.io.ManagedHttpClientConnection;
import org.apache.hc.client5.http.ssl.DefaultClientTlsStrategy;
import org.apache.hc.client5.http.ssl.TlsSocketStrategy;
import org.apache.hc.core5.http.HttpHost;
import org.apache.hc.core5.http.protocol.HttpContext;
import org.apache.hc.core5.net.NamedEndpoint;
import org.apache.hc.core5.ssl.SSLContexts;
import org.apache.hc.core5.util.Timeout;

/** Opens a connection's socket, and starts TLS on it. */
final class Connector extends DefaultHttpClientConnectionOperator {
  /**
   * How long an address may take to accept a connection, and how long a handshake may be silent.
   */
  static final Timeout LONGEST_SILENCE = Timeout.ofSeconds(10);

  Connector(HttpSettings settings, DnsResolver dns) {
    // A channel can be tested without waiting, but it cannot go through a SOCKS proxy.
    super(
        socks -> socks == null ? SocketChannel.open().socket() : new Socket(socks),
        null,
        dns,
        scheme -> scheme.equals("https") ? tls(settings) : null);
  }

  private static TlsSocketStrategy tls(HttpSettings settings) {
    SSLContext given = settings.sslContext();
    return new DefaultClientTlsStrategy(given == null ? SSLContexts.createSystemDefault() : given);
  }

  /** An abort that came before the connection existed had nothing to close. */
  @Override
  protected void onBeforeSocketConnect(HttpContext context, HttpHost host) {
    if (ExchangeControl.of(context).mustStop().getAsBoolean()) {
      throw new CancellationException("The request was aborted");
    }
  }

  /**
   * HttpClient limits the handshake of a direct connection, but not that inside a proxy's tunnel.
   */
  @Override
  public void upgrade(
      ManagedHttpClientConnection connection,
      HttpHost host,
      NamedEndpoint name,
      Object attachment,
      HttpContext context)
      throws IOException {
    connection.setSocketTimeout(LONGEST_SILENCE);
    super.upgrade(connection, host, name, attachment, context);
    connection.setSocketTimeout(Timeout.DISABLED);
  }
}
