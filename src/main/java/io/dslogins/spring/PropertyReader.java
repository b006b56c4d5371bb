package io.dslogins.spring;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.springframework.boot.context.properties.bind.Bindable;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.boot.context.properties.bind.PropertySourcesPlaceholdersResolver;
import org.springframework.boot.context.properties.source.ConfigurationPropertySources;
import org.springframework.context.ApplicationContext;
import org.springframework.context.support.PropertySourcesPlaceholderConfigurer;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.env.Environment;
import org.springframework.core.env.PropertySources;

/**
 * Reads the properties by one rule: blank means unset, and a placeholder that Spring could not
 * resolve is a fault. A property is read only if it is in use, so no other can stop start-up.
 */
final class PropertyReader {
  private static final Pattern PLACEHOLDER = Pattern.compile("(?s)\\$\\{.*}");

  private final Binder binder;

  /** Reads the environment alone, which is all there is while beans are still being defined. */
  PropertyReader(Environment environment) {
    binder = Binder.get(environment);
  }

  /**
   * Reads the sources that {@code @ConfigurationProperties} is bound from. Those are a placeholder
   * configurer's if there is exactly one, and otherwise the environment's.
   */
  PropertyReader(ApplicationContext context) {
    var configurers =
        context.getBeansOfType(PropertySourcesPlaceholderConfigurer.class, false, false).values();
    PropertySources sources =
        configurers.size() == 1
            ? configurers.iterator().next().getAppliedPropertySources()
            : ((ConfigurableEnvironment) context.getEnvironment()).getPropertySources();
    binder =
        new Binder(
            ConfigurationPropertySources.from(sources),
            new PropertySourcesPlaceholdersResolver(sources));
  }

  <T> Optional<T> get(String name, Class<T> type) {
    String property = "supermetrics." + name;
    boolean isSet = isSet(property, binder.bind(property, String.class).orElse(""));
    return isSet ? Optional.of(binder.bind(property, type).get()) : Optional.empty();
  }

  /** A key that is not resolved is only missing, since a provider or a customizer may give one. */
  Optional<String> key() {
    String key = binder.bind("supermetrics.api-key", String.class).orElse("");
    return key.isBlank() || PLACEHOLDER.matcher(key).find() ? Optional.empty() : Optional.of(key);
  }

  Map<String, String> headers() {
    Map<String, String> headers =
        new LinkedHashMap<>(
            binder
                .bind("supermetrics.headers", Bindable.mapOf(String.class, String.class))
                .orElse(Map.of()));
    headers
        .entrySet()
        .removeIf(each -> !isSet("supermetrics.headers." + each.getKey(), each.getValue()));
    return headers;
  }

  /** The message leaves the value out, as it may be part of a secret. */
  private static boolean isSet(String property, String value) {
    if (PLACEHOLDER.matcher(value).find()) {
      throw new IllegalArgumentException(
          property
              + " holds a placeholder that was not resolved. Set its variable, or give it a default. If the value really holds such text, set it with a SupermetricsClientCustomizer in place of the property.");
    }
    return !value.isBlank();
  }
}
