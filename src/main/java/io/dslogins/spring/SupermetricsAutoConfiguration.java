package io.dslogins.spring;

import io.dslogins.SupermetricsClient;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnProperty;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.boot.ssl.SslBundles;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Import;
import org.springframework.context.annotation.ImportRuntimeHints;

/**
 * Gives the application a client, and beans for the generated interfaces and the facades. None of
 * Feign's parts is a bean, so Spring Cloud OpenFeign neither finds ours nor lends us its own.
 */
@AutoConfiguration
@ConditionalOnProperty(name = "supermetrics.enabled", havingValue = "true", matchIfMissing = true)
@EnableConfigurationProperties(SupermetricsProperties.class)
@Import({ApiBeans.class, Observations.class, Observations.Tracing.class, ActuatorSecrets.class})
@ImportRuntimeHints(ClientHints.class)
public final class SupermetricsAutoConfiguration {
  private static final String SANDBOX_CUSTOMIZER = "supermetricsSandboxCustomizer";

  SupermetricsAutoConfiguration() {}

  @Bean
  @ConditionalOnMissingBean
  SupermetricsClient supermetricsClient(
      SupermetricsProperties properties,
      ObjectProvider<SupermetricsTokenProvider> tokenProvider,
      ObjectProvider<SupermetricsClientCustomizer> customizers,
      ObjectProvider<SslBundles> bundles,
      BeanFactory beans) {
    SupermetricsClient.Builder builder = properties.toBuilder(bundles::getObject);
    tokenProvider.ifAvailable(provider -> builder.tokenProvider(provider::getToken));
    customizers.orderedStream().forEach(customizer -> customizer.customize(builder));
    // No other customizer may point a test back at the real API.
    if (beans.containsBean(SANDBOX_CUSTOMIZER)) {
      beans.getBean(SANDBOX_CUSTOMIZER, SupermetricsClientCustomizer.class).customize(builder);
    }
    return builder.build();
  }
}
