package com.example;

import io.dslogins.error.SupermetricsException;
import io.dslogins.spring.SupermetricsClientCustomizer;
import io.github.resilience4j.circuitbreaker.CircuitBreaker;
import io.github.resilience4j.circuitbreaker.CircuitBreakerConfig;
import io.github.resilience4j.feign.FeignDecorators;
import io.github.resilience4j.feign.Resilience4jFeign;
import io.github.resilience4j.retry.Retry;
import io.github.resilience4j.retry.RetryConfig;
import org.springframework.context.annotation.Bean;

/** The Resilience4j recipe in docs/spring.md. */
class Resilience {
  private static boolean isRetryable(Throwable failure) {
    return failure instanceof SupermetricsException e && e.isRetryable();
  }

  @Bean
  CircuitBreaker supermetricsBreaker() {
    return CircuitBreaker.of(
        "supermetrics",
        CircuitBreakerConfig.custom()
            .slidingWindowSize(4)
            .recordException(Resilience::isRetryable)
            .build());
  }

  @Bean
  SupermetricsClientCustomizer resilience4j(CircuitBreaker breaker) {
    RetryConfig retries = RetryConfig.custom().retryOnException(Resilience::isRetryable).build();
    FeignDecorators decorators =
        FeignDecorators.builder()
            .withCircuitBreaker(breaker)
            .withRetry(Retry.of("supermetrics", retries))
            .build();
    return builder ->
        builder.readAhead(8).feign(f -> f.addCapability(Resilience4jFeign.capability(decorators)));
  }
}
