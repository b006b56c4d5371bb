package com.example;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.dslogins.Logins;
import io.dslogins.SupermetricsClient;
import io.dslogins.api.LoginsApi;
import io.dslogins.error.CallTimeoutException;
import io.dslogins.error.ServerException;
import io.dslogins.internal.Apis;
import io.dslogins.kotlin.SuspendingLoginLinks;
import io.dslogins.kotlin.SuspendingLoginLinksApi;
import io.dslogins.kotlin.SuspendingLogins;
import io.dslogins.kotlin.SuspendingLoginsApi;
import io.dslogins.sandbox.Fault;
import io.dslogins.sandbox.Sandbox;
import io.dslogins.sandbox.SandboxExtension;
import io.dslogins.spring.SupermetricsTokenProvider;
import java.lang.reflect.Method;
import java.net.URI;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.beans.factory.BeanCreationException;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.test.context.FilteredClassLoader;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;

@ExtendWith({SandboxExtension.class, OutputCaptureExtension.class})
class AutoConfigurationTest {
  private Sandbox sandbox;
  private ApplicationContextRunner keyless;
  private ApplicationContextRunner runner;

  @BeforeEach
  void setUp(Sandbox fresh) {
    sandbox = fresh;
    runner = Runners.on(sandbox);
    keyless = runner.withPropertyValues("supermetrics.api-key=");
  }

  @Test
  void everyGeneratedInterfaceIsABeanAndTheClientClosesWithTheContext() {
    List<LoginsApi> kept = new ArrayList<>();
    runner
        .withClassLoader(
            new FilteredClassLoader("io.micrometer", "org.springframework.boot.actuate"))
        .run(
            context -> {
              Apis.interfaces().forEach(api -> assertThat(context).hasSingleBean(api));
              kept.add(context.getBean(LoginsApi.class));
              assertThat(kept.get(0).listLogins().getData()).hasSize(5);
            });
    assertThatIllegalStateException().isThrownBy(kept.get(0)::listLogins);
  }

  @Test
  void withNoKeyEachBeanBacksOffBeforeTheUsersOwn(SupermetricsClient own) {
    LoginsApi ownApi = own.api(LoginsApi.class);
    keyless
        .withBean(SupermetricsTokenProvider.class, () -> sandbox::apiKey)
        .withBean(LoginsApi.class, () -> ownApi)
        .run(context -> assertThat(context).getBean(LoginsApi.class).isSameAs(ownApi));
    keyless
        .withBean(SupermetricsClient.class, () -> own)
        .run(context -> assertThat(context).getBean(LoginsApi.class).isSameAs(ownApi));
  }

  @Test
  void turnedOffItNeedsNoKeyAndAddsNoBean() {
    keyless
        .withPropertyValues("supermetrics.enabled=false")
        .run(
            context ->
                assertThat(context.getBeanDefinitionNames())
                    .noneMatch(name -> name.toLowerCase(Locale.ROOT).contains("supermetrics")));
  }

  @Test
  void aTokenProviderBeanReplacesTheKeyButAPlainSupplierDoesNot() {
    keyless
        .withBean(SupermetricsTokenProvider.class, () -> sandbox::apiKey)
        .run(
            context ->
                assertThat(context.getBean(LoginsApi.class).listLogins().getData()).isNotEmpty());
    keyless
        .withBean(Supplier.class, () -> sandbox::apiKey)
        .run(context -> assertThat(context).hasFailed());
  }

  @ParameterizedTest
  @ValueSource(strings = {"", " ", "${NOT_SET_ANYWHERE}"})
  void aMissingKeyStopsStartUpWithAnAnalysis(String key, CapturedOutput output) {
    String[] args = {
      "--spring.main.web-application-type=none",
      "--billing.url=" + sandbox.baseUrl(),
      "--supermetrics.api-key=" + key
    };
    assertThatThrownBy(() -> SpringApplication.run(Application.class, args))
        .isInstanceOf(BeanCreationException.class);
    assertThat(output.getAll())
        .contains(
            "APPLICATION FAILED TO START",
            "Set supermetrics.api-key",
            "each team has its own key",
            "rotates");
  }

