package com.example;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import feign.Feign;
import feign.FeignException;
import io.dslogins.SupermetricsClient;
import io.dslogins.model.Login;
import io.dslogins.sandbox.Fault;
import io.dslogins.sandbox.RecordedRequest;
import io.dslogins.sandbox.Sandbox;
import io.dslogins.sandbox.SandboxExtension;
import io.micrometer.core.instrument.MeterRegistry;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.SpringBootVersion;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.springframework.context.ConfigurableApplicationContext;

/** The whole application, with JSON settings that would break the client if they reached it. */
@ExtendWith({SandboxExtension.class, OutputCaptureExtension.class})
class ApplicationTest {
  private static ConfigurableApplicationContext app;
  private static Sandbox sandbox;

  @BeforeAll
  static void start(Sandbox shared) {
    sandbox = shared;
    app =
        SpringApplication.run(
            Application.class,
            "--server.address=127.0.0.1",
            "--server.port=0",
            "--vault.entry=" + sandbox.apiKey(),
            "--supermetrics.api-key=${vault.entry}",
            "--supermetrics.base-url=" + sandbox.baseUrl(),
            "--billing.url=" + sandbox.baseUrl(),
            "--spring.jackson.property-naming-strategy=UPPER_CAMEL_CASE",
            "--spring.jackson.time-zone=UTC",
            "--spring.jackson.deserialization.fail-on-unknown-properties=true",
            "--management.endpoints.web.exposure.include=env,configprops,beans",
            "--management.endpoint.env.show-values=always",
            "--management.endpoint.configprops.show-values=always",
            "--logging.level.io.dslogins=trace",
            "--logging.level.org.apache.hc=trace");
  }

  @AfterAll
  static void stop() {
    app.close();
  }

  private static HttpResponse<String> http(String path, String body) throws Exception {
    String url = "http://127.0.0.1:" + app.getEnvironment().getProperty("local.server.port") + path;
    var request =
        HttpRequest.newBuilder(URI.create(url)).header("Content-Type", "application/json");
    if (body != null) {
      request.POST(HttpRequest.BodyPublishers.ofString(body));
    }
    return HttpClient.newHttpClient().send(request.build(), HttpResponse.BodyHandlers.ofString());
  }

  private static RecordedRequest lastRequest() {
    return sandbox.requests().get(sandbox.requests().size() - 1);
  }

  @Test
  void theBomsVersionsAreTheOnesInUse() {
    boolean boot3 = SpringBootVersion.getVersion().startsWith("3.");
    assertThat(Feign.class.getProtectionDomain().getCodeSource().getLocation().getPath())
        .endsWith(boot3 ? "feign-core-13.6.jar" : "feign-core-13.17.jar");
    assertThat(app.containsBean(boot3 ? "jacksonObjectMapper" : "jacksonJsonMapper")).isTrue();
  }

  @Test
  void aControllerReturnsAModelInItsWireFormAndAcceptsItBack() throws Exception {
    String json = http("/logins/dsl_2", null).body();
    assertThat(json)
        .contains("\"login_id\":\"dsl_2\"", "\"is_shared\":true", "\"@type\":\"ds\"")
        .doesNotContain("LoginId", "null");
    String withUnknown = json.replaceFirst("\\{", "{\"tier\":{\"n\":[1,null]},\"none\":null,");
    ObjectMapper trees = new ObjectMapper();
    assertThat(trees.readTree(http("/echo", withUnknown).body()))
        .isEqualTo(trees.readTree(withUnknown));
    assertThat(http("/echo", "{}").statusCode()).isEqualTo(400);
  }

  @Test
  void aControllerThatReturnsAListAnswers404ForAnUnknownLogin() throws Exception {
    assertThat(new ObjectMapper().readTree(http("/accounts/dsl_2", null).body())).hasSize(12);
    assertThat(http("/accounts/dsl_404", null).statusCode()).isEqualTo(404);
  }

  @Test
  void theResultsOfASyncAreWrittenWholeThoughALoginFailed() throws Exception {
    JsonNode results = new ObjectMapper().readTree(http("/inventory", null).body());
    assertThat(results.get(0).get("accounts")).hasSize(1);
    assertThat(results.get(0).get("failure").isNull()).isTrue();
    assertThat(results.get(1).get("accounts").isNull()).isTrue();
    assertThat(results.get(1).get("failure").fieldNames())
        .toIterable()
        .containsExactly("message", "status", "code", "request_id");
  }

  @Test
  void aPagerIsWrittenWholeOrNotAtAll() throws Exception {
    assertThat(new ObjectMapper().readTree(http("/logins/dsl_1/accounts", null).body()))
        .hasSize(2501);

    sandbox.script(Fault.delay(Duration.ZERO)).script(Fault.error(403, "ACCESS_DENIED_IP"));
    HttpResponse<String> failed = http("/logins/dsl_1/accounts", null);
    assertThat(lastRequest().getUri().getQuery()).contains("offset=999");
    assertThat(failed.statusCode()).isEqualTo(500);
    assertThat(failed.body()).doesNotContain("account_id");
  }

  @Test
  void aMisspeltRestrictionMakesNoLink() throws Exception {
    assertThat(http("/links", "{\"ds_id\":\"AW\"}").statusCode()).isEqualTo(200);
    int before = sandbox.requests().size();
    assertThat(http("/links", "{\"ds_id\":\"AW\",\"required_username\":\"ada\"}").statusCode())
        .isEqualTo(500);
    assertThat(sandbox.requests()).hasSize(before);
  }

  @Test
  void neitherSidesJsonSettingsReachTheOther() throws Exception {
    assertThat(http("/own", null).body()).isEqualTo("{\"FirstName\":\"Ada\"}");
    assertThat(http("/echo", "[{\"login_id\":\"a\"}]").statusCode()).isEqualTo(400);

    // The application's mapper would move this time to UTC.
    Login login =
        Login.builder()
            .loginId("odd")
            .authTime(OffsetDateTime.parse("2026-03-02T09:15:00+05:30"))
            .unknownProperties(Map.of("new", 1))
            .build();
    sandbox.addLogin(login);
    assertThat(app.getBean(SupermetricsClient.class).logins().get("odd")).isEqualTo(login);
  }

  @Test
  void ourKeyAndTheirInterceptorsStayApart() throws Exception {
    http("/logins/dsl_1", null);
    assertThat(lastRequest().getHeaders())
        .containsKeys("Authorization", "X-App")
        .doesNotContainKey("X-Billing-Secret");

    assertThatThrownBy(app.getBean(BillingClient.class)::invoices)
        .isInstanceOf(FeignException.Unauthorized.class);
    assertThat(lastRequest().getHeaders())
        .containsKey("X-Billing-Secret")
        .doesNotContainKeys("Authorization", "X-App");
  }

  @Test
  void theKeyIsInNoLogAndNoActuatorOutput(CapturedOutput log) throws Exception {
    http("/logins/dsl_1", null);
    assertThat(log.getAll()).contains("getLogin").doesNotContain(sandbox.apiKey());
    for (String endpoint : new String[] {"env", "configprops"}) {
      assertThat(http("/actuator/" + endpoint, null).body())
          .contains(sandbox.baseUrl(), "******")
          .doesNotContain(sandbox.apiKey());
    }
  }

  @Test
  void callsBecomeTimers() throws Exception {
    http("/logins/dsl_1", null);
    var timer =
        app.getBean(MeterRegistry.class)
            .get("supermetrics.client.requests")
            .tags("operation", "getLogin", "status", "200")
            .timer();
    assertThat(timer.count()).isPositive();
  }
}
