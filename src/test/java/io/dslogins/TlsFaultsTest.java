package io.dslogins;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.dslogins.error.TransportException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.function.Consumer;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLSocket;
import org.apache.hc.core5.ssl.SSLContexts;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TlsFaultsTest {
  private static SSLContext serving;
  private static SSLContext trusting;

  private final List<Attempt> attempts = new ArrayList<>();
  private final CountDownLatch testIsOver = new CountDownLatch(1);

  @BeforeAll
  static void makeCertificate(@TempDir Path folder) throws Exception {
    Path store = TestCertificate.createIn(folder);
    char[] password = TestCertificate.PASSWORD.toCharArray();
    serving = SSLContexts.custom().loadKeyMaterial(store, password, password).build();
    trusting = SSLContexts.custom().loadTrustMaterial(store, password).build();
  }

  @AfterEach
  void releaseServers() {
    testIsOver.countDown();
  }

  /** Answers one request, and then neither reads nor closes. */
  private RawServer answering(String reply, Consumer<SSLSocket> settings) throws IOException {
    RawServer.Script script =
        peer -> {
          settings.accept((SSLSocket) peer.socket);
          peer.read();
          peer.write(reply);
          testIsOver.await();
        };
    return new RawServer(script, serving.getServerSocketFactory());
  }

  private SupermetricsClient.Builder clientOf(RawServer server) {
    return server
        .client()
        .baseUrl("https://127.0.0.1:" + server.port())
        .sslContext(trusting)
        .ticker(new FakeTicker())
        .listener(attempts::add);
  }

  private static Consumer<SSLSocket> only(String protocol) {
    return socket -> socket.setEnabledProtocols(new String[] {protocol});
  }

  @ParameterizedTest
  @CsvSource({
    "TLSv1.2, Content-Length: 2",
    "TLSv1.2, no colon here",
    "TLSv1.2, Transfer-Encoding: identity",
    "TLSv1.3, Content-Length: 2"
  })
  void aRejectedHeadFailsAtOnceAndFreesItsConnection(String protocol, String line)
      throws IOException {
    String reply = "HTTP/1.1 200 OK\r\n" + line + "\r\nContent-Length: 2\r\n\r\n{}";
    try (var server = answering(reply, only(protocol));
        var client = clientOf(server).maxConnections(1).build()) {
      assertThatThrownBy(() -> client.logins().list()).isInstanceOf(TransportException.class);
      assertThat(server.heads).hasSize(3);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "Connection: close\r\n"})
  void closingWaitsForNoSilentPeer(String header) throws IOException {
    String reply = "HTTP/1.1 200 OK\r\n" + header + "Content-Length: 11\r\n\r\n{\"data\":[]}";
    try (var server = answering(reply, only("TLSv1.2"));
        var client = clientOf(server).build()) {
      assertThat(client.logins().list()).isEmpty();
    }
  }
}
