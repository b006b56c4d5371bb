package com.example;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.mockingDetails;

import io.dslogins.Logins;
import io.dslogins.SupermetricsClient;
import io.dslogins.model.Login;
import io.dslogins.sandbox.AutoConfigureSandbox;
import io.dslogins.sandbox.Sandbox;
import io.dslogins.spring.SupermetricsClientCustomizer;
import io.dslogins.spring.SupermetricsTokenProvider;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.context.annotation.Bean;

/** Nothing listens on port 1, so a call that missed the sandbox would fail. */
@SpringBootTest(
    classes = {Application.class, AutoConfigureSandboxTest.OwnBeans.class},
    properties = {
      "billing.url=http://127.0.0.1:1",
      "supermetrics.api-key=production-key",
      "supermetrics.base-url=http://127.0.0.1:1"
    })
@AutoConfigureSandbox
class AutoConfigureSandboxTest {
  static class OwnBeans {
    @Bean
    SupermetricsClientCustomizer elsewhere() {
      return builder -> builder.baseUrl("http://127.0.0.1:1").tokenProvider(() -> "another-key");
    }

    @Bean
    SupermetricsTokenProvider neverAsked() {
      return () -> fail("The sandbox's key takes the place of the provider.");
    }

    @Bean(defaultCandidate = false)
    SupermetricsClient mocked() {
      return mock(SupermetricsClient.class);
    }

    @Bean(defaultCandidate = false)
    SupermetricsClient derived(SupermetricsClient client) {
      return client.withOptions(options -> options.apiKey("agency-key"));
    }

    @Bean(defaultCandidate = false)
    SupermetricsClient ownClient() {
      return SupermetricsClient.builder().baseUrl("http://127.0.0.1:1").apiKey("own-key").build();
    }
  }

  @Autowired Sandbox sandbox;
  @Autowired Logins logins;

  @Test
  void aRevokedLoginIsRevokedInTheSandbox() {
    sandbox.addLogin(Login.builder().loginId("dsl_shop").build());
    assertThat(logins.revoke("dsl_shop")).isTrue();
  }

  @Test
  void aClientThatTheApplicationBuiltCallsTheSandboxToo(
      @Qualifier("ownClient") SupermetricsClient own) {
    assertThat(own.logins().get("dsl_1").getUsername()).isEqualTo("ads@example.com");
  }

  @Test
  void aMockAndAClientWithASecondKeyAreLeftAsTheyAre(
      @Qualifier("mocked") SupermetricsClient mocked,
      @Qualifier("derived") SupermetricsClient derived) {
    assertThat(mockingDetails(mocked).isMock()).isTrue();
    sandbox.addTeam("agency-key");
    assertThat(derived.logins().list()).isEmpty();
  }
}
