package com.example;

import static org.assertj.core.api.Assertions.assertThat;

import io.dslogins.Logins;
import io.dslogins.SupermetricsClient;
import io.dslogins.sandbox.AutoConfigureSandbox;
import io.dslogins.sandbox.Sandbox;
import io.dslogins.sandbox.SandboxExtension;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.test.context.SpringBootTest;

@SpringBootTest
@AutoConfigureSandbox
@ExtendWith(SandboxExtension.class)
class BothExtensionsTest {
  private final Sandbox ofConstructor;

  @Autowired
  BothExtensionsTest(Sandbox sandbox) {
    ofConstructor = sandbox;
  }

  @Test
  void springFillsWhatIsMarkedForItAndTheExtensionTheRest(
      @Autowired SupermetricsClient bean, Sandbox own) {
    assertThat(bean.baseUrl()).isEqualTo(ofConstructor.baseUrl()).isNotEqualTo(own.baseUrl());
  }

  @Test
  void theBeansFollowTheSandboxsClock(@Autowired Logins logins) {
    assertThat(logins.needingOwnerWithin(Duration.ZERO)).hasSize(1);
    ofConstructor.advance(Duration.ofDays(4));
    assertThat(logins.needingOwnerWithin(Duration.ZERO)).hasSize(2);
    ofConstructor.reset();
  }
}