  @Test
  void propertiesReachTheClient() {
    runner
        .withPropertyValues(
            "supermetrics.max-retries=0",
            "supermetrics.max-body-bytes=1KB",
            "supermetrics.headers.X-Team=growth",
            "supermetrics.timeout=2s")
        .run(
            context -> {
              LoginsApi api = context.getBean(LoginsApi.class);
              assertThatThrownBy(api::listLogins).hasMessageContaining("maxBodyBytes, 1024");
              assertThat(sandbox.requests().get(0).getHeaders().get("X-Team"))
                  .containsExactly("growth");
              sandbox.script(Fault.error(503, "X")).script(Fault.delay(Duration.ofMinutes(1)));
              assertThatThrownBy(api::listLogins).isInstanceOf(ServerException.class);
              assertThatThrownBy(api::listLogins).isInstanceOf(CallTimeoutException.class);
            });
  }

  @ParameterizedTest
  @ValueSource(strings = {"maxRequestsPerSecond", "maxConnections", "readAhead"})
  void aValueOutOfRangeStopsStartUp(String setting) {
    runner
        .withPropertyValues("supermetrics." + setting + "=-1")
        .run(context -> assertThat(context).getFailure().hasMessageContaining(setting));
  }

  @Test
  void theProxyPropertiesAreUsed() {
    try (Sandbox proxy = Sandbox.startEmpty().addKey(sandbox.apiKey(), "ds_logins_read")) {
      runner
          .withPropertyValues(
              "supermetrics.proxy.host=127.0.0.1",
              "supermetrics.proxy.port=" + URI.create(proxy.baseUrl()).getPort())
          .run(
              context ->
                  assertThat(context.getBean(LoginsApi.class).listLogins().getData()).isEmpty());
    }
  }

  @Test
  void everyPlainBuilderSettingIsADescribedProperty() throws Exception {
    JsonNode metadata;
    try (ZipFile jar =
        new ZipFile(
            SupermetricsClient.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toURI()
                .getPath())) {
      metadata =
          new ObjectMapper()
              .readTree(
                  new String(
                      jar.getInputStream(
                              jar.getEntry("META-INF/spring-configuration-metadata.json"))
                          .readAllBytes(),
                      UTF_8));
    }
    List<Class<?>> plain = List.of(String.class, int.class, boolean.class, Duration.class);
    List<String> settings =
        Arrays.stream(SupermetricsClient.Builder.class.getMethods())
            .filter(
                method ->
                    method.getParameterCount() == 1
                        && plain.contains(method.getParameterTypes()[0]))
            .map(Method::getName)
            .map(
                name ->
                    "supermetrics." + name.replaceAll("([A-Z])", "-$1").toLowerCase(Locale.ROOT))
            .toList();
    assertThat(metadata.get("properties").findValuesAsText("name")).containsAll(settings);
    assertThat(metadata.get("properties")).allMatch(property -> property.has("description"));
  }

  @Test
  void theSuspendingInterfacesAreBeansOnlyWithCoroutines() {
    runner.run(
        context -> {
          for (Class<?> type :
              List.of(
                  SuspendingLogins.class,
                  SuspendingLoginLinks.class,
                  SuspendingLoginsApi.class,
                  SuspendingLoginLinksApi.class)) {
            assertThat(context.getBean(type)).isInstanceOf(type);
          }
        });
    runner
        .withClassLoader(new FilteredClassLoader("kotlinx.coroutines"))
        .run(
            context ->
                assertThat(context)
                    .hasSingleBean(Logins.class)
                    .doesNotHaveBean(SuspendingLogins.class));
  }
}
