package io.dslogins.internal.call;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.read.ListAppender;
import feign.RequestLine;
import io.dslogins.Attempt;
import io.dslogins.SupermetricsClient;
import io.dslogins.error.NotFoundException;
import io.dslogins.sandbox.Sandbox;
import io.dslogins.testing.RawServer;
import io.dslogins.testing.SpecLimits;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.slf4j.LoggerFactory;

class ListenersTest {
  private final Logger logger = (Logger) LoggerFactory.getLogger(SupermetricsClient.class);
  private final ListAppender<ILoggingEvent> log = new ListAppender<>();
  private final List<Attempt> attempts = new CopyOnWriteArrayList<>();

  @BeforeEach
  void turnOnTheLogger() {
    log.start();
    logger.addAppender(log);
    logger.setAdditive(false);
    logger.setLevel(Level.DEBUG);
  }

  @AfterEach
  void restore() {
    logger.setLevel(null);
    logger.setAdditive(true);
    logger.detachAppender(log);
  }

  @Test
  void theLabelReachesListenersAndTheLogFromEveryThreadAndIsNeverSent() {
    try (Sandbox sandbox = Sandbox.start();
        var client = sandbox.clientBuilder().label("common").listener(attempts::add).build()) {
      var blue = client.withOptions(o -> o.label("team-blue")).withOptions(o -> o.maxRetries(1));
      assertThat(blue.async(it -> it.accountsOf(it.logins().list()).toList()).join()).hasSize(5);
      assertThat(attempts).hasSizeGreaterThan(6).map(Attempt::getLabel).containsOnly("team-blue");
      assertThat(log.list)
          .hasSameSizeAs(attempts)
          .allMatch(
              line -> line.getFormattedMessage().matches(".*label=team-blue, request=req_\\d+"));
      assertThat(attempts)
          .map(each -> each.getMethod() + " " + each.getPath())
          .contains("GET /ds/login/dsl_2/accounts?offset=0&limit=" + SpecLimits.PAGE);
      assertThat(sandbox.requests())
          .noneMatch(sent -> (sent + " " + sent.getHeaders()).contains("blue"));
      client.logins().revoke("dsl_1");
      Attempt last = attempts.get(attempts.size() - 1);
      assertThat(List.of(last.getMethod(), last.getPath(), last.getLabel()))
          .containsExactly("DELETE", "/ds/login/dsl_1", "common");
    }
  }

  @Test
  void theDebugLineHasNoKeyNoBodyAndNoLineBreak() throws IOException {
    RawServer.Script script =
        peer -> {
          peer.read();
          peer.ok("{'meta':{'request_id':'a\\nb'},'data':{'login_id':'private'}}");
        };
    try (var server = new RawServer(script);
        var client =
            server
                .client()
                .apiKey("key_0123456789")
                .label("blue\r\nkey_0123456789")
                .listener(attempts::add)
                .build()) {
      client.logins().get("key_0123456789");
    }
    assertThat(attempts.get(0).getPath()).isEqualTo("/ds/login/[redacted]");
    assertThat(log.list.get(0).getFormattedMessage())
        .startsWith("getLogin (GET /ds/login/[redacted]), attempt 1: 200 after ")
        .endsWith(" ms, label=blue [redacted], request=a b");
  }

  interface HandWritten {
    @RequestLine("GET /hooks/{token}?key={key}")
    void call(@feign.Param("token") String token, @feign.Param("key") String key);
  }

  @Test
  void aHandWrittenRouteIsShownAsItsTemplate() {
    try (Sandbox sandbox = Sandbox.start();
        var client = sandbox.clientBuilder().listener(attempts::add).build()) {
      assertThatThrownBy(() -> client.api(HandWritten.class).call("hunter2", "hunter3"))
          .isInstanceOf(NotFoundException.class);
    }
    assertThat(attempts.get(0).getPath()).isEqualTo("/hooks/{token}");
    assertThat(attempts.get(0).getLabel()).isNull();
  }

  @Test
  void anotherKeyDoesNotInheritTheLabel() {
    try (Sandbox sandbox = Sandbox.start();
        var client = sandbox.clientBuilder().label("blue").listener(attempts::add).build()) {
      sandbox.addTeam("other");
      client.withOptions(o -> o.apiKey("other")).logins().list();
      client.withOptions(o -> o.tokenProvider(() -> "other")).logins().list();
      client.withOptions(o -> o.label("red").apiKey("other")).logins().list();
      client.withOptions(o -> o.maxRetries(0)).logins().list();
    }
    assertThat(attempts).map(Attempt::getLabel).containsExactly(null, null, "red", "blue");
  }
}
