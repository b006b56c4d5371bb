package io.dslogins.internal.http;

import static io.dslogins.testing.Eventually.until;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import io.dslogins.error.ApiException;
import io.dslogins.error.MalformedReplyException;
import io.dslogins.testing.Eventually;
import io.dslogins.testing.RawServer;
import io.dslogins.testing.Stubbed;
import io.dslogins.testing.TestCertificate;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.Proxy;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import javax.net.ServerSocketFactory;
import javax.net.ssl.SSLContext;
import org.apache.hc.core5.ssl.SSLContexts;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class ConnectionReuseTest {
  private static final byte[] JSON = Stubbed.LOGIN.replace('\'', '"').getBytes(UTF_8);

  private static SSLContext tls;

  @BeforeAll
  static void makeCertificate(@TempDir Path folder) throws Exception {
    Path store = TestCertificate.createIn(folder);
    char[] password = TestCertificate.PASSWORD.toCharArray();
    tls =
        SSLContexts.custom()
            .loadKeyMaterial(store, password, password)
            .loadTrustMaterial(store, password)
            .build();
  }

  static Stream<Arguments> replies() {
    return Stream.of("identity", "gzip", "x-gzip", "deflate", "raw deflate", "gzip, gzip")
        .flatMap(
            coding ->
                Stream.of(true, false)
                    .flatMap(
                        chunked ->
                            Stream.of(200, 404, 500)
                                .map(status -> Arguments.of(coding, chunked, status))));
  }

  private static byte[] encoded(String coding) throws IOException {
    if (!coding.contains("deflate")) {
      return coding.equals("identity")
          ? JSON
          : RawServer.gzip(coding.contains(",") ? RawServer.gzip(JSON) : JSON);
    }
    var bytes = new ByteArrayOutputStream();
    try (var out = new DeflaterOutputStream(bytes, new Deflater(6, coding.startsWith("raw")))) {
      out.write(JSON);
    }
    return bytes.toByteArray();
  }

  @ParameterizedTest
  @MethodSource("replies")
  void aReplyThatWasReadToItsEndKeepsItsConnection(String coding, boolean chunked, int status)
      throws Exception {
    String body = new String(encoded(coding), ISO_8859_1);
    String framed =
        chunked
            ? "Transfer-Encoding: chunked\r\n\r\n"
                + Integer.toHexString(body.length())
                + "\r\n"
                + body
                + "\r\n0\r\n\r\n"
            : "Content-Length: " + body.length() + "\r\n\r\n" + body;
    RawServer.Script script =
        peer -> {
          for (int i = 0; i < 3; i++) {
            peer.read();
            peer.write(
                "HTTP/1.1 "
                    + status
                    + " X\r\nContent-Encoding: "
                    + coding.replace("raw ", "")
                    + "\r\n"
                    + framed);
          }
        };
    try (var server = new RawServer(script);
        var client = server.client().maxRetries(0).build()) {
      for (int i = 0; i < 3; i++) {
        if (status == 200) {
          assertThat(client.logins().get("a").getLoginId()).isEqualTo("dsl_1");
        } else {
          assertThat(
                  catchThrowableOfType(ApiException.class, () -> client.logins().get("a"))
                      .getBody())
              .contains("dsl_1");
        }
      }
      assertThat(server.accepted).hasValue(1);
    }
  }

  @Test
  void onlyGzipIsAskedForAndACodingThatCannotBeDecodedIsNamed() throws Exception {
    RawServer.Script script =
        peer -> {
          peer.read();
          peer.write("HTTP/1.1 200 OK\r\nContent-Encoding: br\r\nContent-Length: 2\r\n\r\nxx");
        };
    try (var server = new RawServer(script);
        var client = server.client().build()) {
      assertThatThrownBy(() -> client.logins().list())
          .isInstanceOf(MalformedReplyException.class)
          .hasMessageContaining("decoded as br");
      assertThat(server.heads.get(0)).contains("Accept-Encoding: gzip\r\n");
    }
  }

  /** The builder has no setting for the idle time, so these tests make the transport themselves. */
  private static Transport transportIdleFor(Duration longestIdle) {
    return new Transport(new HttpSettings(100, Proxy.NO_PROXY, null, null, longestIdle, null));
  }

  private static void call(Transport transport, RawServer server) throws InterruptedException {
    URI url = URI.create("http://127.0.0.1:" + server.port());
    Transfer transfer =
        transport.start("GET", url, Map.of(), null, Duration.ofMinutes(1), it -> it);
    transfer.ended.await();
    assertThat(transfer.finish().body()).isEqualTo(JSON);
  }

  @Test
  void aConnectionThatIsNeverIdleIsStillReplaced() throws Exception {
    try (var server = answeringOften("");
        var transport = transportIdleFor(Duration.ofMillis(100))) {
      until(
          "there is a second connection",
          () -> {
            call(transport, server);
            return server.accepted.get() > 1;
          });
    }
  }

  @ParameterizedTest
  @CsvSource({"620, 50, 2", "0, 60000, 1"})
  void ourIdleTimeCountsWhateverTheServerSays(int serversSeconds, int ourMillis, int connections)
      throws Exception {
    try (var server = answeringOften("Keep-Alive: timeout=" + serversSeconds + "\r\n");
        var transport = transportIdleFor(Duration.ofMillis(ourMillis))) {
      call(transport, server);
      Thread.sleep(100);
      call(transport, server);
      assertThat(server.accepted).hasValue(connections);
    }
  }

  @Test
  void aReadRightAfterTheServerHangsUpCostsNoRetry() throws Exception {
    RawServer.Script script =
        peer -> {
          peer.read();
          peer.ok(Stubbed.LOGIN);
        };
    try (var server = new RawServer(script);
        var client = server.client().maxRetries(0).build()) {
      for (int i = 0; i < 5; i++) {
        assertThat(client.logins().find("a")).isPresent();
        until("the server hangs up", server.open::isEmpty);
      }
    }
  }

  static Stream<Arguments> repliesWithMoreBehindThem() {
    String stray = plain("{'data':{'login_id':'stray'}}");
    String revoked = plain(Stubbed.REVOKED);
    // HttpClient reads a long body past its own buffer, which leaves the rest in that of TLS.
    String padded = plain(Stubbed.REVOKED + " ".repeat(12_000));
    return Stream.of(
            revoked + stray, revoked + "x", padded + stray, "HTTP/1.1 204 X\r\n\r\n" + stray)
        .flatMap(reply -> Stream.of(Arguments.of(false, reply), Arguments.of(true, reply)));
  }

  private static String plain(String json) {
    return "HTTP/1.1 200 OK\r\nContent-Length: "
        + json.length()
        + "\r\n\r\n"
        + json.replace('\'', '"');
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("repliesWithMoreBehindThem")
  void bytesBehindAReplyAreNeverTheNextCallsAnswer(boolean secure, String reply) throws Exception {
    RawServer.Script script =
        peer -> {
          while (peer.read().startsWith("DELETE")) {
            peer.write(reply);
          }
          peer.ok(Stubbed.LOGIN);
        };
    var sockets = secure ? tls.getServerSocketFactory() : ServerSocketFactory.getDefault();
    try (var server = new RawServer(script, sockets)) {
      String url = (secure ? "https" : "http") + "://127.0.0.1:" + server.port();
      try (var client = server.client().baseUrl(url).sslContext(tls).maxRetries(0).build()) {
        assertThat(client.logins().revoke("a")).isTrue();
        assertThat(client.logins().get("dsl_1").getLoginId()).isEqualTo("dsl_1");
      }
    }
  }

  private static RawServer answeringOften(String headers) throws IOException {
    return new RawServer(
        peer -> {
          for (int i = 0; i < 3000; i++) {
            peer.read();
            peer.gzipped(200, headers, JSON);
          }
        });
  }

  @Test
  void aTransportThatIsLeftUnclosedFreesItsSocketAndItsThread() throws Exception {
    try (var server = answeringOften("")) {
      call(transportIdleFor(Duration.ofMillis(200)), server);
      until("the socket is closed", server.open::isEmpty);
      Eventually.untilNoClientThreadIsLeft();
    }
  }
}
