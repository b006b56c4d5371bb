package com.example;

import static org.assertj.core.api.Assertions.assertThat;

import io.dslogins.LoginLinks;
import io.dslogins.SupermetricsClient;
import io.dslogins.model.LoginLink;
import io.dslogins.model.LoginLinkStatus;
import io.dslogins.model.NewLoginLink;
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
  void theBeansFollowTheSandboxsClock(@Autowired LoginLinks links) {
    ofConstructor.advance(Duration.ofDays(4));
    LoginLink link = links.create(NewLoginLink.builder().dsId("AW").build(), Duration.ofHours(1));
    assertThat(link.getStatusCode()).isEqualTo(LoginLinkStatus.OPEN);
    ofConstructor.reset();
  }
}
