package io.dslogins.spring;

import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.springframework.beans.factory.ListableBeanFactory;
import org.springframework.boot.context.properties.bind.Bindable;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.boot.context.properties.bind.PropertySourcesPlaceholdersResolver;
import org.springframework.boot.context.properties.source.ConfigurationPropertySources;
import org.springframework.context.support.PropertySourcesPlaceholderConfigurer;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.env.Environment;
import org.springframework.core.env.PropertySources;
import org.springframework.core.env.SystemEnvironmentPropertySource;

/**
 * Reads the properties by one rule: blank means unset, and a placeholder that Spring could not
 * resolve is a fault. A property is read only if it is in use, so no other can stop start-up.
 */
final class PropertyReader {
  private static final Pattern PLACEHOLDER = Pattern.compile("(?s)\\$\\{.*}");

  private final PropertySources sources;
  private final Binder binder;

  /** Reads the environment alone, which is all there is while beans are still being defined. */
  PropertyReader(Environment environment) {
    this(((ConfigurableEnvironment) environment).getPropertySources());
  }

  /**
   * Reads the sources that {@code @ConfigurationProperties} is bound from. Those are a placeholder
   * configurer's if there is exactly one, and otherwise the environment's.
   */
  PropertyReader(ListableBeanFactory beans, Environment environment) {
    this(sourcesOf(beans, environment));
  }

  private PropertyReader(PropertySources sources) {
    this.sources = sources;
    binder =
        new Binder(
            ConfigurationPropertySources.from(sources),
            new PropertySourcesPlaceholdersResolver(sources));
  }

  private static PropertySources sourcesOf(ListableBeanFactory beans, Environment environment) {
    var configurers =
        beans.getBeansOfType(PropertySourcesPlaceholderConfigurer.class, false, false).values();
    return configurers.size() == 1
        ? configurers.iterator().next().getAppliedPropertySources()
        : ((ConfigurableEnvironment) environment).getPropertySources();
  }

  boolean isEnabled() {
    return get("enabled", Boolean.class).orElse(true);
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
    Map<String, String> headers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    // The source that has precedence comes first.
    binder
        .bind("supermetrics.headers", Bindable.mapOf(String.class, String.class))
        .orElse(Map.of())
        .forEach((key, value) -> headers.putIfAbsent(headerName(key), value));
    headers
        .entrySet()
        .removeIf(each -> !isSet("supermetrics.headers." + each.getKey(), each.getValue()));
    return headers;
  }

  /** A variable's name can hold no dash, and Spring reads its underscores as dots. */
  private String headerName(String key) {
    boolean isVariable =
        sources.stream()
            .filter(SystemEnvironmentPropertySource.class::isInstance)
            .anyMatch(source -> source.containsProperty("supermetrics.headers." + key));
    return isVariable ? key.replace('.', '-') : key;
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
