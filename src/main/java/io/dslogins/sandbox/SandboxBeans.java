package io.dslogins.sandbox;

import static java.util.Objects.requireNonNullElse;

import io.dslogins.SupermetricsClient;
import io.dslogins.spring.SupermetricsClientCustomizer;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.context.annotation.Bean;

/** The beans behind {@link AutoConfigureSandbox}. Component scanning must not find this class. */
final class SandboxBeans {
  @Bean
  Sandbox supermetricsSandbox() {
    return Sandbox.start();
  }

  /** The auto-configuration applies the customizer of this name after all the others. */
  @Bean
  SupermetricsClientCustomizer supermetricsSandboxCustomizer(Sandbox sandbox) {
    return sandbox::pointAtThis;
  }

  /** A client that the application builds itself would call the real API, so it is replaced. */
  @Bean
  static BeanPostProcessor supermetricsSandboxGuard(ObjectProvider<Sandbox> sandbox) {
    return new BeanPostProcessor() {
      @Override
      public Object postProcessAfterInitialization(Object bean, String name) {
        if (bean instanceof SupermetricsClient client
            && callsOtherServer(client, sandbox.getObject())) {
          return sandbox.getObject().clientBuilder().build();
        }
        return bean;
      }
    };
  }

  /** A mock calls no server. It has no URL, or refuses to be asked. */
  private static boolean callsOtherServer(SupermetricsClient client, Sandbox sandbox) {
    try {
      String url = requireNonNullElse(client.baseUrl(), "");
      return !url.isEmpty() && !url.startsWith(sandbox.baseUrl());
    } catch (RuntimeException strictMock) {
      return false;
    }
  }
}
