package io.dslogins.spring;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.springframework.boot.actuate.endpoint.SanitizingFunction;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** Masks our secrets in the actuator's output, even where the application shows all values. */
@Configuration(proxyBeanMethods = false)
@ConditionalOnClass(SanitizingFunction.class)
final class ActuatorSecrets {
  @Bean
  SanitizingFunction supermetricsSanitizer(SupermetricsProperties properties) {
    List<String> secrets =
        Stream.of(properties.apiKey(), properties.proxy().password())
            .map(secret -> secret == null ? "" : secret.strip())
            .filter(secret -> !secret.isEmpty())
            .toList();
    return data -> {
      String name = data.getKey().toLowerCase(Locale.ROOT).replaceAll("[^a-z]", "");
      String value = String.valueOf(data.getValue());
      // The value also shows under the name of a placeholder, or within the command line.
      boolean secret =
          name.matches("supermetrics(apikey|proxypassword|headers.+)")
              || secrets.stream().anyMatch(value::contains);
      return secret ? data.withSanitizedValue() : data;
    };
  }
}
