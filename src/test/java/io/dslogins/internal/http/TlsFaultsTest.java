package io.dslogins.internal.http;

import static io.dslogins.testing.FakeTicker.withTicker;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import com.google.common.util.concurrent.Uninterruptibles;
import io.dslogins.Attempt;
import io.dslogins.SupermetricsClient;
import io.dslogins.error.TransportException;
import io.dslogins.testing.FakeTicker;
import io.dslogins.testing.RawServer;
import io.dslogins.testing.TestCertificate;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Proxy;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.function.Consumer;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLSocket;
import org.apache.hc.core5.ssl.SSLContexts;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TlsFaultsTest {
  private static Path store;
  private static SSLContext serving;
  private static SSLContext trusting;

  private final List<Attempt> attempts = new ArrayList<>();
  private final CountDownLatch testIsOver = new CountDownLatch(1);

  @BeforeAll
  static void makeCertificate(@TempDir Path folder) throws Exception {
    store = TestCertificate.createIn(folder);
    char[] password = TestCertificate.PASSWORD.toCharArray();
    serving = SSLContexts.custom().loadKeyMaterial(store, password, password).build();
    trusting = SSLContexts.custom().loadTrustMaterial(store, password).build();
  }

  @AfterEach
  void releaseServers() {
    testIsOver.countDown();
  }

  /**
   * Answers one request, and then neither reads nor closes. It stays open after a failed handshake
   * too, since on loopback a reset would often overtake the alert.
   */
  private RawServer answering(String reply, Consumer<SSLSocket> settings) throws IOException {
    return new RawServer(
        peer -> {
          var tls = (SSLSocket) serving.getSocketFactory().createSocket(peer.socket, null, false);
          settings.accept(tls);
          try {
            var head = new BufferedReader(new InputStreamReader(tls.getInputStream(), UTF_8));
            if (head.lines().limit(50).anyMatch(String::isEmpty)) {
              tls.getOutputStream().write(reply.getBytes(UTF_8));
            }
          } finally {
            testIsOver.await();
          }
        });
  }

  private SupermetricsClient.Builder clientOf(RawServer server) {
    return withTicker(
            server.client().baseUrl("https://127.0.0.1:" + server.port()).sslContext(trusting),
            new FakeTicker())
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
      assertThat(server.accepted).hasValue(3);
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

  private void assertLasts(String cause, SupermetricsClient.Builder builder) {
    try (var client = builder.build()) {
      var e = catchThrowableOfType(TransportException.class, () -> client.logins().list());
      assertThat(e).hasMessageContaining(cause);
      assertThat(e.isRetryable()).isFalse();
      assertThat(attempts).hasSize(1);
    }
  }

  @Test
  void aPortThatSpeaksPlainHttpIsTriedOnce() throws IOException {
    RawServer.Script plain =
        peer -> {
          peer.write("HTTP/1.1 400 Bad Request\r\n\r\n");
          peer.hang();
        };
    try (var server = new RawServer(plain)) {
      assertLasts("unrecognized SSL message", clientOf(server));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"TLSv1.2", "TLSv1.3"})
  void aMissingClientCertificateIsTriedOnce(String protocol) throws IOException {
    try (var server = answering("", only(protocol).andThen(tls -> tls.setNeedClientAuth(true)))) {
      assertLasts("client certificate", clientOf(server));
    }
  }

  @Test
  void aServerWithNoSharedCipherIsTriedOnce() throws IOException {
    // The server's key is no RSA key, so it cannot use this suite.
    String[] suites = {"TLS_ECDHE_RSA_WITH_AES_128_GCM_SHA256"};
    try (var server = answering("", tls -> tls.setEnabledCipherSuites(suites))) {
      assertLasts("handshake_failure", clientOf(server));
    }
  }

  @Test
  void aTrustStoreThatWasOpenedWithoutItsPasswordIsTriedOnce() throws Exception {
    SSLContext locked = SSLContexts.custom().loadTrustMaterial(store, (char[]) null).build();
    try (var server = answering("", tls -> {})) {
      assertLasts("trustAnchors", clientOf(server).sslContext(locked));
    }
  }

  @Test
  void aWrongNameOnASilentServerIsTriedOnce() throws IOException {
    try (var server = answering("", only("TLSv1.2"))) {
      assertLasts("not trusted", clientOf(server).baseUrl("https://localhost:" + server.port()));
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aHandshakeThatIsCutOrStalledIsRetried(boolean stalls) throws IOException {
    RawServer.Script script =
        peer -> {
          if (stalls && peer.number == 1) {
            peer.hang();
          }
        };
    try (var server = new RawServer(script);
        var client = clientOf(server).maxRetries(1).timeout(Duration.ofSeconds(2)).build()) {
      var e = catchThrowableOfType(TransportException.class, () -> client.logins().revoke("a"));
      assertThat(e.isRetryable()).isTrue();
      assertThat(attempts).hasSize(2);
    }
  }

  @Test
  void aSlowHandshakeMayTakeMoreThanAThirdOfTheTimeout() throws IOException {
    String reply = "HTTP/1.1 200 OK\r\nContent-Length: 11\r\n\r\n{\"data\":[]}";
    Consumer<SSLSocket> slow =
        tls -> Uninterruptibles.sleepUninterruptibly(Duration.ofMillis(1200));
    try (var server = answering(reply, slow);
        var client = clientOf(server).timeout(Duration.ofSeconds(3)).build()) {
      assertThat(client.logins().list()).isEmpty();
      assertThat(attempts).hasSize(1);
    }
  }

  @Test
  void aHandshakeThatIsSilentInsideATunnelIsRetried() throws IOException {
    RawServer.Script tunnel =
        peer -> {
          peer.read();
          peer.write("HTTP/1.1 200 OK\r\n\r\n");
          if (peer.number == 1) {
            peer.hang();
          }
        };
    try (var proxy = new RawServer(tunnel)) {
      var address = new InetSocketAddress(InetAddress.getLoopbackAddress(), proxy.port());
      try (var client =
          clientOf(proxy)
              .proxy(new Proxy(Proxy.Type.HTTP, address))
              .maxRetries(1)
              .timeout(Duration.ofSeconds(2))
              .build()) {
        assertThatThrownBy(client.logins()::list).isInstanceOf(TransportException.class);
        assertThat(proxy.heads).hasSize(2).allMatch(head -> head.startsWith("CONNECT"));
      }
    }
  }
}
