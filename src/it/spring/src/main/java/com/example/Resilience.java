package com.example;

import io.dslogins.error.SupermetricsException;
import io.dslogins.spring.SupermetricsClientCustomizer;
import io.github.resilience4j.circuitbreaker.CircuitBreaker;
import io.github.resilience4j.circuitbreaker.CircuitBreakerConfig;
import io.github.resilience4j.feign.FeignDecorators;
import io.github.resilience4j.feign.Resilience4jFeign;
import io.github.resilience4j.retry.Retry;
import io.github.resilience4j.retry.RetryConfig;
import java.util.function.Predicate;
import org.springframework.context.annotation.Bean;

/** The Resilience4j recipe in docs/spring.md. */
class Resilience {
  @Bean
  SupermetricsClientCustomizer resilience4j() {
    Predicate<Throwable> isOutage =
        e -> e instanceof SupermetricsException ours && ours.isRetryable();
    var breaker = CircuitBreakerConfig.custom().minimumNumberOfCalls(20).recordException(isOutage);
    var retries = RetryConfig.custom().retryOnException(isOutage);
    var decorators =
        FeignDecorators.builder()
            .withCircuitBreaker(CircuitBreaker.of("supermetrics", breaker.build()))
            .withRetry(Retry.of("supermetrics", retries.build()))
            .build();
    return builder ->
        builder
            .maxRetries(0)
            .readAhead(8)
            .feign(feign -> feign.addCapability(Resilience4jFeign.capability(decorators)));
  }
}
