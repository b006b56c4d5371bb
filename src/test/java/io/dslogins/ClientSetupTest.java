package io.dslogins;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.tuple;

import io.dslogins.api.LoginsApi;
import io.dslogins.testing.Stubbed;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.NullSource;
import org.junit.jupiter.params.provider.ValueSource;

class ClientSetupTest extends Stubbed {
  @Test
  void aMissingKeyFailsTheBuildWithTheRemedy() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> SupermetricsClient.builder().build())
        .withMessageContaining("apiKey(");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> client(b -> b.apiKey(" \n")))
        .withMessageContaining("blank");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> client(b -> b.apiKey(null)))
        .withMessageContaining("missing");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> client(b -> b.fromEnv(Map.of())))
        .withMessageContaining("SUPERMETRICS_API_KEY");
  }

  @Test
  void aPastedKeyIsTrimmedAndTheEnvironmentIsRead() {
    reply(LOGIN);
    var env =
        Map.of(
            "SUPERMETRICS_API_KEY", "\uFEFF abc\u00A0\r\n", "SUPERMETRICS_BASE_URL", url() + "/v2");
    client(b -> b.fromEnv(env)).logins().get("dsl_1");
    assertThat(requests().get(0).getHeader("Authorization")).isEqualTo("Bearer abc");
    assertThat(requests().get(0).getUrl()).isEqualTo("/v2/ds/login/dsl_1");
  }

  @ParameterizedTest
  @ValueSource(strings = {"hunter\r\nX-Evil: 1", "hunter\0two", "hunter\u007F", "hunteré"})
  void aControlCharacterInAKeyOrHeaderIsRefusedUnquoted(String text) {
    List<Consumer<SupermetricsClient.Builder>> uses =
        List.of(
            b -> b.apiKey(text),
            b -> b.tokenProvider(() -> text),
            b -> b.header("X-Tenant", text),
            b -> b.header(text, "v"));
    for (var use : uses) {
      assertThatIllegalArgumentException()
          .isThrownBy(() -> client(use).logins().list())
          .withMessageNotContaining("hunter");
    }
    assertThat(requests()).isEmpty();
  }

  @ParameterizedTest
  @NullSource
  @ValueSource(
      strings = {
        "",
        "api.example.com",
        "ftp://example.com",
        "https://",
        "https://a b",
        "https://example.com:99999",
        "https://u:hunter@example.com",
        "https://example.com?key=hunter",
        "https://example.com#x",
        "http://example.com",
        "http://127.0.0.1.example.com",
        "http://localhost.example.com"
      })
  void aBadBaseUrlFailsTheBuildWithTheRemedy(String url) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> client(b -> b.baseUrl(url)))
        .withMessageContainingAll("base URL", "https://")
        .withMessageNotContaining("hunter");
  }

  @ParameterizedTest
  @ValueSource(strings = {"\"", "'"})
  void quotesAroundAKeyOrBaseUrlAreNamed(String quote) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> client(b -> b.apiKey(quote + "hunter" + quote + "\n")))
        .withMessageContaining("in quotes")
        .withMessageNotContaining("hunter");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> client(b -> b.baseUrl(quote + url() + quote)))
        .withMessageContaining("in quotes");
  }

  @Test
  void anUnderscoreInTheHostIsNamed() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> client(b -> b.baseUrl("https://my_gateway:8443/v2")))
        .withMessageContaining("underscore");
  }

  @Test
  void plainHttpOffLoopbackBuildsOnlyWhenAllowed() {
    assertThat(client(b -> b.baseUrl("http://example.com").allowPlainHttp(true)).toString())
        .contains("http://example.com");
  }

  @ParameterizedTest
  @ValueSource(strings = {"/enterprise/v2", "/enterprise/v2/", "/enterprise/v2// "})
  void theBaseUrlsPathIsKept(String path) {
    reply("{'data':[]}");
    client(b -> b.baseUrl(url() + path)).logins().list();
    assertThat(requests().get(0).getUrl()).isEqualTo("/enterprise/v2/ds/logins");
  }

  @Test
  void eachSettingOutOfRangeIsNamed() {
    Map<String, Consumer<SupermetricsClient.Builder>> settings =
        Map.of(
            "timeout", b -> b.timeout(Duration.ZERO),
            "maxRetries", b -> b.maxRetries(-1),
            "maxRequestsPerSecond", b -> b.maxRequestsPerSecond(-1),
            "maxConnections", b -> b.maxConnections(0),
            "maxBodyBytes", b -> b.maxBodyBytes(0),
            "readAhead", b -> b.readAhead(-1),
            "authorization", b -> b.header("authorization", "x"));
    settings.forEach(
        (name, change) ->
            assertThatIllegalArgumentException()
                .isThrownBy(() -> client(change))
                .withMessageContaining(name));
  }

  @Test
  void anEndlessTimeoutDoesNotOverflow() {
    reply("{'data':[]}");
    assertThat(
            client(b -> b.timeout(ChronoUnit.FOREVER.getDuration()))
                .logins()
                .accounts("a")
                .toList())
        .isEmpty();
  }

  @Test
  void theUserAgentHasTheVersion() {
    reply(LOGIN);
    client.logins().get("dsl_1");
    assertThat(requests().get(0).getHeader("User-Agent"))
        .matches("supermetrics-logins-client/\\d+\\.\\d+\\S* Java/\\d+");
  }

  @Test
  void withOptionsChangesOnlyTheNewClientAndClosingThatLeavesTheFirstOpen() {
    reply(LOGIN);
    SupermetricsClient base = client(b -> b.header("X-Tenant", "one").header("X-App", "{app}%2F"));
    try (var other = base.withOptions(o -> o.apiKey("other").header("x-tenant", "two"))) {
      other.logins().get("dsl_1");
    }
    base.logins().get("dsl_1");
    assertThat(requests())
        .extracting(
            r -> r.getHeader("Authorization"),
            r -> r.getHeader("X-Tenant"),
            r -> r.getHeader("X-App"))
        .containsExactly(
            tuple("Bearer other", "two", "{app}%2F"), tuple("Bearer " + KEY, "one", "{app}%2F"));
  }

  @Test
  void aClosedClientSendsNothing() {
    LoginsApi api = client.withOptions(o -> o.maxRetries(0)).api(LoginsApi.class);
    client.close();
    assertThatIllegalStateException().isThrownBy(api::listLogins).withMessageContaining("closed");
  }

  @Test
  void theFeignHookCanAddAnInterceptorButNotSendTheKeyElsewhere() {
    reply(LOGIN);
    client(b -> b.feign(f -> f.requestInterceptor(r -> r.header("X-Trace", "7"))))
        .logins()
        .get("dsl_1");
    assertThat(requests().get(0).getHeader("X-Trace")).isEqualTo("7");
    var diverted =
        client(
            b ->
                b.baseUrl(url() + "/v2")
                    .feign(f -> f.requestInterceptor(r -> r.target(url() + "/other"))));
    assertThatIllegalArgumentException().isThrownBy(() -> diverted.logins().get("dsl_1"));
    assertThat(requests()).hasSize(1);
  }

  @Test
  void aFeignLoggerSeesWholeExchangesButNotTheKey() {
    replies(
        json(500, "bad " + KEY),
        json(200, "{'error':'SERVICE_UNAVAILABLE','message':'worse " + KEY + "'}"),
        json(200, "{'data':{'login_id':'dsl_1','username':'" + KEY + "'}}"));
    StringBuilder log = new StringBuilder();
    feign.Logger logger =
        new feign.Logger() {
          @Override
          protected void log(String configKey, String format, Object... args) {
            log.append(Arrays.toString(args));
          }
        };
    var logged = client(b -> b.feign(f -> f.logger(logger).logLevel(feign.Logger.Level.FULL)));
    assertThat(logged.logins().get("dsl_1").getUsername()).as("data is not changed").isEqualTo(KEY);
    assertThat(log).contains("bad [redacted]", "worse [redacted]", "login_id").doesNotContain(KEY);
  }

  @Test
  void aListenerSeesEachAttemptAndCannotFailTheCall() {
    replies(json(502, ""), json(200, LOGIN).withHeader("X-RateLimit-Remaining", "41"));
    List<Attempt> seen = new ArrayList<>();
    Consumer<Attempt> broken =
        attempt -> {
          throw new IllegalStateException("a listener's bug");
        };
    Consumer<SupermetricsClient.Builder> setup = b -> b.listener(broken).listener(seen::add);
    assertThat(client(setup).logins().get("dsl_1").getLoginId()).isEqualTo("dsl_1");
    assertThat(seen)
        .extracting(
            Attempt::getOperation,
            Attempt::getNumber,
            Attempt::getStatus,
            Attempt::getRateLimitRemaining)
        .containsExactly(tuple("getLogin", 1, 502, null), tuple("getLogin", 2, 200, 41L));
    assertThat(seen.get(1).getHeaders()).containsKey("content-type");
  }

  @Test
  void aTokenProviderMayItselfMakeACall() {
    reply(LOGIN);
    var nested = client(b -> b.tokenProvider(() -> client.logins().get("inner").getLoginId()));
    nested.logins().get("outer");
    assertThat(requests().get(1).getHeader("Authorization")).isEqualTo("Bearer dsl_1");
  }
}
