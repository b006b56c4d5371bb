package io.dslogins.internal.reply;

import static io.dslogins.testing.Stubbed.KEY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.read.ListAppender;
import io.dslogins.api.LoginsApi;
import io.dslogins.error.ApiException;
import io.dslogins.error.MalformedReplyException;
import io.dslogins.error.SupermetricsException;
import io.dslogins.testing.RawServer;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.slf4j.LoggerFactory;

class SecretsTest {
  private final Logger root = (Logger) LoggerFactory.getLogger(Logger.ROOT_LOGGER_NAME);
  private final ListAppender<ILoggingEvent> log = new ListAppender<>();

  @BeforeEach
  void logEverything() {
    log.start();
    root.addAppender(log);
    root.setLevel(Level.TRACE);
  }

  @AfterEach
  void restore() {
    root.setLevel(Level.ERROR);
    root.detachAppender(log);
  }

  static Stream<String> echoes() {
    return Stream.of(
        reply(
            "401 " + KEY + "\r\nX-Request-Id: " + KEY,
            "{'error':{'code':'" + KEY + "','message':'bad " + KEY + "'}}"),
        reply("401 No\r\nWWW-Authenticate: Bearer error=\"" + KEY + "\"", ""),
        reply("400 No", "{'error':'X','message':'" + KEY.replace("/", "\\/") + "'}"),
        reply("400 No", "{'error':'X','message':'key\\u002f3f9c\\u002BSecret-77'}"),
        reply("400 No", "{'error':'X','message':'\\u006bey\\\\\\/3f9c+Secret-77'}"),
        reply("500 No", "<p>key&#x2F;3f9c&#43;Secret-77"),
        reply("302 Go\r\nLocation: /login?token=key%2f3f9c+Secret%2d77", ""),
        reply("500 No", "<p>Authorization: Bearer " + KEY),
        reply("500 No", "x".repeat(64 * 1024 - KEY.length() + 2) + KEY),
        reply("302 Go\r\nLocation: /login?token=key%2F3f9c%2BSecret-77", ""),
        reply("200 OK", "{'error':'X','message':'" + KEY + "'}"),
        reply("200 OK", KEY),
        reply("200 OK", "{'data':{'login_id':'a','auth_time':'" + KEY + "'}}"),
        reply("200 OK", "{'data':{'login_id':'a','is_shared':'" + KEY + "'}}"),
        "HTTP/1.1 " + KEY + "\r\n\r\n",
        "HTTP/1.1 200 OK\r\n" + KEY + "\r\n\r\n",
        "Bearer " + KEY + "\r\n\r\n",
        "HTTP/1.1 200 OK\r\nTransfer-Encoding: chunked\r\n\r\n" + KEY + "\r\n");
  }

  private static String reply(String head, String body) {
    return "HTTP/1.1 "
        + head
        + "\r\nContent-Length: "
        + body.length()
        + "\r\n\r\n"
        + body.replace('\'', '"');
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("echoes")
  void anEchoedKeyReachesNoMessageCauseLogOrToString(String reply) throws Exception {
    StringWriter seen = new StringWriter();
    RawServer.Script echo =
        peer -> {
          peer.read();
          peer.write(reply);
        };
    try (var server = new RawServer(echo)) {
      var builder =
          server
              .client()
              .maxRetries(0)
              .header("X-Other", KEY)
              .listener(attempt -> seen.append(attempt + " " + attempt.getHeaders()));
      try (var client = builder.build()) {
        var e = catchThrowableOfType(SupermetricsException.class, () -> client.logins().get("a"));
        e.printStackTrace(new PrintWriter(seen, true));
        if (e instanceof ApiException api) {
          seen.append(
              api.getCode()
                  + api.getDescription()
                  + api.getRequestId()
                  + api.getHeaders()
                  + api.getBody());
        }
        if (e instanceof MalformedReplyException malformed) {
          seen.append(malformed.getRequestId() + malformed.getBody());
        }
        seen.append(client + " " + client.api(LoginsApi.class));
      }
      assertThat(server.heads.get(0)).contains("Bearer " + KEY);
    }
    synchronized (log) {
      log.list.forEach(event -> seen.append(event.getFormattedMessage()));
    }
    assertThat(seen.toString())
        .contains("getLogin (GET /ds/login/a), attempt 1")
        .doesNotContain("3f9c");
  }

  static Stream<String> linksThatCannotBeRead() {
    String secrets =
        "'login_url' : 'https:\\/\\/example.com\\/hunter2','redirect_verifier':'hunter3'";
    String link = "{'link_id':'a'," + secrets + ",'redirect_url':'/back?v=hunter3'";
    return Stream.of(
        reply("200 OK", "{'data':" + link + ",'created_time':'soon'}}"),
        reply("200 OK", "<b>Warning</b>{'data':" + link + "}}"),
        reply("200 OK", "{'data':{'link_id':'a','login_url':'https://example.com/hunter2"),
        reply("200 OK", "{'data':{'link_id':'a','login_url':['hunter2']}}"),
        reply(
            "200 OK",
            "{'error':'X','message':'https://example.com/hunter2 is bad','data':" + link + "}}"),
        reply("500 No", "[" + link + "}]"),
        reply("500 No", "{'message':'Bad: {\\'login_url\\':\\'hunter2\\'}','link_id':'a'}"));
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("linksThatCannotBeRead")
  void whatTheSpecMarksSecretReachesNoException(String reply) throws Exception {
    RawServer.Script script =
        peer -> {
          peer.read();
          peer.write(reply);
        };
    try (var server = new RawServer(script);
        var client = server.client().maxRetries(0).build()) {
      var e = catchThrowableOfType(SupermetricsException.class, () -> client.loginLinks().get("a"));
      String kept =
          e instanceof ApiException api
              ? api.getBody() + api.getDescription()
              : ((MalformedReplyException) e).getBody();
      assertThat(e + kept).contains("link_id", "[redacted]").doesNotContain("hunter");
      assertThat(e).hasNoCause();
    }
  }
}
