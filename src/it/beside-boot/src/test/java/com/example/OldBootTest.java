package com.example;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.dslogins.Logins;
import io.dslogins.SupermetricsClient;
import io.dslogins.sandbox.Sandbox;
import io.dslogins.sandbox.SandboxExtension;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.SpringBootVersion;
import org.springframework.context.ConfigurableApplicationContext;

@ExtendWith(SandboxExtension.class)
class OldBootTest {
  private static ConfigurableApplicationContext start(Sandbox sandbox, boolean isEnabled) {
    return SpringApplication.run(
        OwnCalls.class,
        "--spring.main.web-application-type=none",
        "--supermetrics.enabled=" + isEnabled,
        "--supermetrics.api-key=" + sandbox.apiKey(),
        "--supermetrics.base-url=" + sandbox.baseUrl());
  }

  @Test
  void theBeansWorkOrStartUpNamesTheLowestVersion(Sandbox sandbox) {
    if (SpringBootVersion.getVersion().startsWith("3.3.")) {
      assertThatThrownBy(() -> start(sandbox, true))
          .hasMessageContaining("Spring Boot 3.4 or later, but this is 3.3.");
    } else {
      try (var app = start(sandbox, true)) {
        assertThat(app.getBean(Logins.class).list()).hasSize(5);
      }
    }
  }

  @Test
  void aClientOfYourOwnWorksWithTheBeansTurnedOff(Sandbox sandbox, SupermetricsClient own) {
    try (var app = start(sandbox, false)) {
      assertThat(app.getBeansOfType(Logins.class)).isEmpty();
      assertThat(own.logins().list()).hasSize(5);
    }
  }
}
