package com.example;

import static org.assertj.core.api.Assertions.assertThat;

import io.dslogins.Logins;
import io.dslogins.sandbox.AutoConfigureSandbox;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.test.context.SpringBootTest;

/** The two classes differ only in their data, and must not share a context. */
class RealisticSandboxTest {
  @Nested
  @SpringBootTest
  @AutoConfigureSandbox(realistic = true)
  class Realistic {
    @Test
    void hasTheUntidyLogins(@Autowired Logins logins) {
      assertThat(logins.find("dsl_14")).isPresent();
    }
  }

  @Nested
  @SpringBootTest
  @AutoConfigureSandbox
  class Sample {
    @Test
    void lacksThem(@Autowired Logins logins) {
      assertThat(logins.find("dsl_14")).isEmpty();
    }
  }
}
