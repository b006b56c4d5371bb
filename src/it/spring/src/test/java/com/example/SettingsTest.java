package com.example;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.dslogins.Logins;
import io.dslogins.SupermetricsClient;
import io.dslogins.sandbox.AutoConfigureSandbox;
import io.dslogins.sandbox.Sandbox;
import io.dslogins.sandbox.SandboxExtension;
import io.dslogins.spring.SupermetricsAutoConfiguration;
import io.dslogins.spring.SupermetricsClientCustomizer;
import io.dslogins.spring.SupermetricsTokenProvider;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.context.support.PropertySourcesPlaceholderConfigurer;
import org.springframework.core.env.SystemEnvironmentPropertySource;
import org.springframework.core.io.ByteArrayResource;

/** Settings as they come from a deployment's environment. */
@ExtendWith(SandboxExtension.class)
class SettingsTest {
  private Sandbox sandbox;
  private ApplicationContextRunner runner;

  @BeforeEach
  void setUp(Sandbox fresh) {
    sandbox = fresh;
    runner = Runners.on(sandbox);
  }

  private static void assertWorks(ApplicationContextRunner runner) {
    runner.run(context -> assertThat(context.getBean(Logins.class).list()).hasSize(5));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "headers.X-Team",
        "proxy.host",
        "proxy.password",
        "proxy.username",
        "base-url",
        "timeout",
        "ssl.bundle",
        "enabled"
      })
  void aPlaceholderThatIsNotResolvedStopsStartUpAndNamesOnlyTheProperty(String name) {
    runner
        .withPropertyValues(
            "supermetrics.proxy.username=ada", "supermetrics." + name + "=hunter2${NOT_SET}")
        .run(
            context -> {
              assertThat(context)
                  .getFailure()
                  .rootCause()
                  .hasMessageContainingAll("supermetrics." + name, "Customizer");
              StringWriter trace = new StringWriter();
              context.getStartupFailure().printStackTrace(new PrintWriter(trace));
              assertThat(trace.toString()).doesNotContain("hunter2");
            });
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "enabled",
        "label",
        "allow-plain-http",
        "timeout",
        "max-retries",
        "max-requests-per-second",
        "max-connections",
        "max-body-bytes",
        "read-ahead",
        "headers.X-Team",
        "proxy.host",
        "proxy.port",
        "ssl.bundle"
      })
  void blankMeansUnset(String name) {
    assertWorks(runner.withPropertyValues("supermetrics." + name + "=${NOT_SET:}"));
    assertWorks(runner.withPropertyValues("supermetrics." + name + "=${NOT_SET: }"));
    assertThat(sandbox.requests()).noneMatch(sent -> sent.getHeaders().containsKey("X-Team"));
  }

  @Test
  void flagsTakeSpringsSpellingsAndNoOthers() {
    for (String word : List.of("yes", "on", "1", "TRUE")) {
      assertWorks(runner.withPropertyValues("supermetrics.enabled=" + word));
    }
    for (String word : List.of("no", "off", "0")) {
      runner
          .withPropertyValues("supermetrics.enabled=" + word)
          .run(context -> assertThat(context).doesNotHaveBean(Logins.class));
    }
    for (String setting : List.of("supermetrics.enabled", "supermetrics.max-retries")) {
      runner
          .withPropertyValues(setting + "=perhaps")
          .run(context -> assertThat(context).getFailure().hasStackTraceContaining(setting));
    }
  }

  @Test
  void aSettingThatIsNotInUseCannotStopStartUp(SupermetricsClient own) {
    assertWorks(
        runner.withPropertyValues(
            "supermetrics.proxy.port=tcp://10.0.0.7:3128",
            "supermetrics.proxy.password=${NOT_SET}"));
    assertWorks(
        runner
            .withPropertyValues("supermetrics.api-key=", "supermetrics.timeout=${NOT_SET}")
            .withBean(SupermetricsClient.class, () -> own));
    assertWorks(
        runner
            .withPropertyValues("supermetrics.api-key=${NOT_SET}")
            .withBean(SupermetricsTokenProvider.class, () -> sandbox::apiKey));
    assertWorks(
        runner
            .withPropertyValues(
                "supermetrics.api-key=${NOT_SET}", "supermetrics.base-url=${NOT_SET}")
            .withUserConfiguration(Sandboxed.class));
  }

  @AutoConfigureSandbox
  static class Sandboxed {}

  @Test
  void aCustomizerMaySetTextThatLooksLikeAPlaceholder() {
    assertWorks(
        runner.withBean(
            SupermetricsClientCustomizer.class,
            () -> builder -> builder.header("X-Team", "${TEAM}")));
    assertThat(sandbox.requests().get(0).getHeaders().get("X-Team")).containsExactly("${TEAM}");
  }

  private ApplicationContextRunner withConfigurersFile(String... lines) {
    var configurer = new PropertySourcesPlaceholderConfigurer();
    configurer.setLocation(new ByteArrayResource(String.join("\n", lines).getBytes(UTF_8)));
    // Should the file be ignored, the call fails here and does not reach the real API.
    SupermetricsClientCustomizer onlyTheSandbox =
        builder ->
            builder.feign(
                feign ->
                    feign.requestInterceptor(
                        request ->
                            assertThat(request.feignTarget().url()).isEqualTo(sandbox.baseUrl())));
    return new ApplicationContextRunner()
        .withConfiguration(AutoConfigurations.of(SupermetricsAutoConfiguration.class))
        .withBean(PropertySourcesPlaceholderConfigurer.class, () -> configurer)
        .withBean(SupermetricsClientCustomizer.class, () -> onlyTheSandbox)
        .withPropertyValues("supermetrics.api-key=" + sandbox.apiKey());
  }

  @Test
  void aPlaceholderConfigurersFileIsObeyedByTheSameRules() {
    assertWorks(
        withConfigurersFile(
                "url=" + sandbox.baseUrl(),
                "supermetrics.base-url=${url}",
                "supermetrics.timeout=",
                "supermetrics.headers.X-Team=blue")
            .withPropertyValues("supermetrics.headers.X-Zone=eu"));
    assertThat(sandbox.requests().get(0).getHeaders())
        .containsEntry("X-Team", List.of("blue"))
        .containsEntry("X-Zone", List.of("eu"));
    withConfigurersFile("supermetrics.base-url=${NOT_SET}")
        .run(
            context ->
                assertThat(context)
                    .getFailure()
                    .rootCause()
                    .hasMessageContaining("supermetrics.base-url"));
  }

  @Test
  void aPlaceholderConfigurersFileCanTurnTheClientOff() {
    withConfigurersFile("supermetrics.enabled=false")
        .run(
            context ->
                assertThat(context)
                    .doesNotHaveBean(SupermetricsClient.class)
                    .doesNotHaveBean(Logins.class));
  }

  @Test
  void aKeyInAPlaceholderConfigurersFileKeepsItsInjections(SupermetricsClient own) {
    withConfigurersFile(
            "supermetrics.base-url=" + sandbox.baseUrl(), "file.key=" + sandbox.apiKey())
        .withPropertyValues("supermetrics.api-key=${file.key}")
        .withBean(SupermetricsClient.class, () -> own)
        .run(context -> assertThat(context.getBean(SupermetricsClient.class)).isNotSameAs(own));
  }

  @Test
  void aHeaderFromAnEnvironmentVariableHasDashesAndOverridesAFile() {
    var variables =
        new SystemEnvironmentPropertySource(
            "test-systemEnvironment", Map.of("SUPERMETRICS_HEADERS_X_TEAM_ID", "blue"));
    assertWorks(
        runner
            .withPropertyValues("supermetrics.headers.X-Team-Id=red", "supermetrics.headers.a.b=c")
            .withInitializer(
                context -> context.getEnvironment().getPropertySources().addFirst(variables)));
    assertThat(sandbox.requests().get(0).getHeaders())
        .containsEntry("x-team-id", List.of("blue"))
        .containsEntry("a.b", List.of("c"))
        .doesNotContainKey("x.team.id");
  }
}
