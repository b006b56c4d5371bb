package io.dslogins.spring;

import io.dslogins.SupermetricsClient;

/** A bean that changes the client's builder after the properties have been applied. */
@FunctionalInterface
public interface SupermetricsClientCustomizer {
  /** Changes the builder. Several customizers run in their {@code @Order}. */
  void customize(SupermetricsClient.Builder builder);
}
