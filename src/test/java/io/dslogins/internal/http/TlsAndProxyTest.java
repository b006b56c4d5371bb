package io.dslogins.internal.http;

import static io.dslogins.testing.FakeTicker.withTicker;
import static io.dslogins.testing.Stubbed.KEY;
import static io.dslogins.testing.Stubbed.LOGIN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import com.github.tomakehurst.wiremock.WireMockServer;
import com.github.tomakehurst.wiremock.client.WireMock;
import com.github.tomakehurst.wiremock.core.WireMockConfiguration;
import io.dslogins.Attempt;
import io.dslogins.SupermetricsClient;
import io.dslogins.error.ApiException;
import io.dslogins.error.TransportException;
import io.dslogins.testing.FakeTicker;
import io.dslogins.testing.RawServer;
import io.dslogins.testing.Stubbed;
import io.dslogins.testing.TestCertificate;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Proxy;
import java.net.Socket;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import javax.net.ssl.SSLContext;
import org.apache.hc.core5.ssl.SSLContexts;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TlsAndProxyTest {
  private static final String PASSWORD = TestCertificate.PASSWORD;
  private static final String CHALLENGE =
      "HTTP/1.1 407 Who\r\nProxy-Authenticate: Basic realm=\"p\"\r\nContent-Length: 0\r\n\r\n";
  private static WireMockServer api;
  private static SSLContext trusting;

  @BeforeAll
  static void startTlsServer(@TempDir Path folder) throws Exception {
    Path store = TestCertificate.createIn(folder);
    trusting = SSLContexts.custom().loadTrustMaterial(store, PASSWORD.toCharArray()).build();
    api =
        new WireMockServer(
            WireMockConfiguration.options()
                .bindAddress("127.0.0.1")
                .httpDisabled(true)
                .dynamicHttpsPort()
                .keystorePath(store.toString())
                .keystorePassword(PASSWORD)
                .keyManagerPassword(PASSWORD));
    api.start();
    api.stubFor(WireMock.get(WireMock.anyUrl()).willReturn(Stubbed.json(200, LOGIN)));
    api.stubFor(WireMock.delete(WireMock.anyUrl()).willReturn(Stubbed.json(200, Stubbed.REVOKED)));
  }

  @AfterAll
  static void stop() {
    api.stop();
  }

  private static SupermetricsClient.Builder builder() {
    return withTicker(
        SupermetricsClient.builder().apiKey(KEY).baseUrl("https://127.0.0.1:" + api.httpsPort()),
        new FakeTicker());
  }

  @Test
  void aGivenSslContextIsTrustedAndItsConnectionReused() {
    try (var client = builder().sslContext(trusting).maxRetries(0).build()) {
      assertThat(client.logins().find("dsl_1")).isPresent();
      assertThat(client.logins().revoke("dsl_1")).isTrue();
    }
  }

  @Test
  void anUntrustedCertificateOrAWrongNameFailsWithoutRetries() {
    var wrongName = builder().sslContext(trusting).baseUrl("https://localhost:" + api.httpsPort());
    for (var builder : List.of(builder(), wrongName)) {
      List<Attempt> attempts = new ArrayList<>();
      try (var client = builder.listener(attempts::add).build()) {
        assertThatThrownBy(() -> client.logins().list())
            .isInstanceOf(TransportException.class)
            .hasMessageContaining("SSL");
      }
      assertThat(attempts).hasSize(1);
    }
  }

  @Test
  void anExplicitProxyTunnelsAndNeverSeesTheKey() throws IOException {
    try (var proxy = proxy("");
        var client = builder().sslContext(trusting).proxy(at(proxy)).build()) {
      assertThat(client.logins().find("dsl_1")).isPresent();
      assertThat(proxy.heads)
          .singleElement()
          .asString()
          .startsWith("CONNECT 127.0.0.1:")
          .doesNotContain(KEY);
    }
  }

  @Test
  void theProxyGetsItsCredentialsAndARefusalIsNotMistakenForTheApis() throws IOException {
    try (var proxy = proxy("Proxy-Authorization: Basic dXNlcjpwYXNz")) {
      var builder = builder().sslContext(trusting).proxy(at(proxy));
      try (var client = builder.build()) {
        assertThatThrownBy(() -> client.logins().revoke("a"))
            .isInstanceOf(TransportException.class)
            .hasMessageContainingAll("407", "proxyCredentials")
            .hasMessageNotContaining("unknown");
      }
      try (var client = builder.proxyCredentials("user", "pass").build()) {
        assertThat(client.logins().revoke("dsl_1")).isTrue();
      }
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void theApisOwn407GetsNoPasswordAndNoSecondRequest(boolean tunnelled) throws IOException {
    String route = "/ds/login/asks-" + tunnelled;
    var challenge = WireMock.status(407).withHeader("Proxy-Authenticate", "Basic realm=\"p\"");
    api.stubFor(WireMock.delete(route).willReturn(challenge));
    var builder = builder().sslContext(trusting).proxyCredentials("user", "pass");
    try (var proxy = proxy("Proxy-Authorization: Basic dXNlcjpwYXNz");
        var client = builder.proxy(tunnelled ? at(proxy) : Proxy.NO_PROXY).build()) {
      assertThatThrownBy(() -> client.logins().revoke("asks-" + tunnelled))
          .isInstanceOf(ApiException.class)
          .hasMessageContainingAll("407", "proxyCredentials");
    }
    assertThat(api.findAll(WireMock.deleteRequestedFor(WireMock.urlEqualTo(route))))
        .singleElement()
        .matches(request -> !request.containsHeader("Proxy-Authorization"));
  }

  @Test
  void aProxyOfPlainHttpGetsItsCredentials() throws IOException {
    RawServer.Script script =
        peer -> {
          while (!peer.read().contains("Proxy-Authorization: Basic dXNlcjpwYXNz")) {
            peer.write(CHALLENGE);
          }
          peer.ok(LOGIN);
        };
    try (var proxy = new RawServer(script);
        var client = proxy.client().proxy(at(proxy)).proxyCredentials("user", "pass").build()) {
      assertThat(client.logins().find("dsl_1")).isPresent();
    }
  }

  @Test
  void theSystemPropertiesChooseTheProxyUnlessOneIsGiven() throws IOException {
    try (var proxy = proxy("")) {
      var properties =
          Map.of(
              "https.proxyHost",
              "127.0.0.1",
              "https.proxyPort",
              "" + proxy.port(),
              "http.nonProxyHosts",
              "");
      properties.forEach(System::setProperty);
      try (var direct = builder().sslContext(trusting).proxy(Proxy.NO_PROXY).build();
          var proxied = builder().sslContext(trusting).build()) {
        direct.logins().get("dsl_1");
        assertThat(proxy.heads).isEmpty();
        proxied.logins().get("dsl_1");
        assertThat(proxy.heads).hasSize(1);
      } finally {
        properties.keySet().forEach(System::clearProperty);
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"502, 3, true", "503, 3, true", "403, 1, false"})
  void aProxysPassingRefusalOfTheTunnelIsRetriedEvenForAWrite(
      int status, int tries, boolean retryable) throws IOException {
    RawServer.Script refuse =
        peer -> {
          peer.read();
          peer.write("HTTP/1.1 " + status + " No\r\nContent-Length: 0\r\n\r\n");
        };
    try (var proxy = new RawServer(refuse);
        var client = builder().proxy(at(proxy)).build()) {
      var e = catchThrowableOfType(TransportException.class, () -> client.logins().revoke("a"));
      assertThat(e).hasMessageContaining("proxy").hasMessageContaining("" + status);
      assertThat(e.isRetryable()).isEqualTo(retryable);
      assertThat(proxy.heads).hasSize(tries);
    }
  }

  @Test
  void anUntrustedCertificateEndsTheWaitForALinkAtOnce() {
    List<Attempt> attempts = new ArrayList<>();
    try (var client = builder().listener(attempts::add).build()) {
      assertThatThrownBy(() -> client.loginLinks().awaitLogin("lnk_1", Duration.ofMinutes(5)))
          .isInstanceOf(TransportException.class);
    }
    assertThat(attempts).hasSize(1);
  }

  @Test
  void manyGzipRepliesOverTlsTakeOneConnection() throws IOException {
    try (var proxy = proxy("");
        var client = builder().sslContext(trusting).proxy(at(proxy)).build()) {
      for (int i = 0; i < 20; i++) {
        client.logins().get("dsl_1");
      }
      assertThat(proxy.accepted).hasValue(1);
    }
  }

  private static Proxy at(RawServer proxy) {
    return new Proxy(
        Proxy.Type.HTTP, InetSocketAddress.createUnresolved("127.0.0.1", proxy.port()));
  }

  /** Tunnels to this test's server only, for a request that holds the required text. */
  private static RawServer proxy(String required) throws IOException {
    return new RawServer(
        peer -> {
          while (!peer.read().contains(required)) {
            peer.write(CHALLENGE);
          }
          try (Socket target = new Socket(InetAddress.getLoopbackAddress(), api.httpsPort())) {
            peer.write("HTTP/1.1 200 Connected\r\n\r\n");
            RawServer.background(
                () -> target.getInputStream().transferTo(peer.socket.getOutputStream()));
            peer.socket.getInputStream().transferTo(target.getOutputStream());
          }
        });
  }
}
