package io.dslogins.sandbox;

import static java.util.Objects.requireNonNullElse;

import io.dslogins.SupermetricsClient;
import io.dslogins.spring.SupermetricsClientCustomizer;
import java.util.List;
import java.util.Set;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.boot.context.annotation.DeterminableImports;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.ImportSelector;
import org.springframework.core.type.AnnotationMetadata;

/** The beans behind {@link AutoConfigureSandbox}. Component scanning must not find this class. */
final class SandboxBeans {
  /**
   * Boot caches a test's context by what it imports, so each set of data has a class of its own.
   */
  static final class Selector implements ImportSelector, DeterminableImports {
    @Override
    public String[] selectImports(AnnotationMetadata annotated) {
      boolean isRealistic =
          annotated.getAnnotations().get(AutoConfigureSandbox.class).getBoolean("realistic");
      Class<?> data = isRealistic ? Realistic.class : Sample.class;
      return new String[] {data.getName(), SandboxBeans.class.getName()};
    }

    @Override
    public Set<Object> determineImports(AnnotationMetadata annotated) {
      return Set.copyOf(List.of(selectImports(annotated)));
    }
  }

  static final class Sample {
    @Bean
    Sandbox supermetricsSandbox() {
      return Sandbox.start();
    }
  }

  static final class Realistic {
    @Bean
    Sandbox supermetricsSandbox() {
      return Sandbox.startRealistic();
    }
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
