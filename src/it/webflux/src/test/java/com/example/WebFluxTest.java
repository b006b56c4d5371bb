package com.example;

import static org.assertj.core.api.Assertions.assertThat;

import io.dslogins.sandbox.Sandbox;
import io.dslogins.sandbox.SandboxExtension;
import io.dslogins.spring.SupermetricsClientCustomizer;
import io.micrometer.context.ContextRegistry;
import io.micrometer.observation.ObservationRegistry;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.web.server.WebFilter;
import reactor.core.scheduler.Schedulers;

@ExtendWith(SandboxExtension.class)
class WebFluxTest {
  /** What the thread that sent a request had. */
  record Sender(boolean isEventLoop, String parent, String tenant) {}

  private static final ThreadLocal<String> TENANT = new ThreadLocal<>();
  private static final List<Sender> SENDERS = new CopyOnWriteArrayList<>();
  private static ConfigurableApplicationContext app;

  static class Probes {
    @Bean
    WebFilter tenantOfTheRequest() {
      ContextRegistry.getInstance().registerThreadLocalAccessor("tenant", TENANT);
      return (exchange, chain) -> chain.filter(exchange).contextWrite(c -> c.put("tenant", "ada"));
    }

    @Bean
    SupermetricsClientCustomizer noteSenders(ObservationRegistry registry) {
      return builder -> builder.listener(attempt -> SENDERS.add(senderNow(registry)));
    }

    private static Sender senderNow(ObservationRegistry registry) {
      var parent = registry.getCurrentObservation().getContext().getParentObservation();
      return new Sender(
          Schedulers.isInNonBlockingThread(),
          parent == null ? null : parent.getContextView().getName(),
          TENANT.get());
    }
  }

  @BeforeAll
  static void start(Sandbox sandbox) {
    app =
        new SpringApplicationBuilder(Application.class, Probes.class)
            .run(
                "--server.address=127.0.0.1",
                "--server.port=0",
                "--spring.reactor.context-propagation=auto",
                "--supermetrics.api-key=" + sandbox.apiKey(),
                "--supermetrics.base-url=" + sandbox.baseUrl());
  }

  @AfterAll
  static void stop() {
    app.close();
  }

  @BeforeEach
  void forgetSenders() {
    SENDERS.clear();
  }

  private static HttpResponse<String> get(String path) throws Exception {
    String url = "http://127.0.0.1:" + app.getEnvironment().getProperty("local.server.port") + path;
    return HttpClient.newHttpClient()
        .send(
            HttpRequest.newBuilder(URI.create(url)).build(), HttpResponse.BodyHandlers.ofString());
  }

  @ParameterizedTest
  @ValueSource(strings = {"/logins", "/accounts", "/flow"})
  void anUnknownLoginIsA404(String route) throws Exception {
    assertThat(get(route + "/dsl_404").statusCode()).isEqualTo(404);
  }

  @ParameterizedTest
  @CsvSource({"/logins, ads@example.com", "/accounts, Shop 2501", "/flow, Shop 2501"})
  void noRequestBlocksAnEventLoopOrLosesTheTrace(String route, String text) throws Exception {
    assertThat(get(route + "/dsl_1").body()).contains(text);
    assertThat(SENDERS).extracting(Sender::isEventLoop).containsOnly(false);
    assertThat(SENDERS).extracting(Sender::parent).containsOnly("http.server.requests");
  }

  @ParameterizedTest
  @ValueSource(strings = {"/logins", "/accounts"})
  void theDecoratorCarriesTheTenant(String route) throws Exception {
    get(route + "/dsl_1");
    assertThat(SENDERS).extracting(Sender::tenant).containsOnly("ada");
  }
}
