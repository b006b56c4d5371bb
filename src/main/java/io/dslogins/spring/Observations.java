package io.dslogins.spring;

import feign.Feign;
import io.dslogins.SupermetricsClient;
import io.dslogins.internal.readahead.OwnHook;
import io.dslogins.internal.readahead.OwnHook.OwnDecorator;
import io.micrometer.observation.Observation;
import io.micrometer.observation.ObservationRegistry;
import io.micrometer.tracing.Tracer;
import java.util.function.Consumer;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** Hooks Micrometer into the client, if the application has it. */
@Configuration(proxyBeanMethods = false)
@ConditionalOnClass(ObservationRegistry.class)
final class Observations {
  @Bean
  SupermetricsClientCustomizer supermetricsObservations(
      ObjectProvider<ObservationRegistry> registries) {
    return (SupermetricsClientCustomizer & OwnHook)
        builder -> registries.ifUnique(registry -> observe(builder, registry));
  }

  private static void observe(SupermetricsClient.Builder builder, ObservationRegistry registry) {
    ObservedCalls calls = new ObservedCalls(registry);
    Consumer<Feign.Builder> hook =
        (Consumer<Feign.Builder> & OwnHook)
            feign ->
                feign.addCapability(calls.new AsCapability()).requestInterceptor(calls::intercept);
    OwnDecorator carryObservation =
        task -> {
          Observation caller = registry.getCurrentObservation();
          return caller == null ? task : () -> caller.scoped(task);
        };
    builder.feign(hook).listener(calls::noteAttempt).readAheadDecorator(carryObservation);
  }

  /** A span that was opened on the tracer itself has no observation to carry it. */
  @Configuration(proxyBeanMethods = false)
  @ConditionalOnClass(Tracer.class)
  static final class Tracing {
    @Bean
    SupermetricsClientCustomizer supermetricsTracing(ObjectProvider<Tracer> tracers) {
      return builder ->
          tracers.ifUnique(
              tracer ->
                  builder.readAheadDecorator(
                      (OwnDecorator) task -> tracer.currentTraceContext().wrap(task)));
    }
  }
}
