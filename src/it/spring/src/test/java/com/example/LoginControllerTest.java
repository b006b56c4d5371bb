package com.example;

import static org.assertj.core.api.Assertions.assertThat;

import io.dslogins.sandbox.Sandbox;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.test.context.DynamicPropertyRegistry;
import org.springframework.test.context.DynamicPropertySource;

/** The sample in docs/testing.md. */
@SpringBootTest(properties = "billing.url=http://127.0.0.1")
class LoginControllerTest {
  static final Sandbox sandbox = Sandbox.start();

  @DynamicPropertySource
  static void useTheSandbox(DynamicPropertyRegistry properties) {
    properties.add("supermetrics.base-url", sandbox::baseUrl);
    properties.add("supermetrics.api-key", sandbox::apiKey);
  }

  @AfterAll
  static void stop() {
    sandbox.close();
  }

  @Test
  void theControllerReadsFromTheSandbox(@Autowired LoginController controller) {
    assertThat(controller.login("dsl_1").getUsername()).isEqualTo("ads@example.com");
  }
}
