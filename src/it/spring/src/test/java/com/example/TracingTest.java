package com.example;

import static org.assertj.core.api.Assertions.assertThat;

import brave.Span.Kind;
import brave.Tracing;
import brave.handler.MutableSpan;
import brave.handler.SpanHandler;
import brave.propagation.ThreadLocalCurrentTraceContext;
import brave.propagation.TraceContext;
import io.dslogins.Logins;
import io.dslogins.kotlin.SuspendingLogins;
import io.dslogins.model.Login;
import io.dslogins.sandbox.Fault;
import io.dslogins.sandbox.Sandbox;
import io.dslogins.sandbox.SandboxExtension;
import io.dslogins.spring.SupermetricsClientCustomizer;
import io.micrometer.core.instrument.kotlin.AsContextElementKt;
import io.micrometer.observation.Observation;
import io.micrometer.observation.ObservationHandler.FirstMatchingCompositeObservationHandler;
import io.micrometer.observation.ObservationRegistry;
import io.micrometer.tracing.Tracer;
import io.micrometer.tracing.brave.bridge.BraveCurrentTraceContext;
import io.micrometer.tracing.brave.bridge.BravePropagator;
import io.micrometer.tracing.brave.bridge.BraveTracer;
import io.micrometer.tracing.handler.DefaultTracingObservationHandler;
import io.micrometer.tracing.handler.PropagatingSenderTracingObservationHandler;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.locks.LockSupport;
import kotlin.coroutines.EmptyCoroutineContext;
import kotlinx.coroutines.BuildersKt;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;

/** Has the handlers that Boot registers when tracing is on. */
@ExtendWith(SandboxExtension.class)
class TracingTest {
  private final ObservationRegistry registry = ObservationRegistry.create();
  private final List<MutableSpan> spans = new CopyOnWriteArrayList<>();
  private Tracing brave;
  private ApplicationContextRunner runner;

  @BeforeEach
  void setUp(Sandbox sandbox) {
    SpanHandler collector =
        new SpanHandler() {
          @Override
          public boolean end(TraceContext context, MutableSpan span, Cause cause) {
            return spans.add(span);
          }
        };
    brave =
        Tracing.newBuilder()
            .currentTraceContext(ThreadLocalCurrentTraceContext.create())
            .addSpanHandler(collector)
            .build();
    Tracer tracer =
        new BraveTracer(brave.tracer(), new BraveCurrentTraceContext(brave.currentTraceContext()));
    registry
        .observationConfig()
        .observationHandler(
            new FirstMatchingCompositeObservationHandler(
                new PropagatingSenderTracingObservationHandler<>(
                    tracer, new BravePropagator(brave)),
                new DefaultTracingObservationHandler(tracer)));
    runner =
        Runners.on(sandbox)
            .withBean(ObservationRegistry.class, () -> registry)
            .withBean(Tracer.class, () -> tracer);
  }

  @AfterEach
  void tearDown() {
    brave.close();
  }

  @Test
  void aCallIsAClientSpanWhoseHeadersGoWithEachAttempt(Sandbox sandbox) {
    sandbox.script(Fault.error(503, "SERVICE_UNAVAILABLE"));
    runner.run(context -> context.getBean(Logins.class).list());
    assertThat(spans).singleElement().extracting(MutableSpan::kind).isEqualTo(Kind.CLIENT);
    assertThat(sandbox.requests())
        .map(request -> request.getHeaders().get("X-B3-SpanId"))
        .containsExactly(List.of(spans.get(0).id()), List.of(spans.get(0).id()));
  }

  @Test
  void aSuspendingCallKeepsItsParentWithTheRegistrysContextElement() {
    runner.run(
        context -> {
          SuspendingLogins logins = context.getBean(SuspendingLogins.class);
          Observation.createNotStarted("report", registry)
              .observeChecked(
                  () -> {
                    BuildersKt.<List<? extends Login>>runBlocking(
                        EmptyCoroutineContext.INSTANCE, (scope, done) -> logins.list(done));
                    BuildersKt.<List<? extends Login>>runBlocking(
                        AsContextElementKt.asContextElement(registry),
                        (scope, done) -> logins.list(done));
                  });
        });
    assertThat(spans)
        .extracting(MutableSpan::parentId)
        .containsExactly(null, spans.get(2).id(), null);
  }

  @ParameterizedTest
  @CsvSource({"false, , 7", "true, , 1", "true, 8, 7"})
  void ourHooksNeitherTurnReadAheadOffNorAskForIt(
      boolean hasInterceptor, String property, int threads) {
    Set<Thread> senders = ConcurrentHashMap.newKeySet();
    SupermetricsClientCustomizer own =
        builder -> {
          builder.listener(attempt -> senders.add(Thread.currentThread()));
          if (hasInterceptor) {
            builder.feign(feign -> feign.requestInterceptor(request -> {}));
          }
        };
    (property == null ? runner : runner.withPropertyValues("supermetrics.read-ahead=" + property))
        .withBean("own", SupermetricsClientCustomizer.class, () -> own)
        .run(context -> context.getBean(Logins.class).accounts("dsl_2").pageSize(2).toList());
    assertThat(senders).hasSize(threads);
  }

  @Test
  void aCancelledReadAheadIsNoError() {
    feign.RequestInterceptor holdThirdPage =
        request -> {
          boolean isThird = request.url().contains("offset=3");
          for (int i = 0; isThird && i < 2000 && !Thread.currentThread().isInterrupted(); i++) {
            LockSupport.parkNanos(10_000_000);
          }
        };
    SupermetricsClientCustomizer hold =
        builder -> builder.readAhead(8).feign(feign -> feign.requestInterceptor(holdThirdPage));
    runner
        .withBean("hold", SupermetricsClientCustomizer.class, () -> hold)
        .run(
            context -> {
              try (var pages =
                  context.getBean(Logins.class).accounts("dsl_2").pageSize(2).pages()) {
                var walk = pages.iterator();
                walk.next();
                walk.next();
              }
              // No span ends after the threads have.
              for (Thread thread : Thread.getAllStackTraces().keySet()) {
                if (thread.getName().equals("supermetrics-read-ahead")) {
                  thread.join(20_000);
                }
              }
            });
    assertThat(spans).anyMatch(span -> "none".equals(span.tag("status")));
    assertThat(spans).extracting(MutableSpan::error).containsOnlyNulls();
  }
}
