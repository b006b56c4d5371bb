package com.example;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import brave.Tracing;
import brave.handler.MutableSpan;
import brave.handler.SpanHandler;
import brave.propagation.TraceContext;
import feign.micrometer.MicrometerObservationCapability;
import io.dslogins.Logins;
import io.dslogins.SupermetricsClient;
import io.dslogins.api.LoginsApi;
import io.dslogins.error.ApiException;
import io.dslogins.sandbox.Fault;
import io.dslogins.sandbox.Sandbox;
import io.dslogins.sandbox.SandboxExtension;
import io.dslogins.spring.SupermetricsClientCustomizer;
import io.github.resilience4j.feign.FeignDecorators;
import io.github.resilience4j.feign.Resilience4jFeign;
import io.micrometer.observation.Observation;
import io.micrometer.observation.ObservationHandler;
import io.micrometer.observation.ObservationRegistry;
import io.micrometer.tracing.Span;
import io.micrometer.tracing.Tracer;
import io.micrometer.tracing.brave.bridge.BraveCurrentTraceContext;
import io.micrometer.tracing.brave.bridge.BraveTracer;
import io.micrometer.tracing.handler.DefaultTracingObservationHandler;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.beans.factory.config.BeanFactoryPostProcessor;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;

@ExtendWith(SandboxExtension.class)
class ObservationTest {
  private final ObservationRegistry registry = ObservationRegistry.create();
  private final List<Observation.Context> stopped = new CopyOnWriteArrayList<>();
  private ApplicationContextRunner runner;

  @BeforeEach
  void setUp(Sandbox sandbox) {
    registry
        .observationConfig()
        .observationHandler(
            new ObservationHandler<>() {
              @Override
              public boolean supportsContext(Observation.Context context) {
                return String.valueOf(context.getName()).startsWith("supermetrics");
              }

              @Override
              public void onStop(Observation.Context context) {
                stopped.add(context);
              }
            });
    runner = Runners.on(sandbox).withBean(ObservationRegistry.class, () -> registry);
  }

  @Test
  void eachCallIsOneObservationWhoseTagsHoldNoId(Sandbox sandbox) {
    runner.run(
        context -> {
          LoginsApi api = context.getBean(LoginsApi.class);
          sandbox.script(Fault.error(503, "SERVICE_UNAVAILABLE"));
          api.listAccounts("dsl_2");
          assertThatThrownBy(() -> api.getLogin("dsl_404")).isInstanceOf(ApiException.class);
          sandbox.script(Fault.error(409, "CLASH_WITH_dsl_1"));
          assertThatThrownBy(() -> api.revokeLogin("dsl_1")).isInstanceOf(ApiException.class);
        });
    assertThat(tags("operation", "status", "error.code"))
        .containsExactly(
            "listAccounts 200 none", "getLogin 404 LOGIN_NOT_FOUND", "revokeLogin 409 other");
    assertThat(tags("client.name", "method", "uri", "outcome", "attempts"))
        .containsExactly(
            "127.0.0.1 GET /ds/login/{login_id}/accounts SUCCESS 2",
            "127.0.0.1 GET /ds/login/{login_id} CLIENT_ERROR 1",
            "127.0.0.1 DELETE /ds/login/{login_id} CLIENT_ERROR 1");
    assertThat(tags("exception")).containsExactly("none", "NotFoundException", "ApiException");
    assertThat(stopped).allSatisfy(call -> assertThat(call.getAllKeyValues()).hasSize(9));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void otherCapabilitiesLeaveOurObservationAndItsTagsInEitherOrder(boolean areLast) {
    SupermetricsClientCustomizer others =
        builder ->
            builder.feign(
                f ->
                    f.addCapability(Resilience4jFeign.capability(FeignDecorators.builder().build()))
                        .addCapability(new MicrometerObservationCapability(registry)));
    BeanFactoryPostProcessor afterOurs = beans -> beans.registerSingleton("others", others);
    (areLast
            ? runner.withBean(BeanFactoryPostProcessor.class, () -> afterOurs)
            : runner.withBean("others", SupermetricsClientCustomizer.class, () -> others))
        .run(context -> context.getBean(Logins.class).list());
    assertThat(tags("operation", "status", "outcome", "attempts"))
        .containsExactly("listLogins 200 SUCCESS 1");
  }

  @Test
  void theLabelIsAHighCardinalityValueOfEveryPage() {
    runner.run(
        context ->
            walk(context.getBean(SupermetricsClient.class).withOptions(o -> o.label("blue"))));
    assertThat(stopped)
        .hasSize(7)
        .allSatisfy(
            call -> {
              assertThat(call.getHighCardinalityKeyValue("label").getValue()).isEqualTo("blue");
              assertThat(call.getLowCardinalityKeyValue("label")).isNull();
            });
  }

  @Test
  void aPropertySetsTheLabel() {
    runner
        .withPropertyValues("supermetrics.label=green")
        .run(context -> context.getBean(Logins.class).list());
    assertThat(stopped.get(0).getHighCardinalityKeyValue("label").getValue()).isEqualTo("green");
  }

  @Test
  void aCancelledCallIsNoError(Sandbox sandbox) {
    sandbox.latency(Duration.ofSeconds(20));
    runner.run(
        context -> {
          var call = context.getBean(SupermetricsClient.class).async(c -> c.logins().list());
          await().until(() -> !sandbox.requests().isEmpty());
          call.cancel(true);
          await().until(() -> !stopped.isEmpty());
        });
    assertThat(stopped.get(0).getError()).isNull();
    assertThat(tags("outcome", "attempts", "error.code")).containsExactly("UNKNOWN 1 none");
  }

  private Stream<String> tags(String... names) {
    return stopped.stream()
        .map(
            call ->
                Stream.of(names)
                    .map(name -> call.getLowCardinalityKeyValue(name).getValue())
                    .collect(joining(" ")));
  }

  @Test
  void readAheadKeepsTheCallersObservation() {
    Observation caller = Observation.start("report", registry);
    runner.run(context -> caller.scoped(() -> walk(context.getBean(SupermetricsClient.class))));
    assertThat(stopped)
        .hasSize(7)
        .allSatisfy(call -> assertThat(call.getParentObservation()).isSameAs(caller));
  }

  @Test
  void readAheadKeepsASpanOpenedOnTheTracer() {
    List<MutableSpan> spans = new CopyOnWriteArrayList<>();
    SpanHandler collector =
        new SpanHandler() {
          @Override
          public boolean end(TraceContext context, MutableSpan span, Cause cause) {
            return spans.add(span);
          }
        };
    try (Tracing brave = Tracing.newBuilder().addSpanHandler(collector).build()) {
      Tracer tracer =
          new BraveTracer(
              brave.tracer(), new BraveCurrentTraceContext(brave.currentTraceContext()));
      registry.observationConfig().observationHandler(new DefaultTracingObservationHandler(tracer));
      Span caller = tracer.nextSpan().start();
      try (var scope = tracer.withSpan(caller)) {
        runner
            .withBean(Tracer.class, () -> tracer)
            .run(context -> walk(context.getBean(SupermetricsClient.class)));
      }
      assertThat(spans)
          .hasSize(7)
          .extracting(MutableSpan::parentId)
          .containsOnly(caller.context().spanId());
    }
  }

  private static void walk(SupermetricsClient client) {
    assertThat(client.logins().accounts("dsl_2").pageSize(2).toList()).hasSize(12);
  }
}
