package io.dslogins.spring;

import io.dslogins.SupermetricsClient;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnProperty;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Import;

/**
 * Gives the application a client and a bean for each generated interface. None of Feign's parts is
 * a bean, so Spring Cloud OpenFeign neither finds ours nor lends us its own.
 */
@AutoConfiguration
@ConditionalOnProperty(name = "supermetrics.enabled", havingValue = "true", matchIfMissing = true)
@EnableConfigurationProperties(SupermetricsProperties.class)
@Import({ApiBeans.class, Observations.class, Observations.Tracing.class, ActuatorSecrets.class})
public final class SupermetricsAutoConfiguration {
  SupermetricsAutoConfiguration() {}

  @Bean
  @ConditionalOnMissingBean
  SupermetricsClient supermetricsClient(
      SupermetricsProperties properties,
      ObjectProvider<SupermetricsTokenProvider> tokenProvider,
      ObjectProvider<SupermetricsClientCustomizer> customizers) {
    SupermetricsClient.Builder builder = properties.toBuilder();
    tokenProvider.ifAvailable(provider -> builder.tokenProvider(provider::getToken));
    customizers.orderedStream().forEach(customizer -> customizer.customize(builder));
    return builder.build();
  }
}
