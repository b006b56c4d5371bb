package com.example;

import io.dslogins.spring.SupermetricsTokenProvider;
import org.springframework.context.annotation.Bean;
import org.springframework.core.env.Environment;

/** The recipe for a key that rotates, in docs/spring.md. */
class RotatingKey {
  @Bean
  SupermetricsTokenProvider currentKey(Environment environment) {
    return () -> environment.getRequiredProperty("vault.supermetrics-key");
  }
}
