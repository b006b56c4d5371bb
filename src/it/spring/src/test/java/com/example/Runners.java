package com.example;

import io.dslogins.sandbox.Sandbox;
import io.dslogins.spring.SupermetricsAutoConfiguration;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;

final class Runners {
  private Runners() {}

  /** Returns a runner with our beans, whose properties name the sandbox's URL and key. */
  static ApplicationContextRunner on(Sandbox sandbox) {
    return new ApplicationContextRunner()
        .withConfiguration(AutoConfigurations.of(SupermetricsAutoConfiguration.class))
        .withPropertyValues(
            "supermetrics.base-url=" + sandbox.baseUrl(),
            "supermetrics.api-key=" + sandbox.apiKey());
  }
}
