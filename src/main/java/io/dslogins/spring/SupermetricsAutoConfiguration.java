package io.dslogins.spring;

import io.dslogins.SupermetricsClient;
import io.dslogins.internal.readahead.OwnHook;
import java.util.Comparator;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.boot.ssl.SslBundles;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Conditional;
import org.springframework.context.annotation.Import;
import org.springframework.context.annotation.ImportRuntimeHints;
import org.springframework.core.env.Environment;

/**
 * Gives the application a client, and beans for the generated interfaces and the facades. None of
 * Feign's parts is a bean, so Spring Cloud OpenFeign neither finds ours nor lends us its own.
 */
@AutoConfiguration
@Conditional(OnEnabled.class)
@EnableConfigurationProperties(SupermetricsProperties.class)
@Import({ApiBeans.class, Observations.class, Observations.Tracing.class, ActuatorSecrets.class})
@ImportRuntimeHints(ClientHints.class)
public final class SupermetricsAutoConfiguration {
  private static final String SANDBOX_CUSTOMIZER = "supermetricsSandboxCustomizer";

  private static final String CLIENT = BeanPrecedence.PREFIX + "SupermetricsClient";

  SupermetricsAutoConfiguration() {}

  @Bean
  static BeanPrecedence supermetricsBeanPrecedence(Environment environment) {
    return new BeanPrecedence(environment);
  }

  @Bean
  static LastToClose supermetricsLastToClose() {
    return new LastToClose();
  }

  @Bean(name = CLIENT, destroyMethod = "")
  @ConditionalOnMissingBean(name = CLIENT)
  SupermetricsClient supermetricsClient(
      ApplicationContext context,
      ObjectProvider<SupermetricsTokenProvider> tokenProvider,
      ObjectProvider<SupermetricsClientCustomizer> customizers,
      ObjectProvider<SslBundles> bundles,
      LastToClose lastToClose) {
    SupermetricsClient.Builder builder = SupermetricsClient.builder();
    boolean isSandboxed = context.containsBean(SANDBOX_CUSTOMIZER);
    ClientSettings settings =
        new ClientSettings(new PropertyReader(context, context.getEnvironment()), builder);
    settings.applyToCalls();
    if (!isSandboxed) {
      settings.applyToServer(bundles::getObject);
    }
    tokenProvider.ifAvailable(provider -> builder.tokenProvider(provider::getToken));
    // Ours go last, because a capability such as Resilience4j's drops those before it.
    customizers
        .orderedStream()
        .sorted(Comparator.comparing(OwnHook.class::isInstance))
        .forEach(customizer -> customizer.customize(builder));
    // No other customizer may point a test back at the real API.
    if (isSandboxed) {
      context.getBean(SANDBOX_CUSTOMIZER, SupermetricsClientCustomizer.class).customize(builder);
    }
    return lastToClose.add(builder.build());
  }
}
