package io.dslogins.internal.http;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.dslogins.SupermetricsClient;
import io.dslogins.error.TransportException;
import io.dslogins.testing.RawServer;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Proxy;
import java.net.ProxySelector;
import java.net.SocketAddress;
import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SocksTest {
  private final ProxySelector usual = ProxySelector.getDefault();
  private RawServer api;
  private RawServer socks;

  @BeforeEach
  void start() throws IOException {
    api = new RawServer(peer -> answer(peer, "direct"));
    // This proxy connects to nothing: after the greeting it answers in the API's place.
    socks =
        new RawServer(
            peer -> {
              InputStream in = peer.socket.getInputStream();
              in.skipNBytes(in.readNBytes(2)[1]);
              peer.write("\5\0");
              in.skipNBytes(10);
              peer.write("\5\0\0\1\0\0\0\0\0\0");
              answer(peer, "socks");
            });
  }

  @AfterEach
  void stop() throws IOException {
    ProxySelector.setDefault(usual);
    api.close();
    socks.close();
  }

  private static void answer(RawServer.Peer peer, String loginId) throws IOException {
    peer.read();
    peer.ok("{'data':{'login_id':'" + loginId + "'}}");
  }

  private static String wayOf(SupermetricsClient.Builder builder) {
    try (var client = builder.maxRetries(0).build()) {
      return client.logins().get("a").getLoginId();
    }
  }

  private void selectSocksFor(Predicate<URI> urls) {
    var address = new InetSocketAddress(InetAddress.getLoopbackAddress(), socks.port());
    ProxySelector.setDefault(
        new ProxySelector() {
          @Override
          public List<Proxy> select(URI url) {
            return List.of(urls.test(url) ? new Proxy(Proxy.Type.SOCKS, address) : Proxy.NO_PROXY);
          }

          @Override
          public void connectFailed(URI url, SocketAddress proxy, IOException failure) {}
        });
  }

  @ParameterizedTest
  @ValueSource(strings = {"http", "socket"})
  void aProxyThatIsNamedForTheApisHostAloneIsUsed(String scheme) {
    selectSocksFor(url -> url.toString().equals(scheme + "://127.0.0.1:" + api.port()));
    assertThat(wayOf(api.client())).isEqualTo("socks");
  }

  @Test
  void aProxyThatIsNamedForOtherHostsIsNot() {
    selectSocksFor(url -> !url.getHost().equals("127.0.0.1"));
    assertThat(wayOf(api.client())).isEqualTo("direct");
  }

  @Test
  void aProxyThatIsDownIsNotGoneAround() throws IOException {
    selectSocksFor(url -> true);
    socks.close();
    assertThatThrownBy(() -> wayOf(api.client())).isInstanceOf(TransportException.class);
    assertThat(api.accepted).hasValue(0);
  }

  @Test
  void noProxyOverridesTheSystemProperties() {
    var properties =
        Map.of(
            "socksProxyHost", "127.0.0.1",
            "socksProxyPort", "" + socks.port(),
            "socksNonProxyHosts", "");
    properties.forEach(System::setProperty);
    try {
      assertThat(wayOf(api.client())).isEqualTo("socks");
      assertThat(wayOf(api.client().proxy(Proxy.NO_PROXY))).isEqualTo("direct");
    } finally {
      properties.keySet().forEach(System::clearProperty);
    }
  }
}
