// Generated from openapi/logins.yaml. Change the spec or a template, not this file.

package io.dslogins.model;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The checks and copies that keep a model valid and immutable. */
final class Values {
  private Values() {}

  static <T> T required(@Nullable T value, String name) {
    if (value == null) {
      throw new IllegalArgumentException(name + " is missing");
    }
    return value;
  }

  static String nonEmpty(@Nullable String value, String name) {
    if (required(value, name).isEmpty()) {
      throw new IllegalArgumentException(name + " is empty");
    }
    return value;
  }

  /** Copies nested lists and maps, whose items must not be null. */
  static <T extends @Nullable Object> T copy(T value, String name) {
    return deepCopy(value, name);
  }

  /** Copies free-form JSON, which may hold nulls. */
  static <T extends @Nullable Object> T copyJson(T value) {
    return deepCopy(value, null);
  }

  static Map<String, @Nullable Object> unknown(@Nullable Map<String, @Nullable Object> values) {
    return values == null || values.isEmpty() ? Collections.emptyMap() : copyJson(values);
  }

  @SuppressWarnings("unchecked") // A list stays a list, and a map a map.
  private static <T extends @Nullable Object> T deepCopy(T value, @Nullable String nullFreeName) {
    if (value instanceof List<?> list) {
      return (T) list.stream().map(item -> copyItem(item, nullFreeName)).toList();
    }
    if (value instanceof Map<?, ?> map) {
      Map<Object, @Nullable Object> copy = new LinkedHashMap<>();
      map.forEach((key, item) -> copy.put(key, copyItem(item, nullFreeName)));
      return (T) Collections.unmodifiableMap(copy);
    }
    return value;
  }

  private static @Nullable Object copyItem(@Nullable Object item, @Nullable String nullFreeName) {
    if (item == null && nullFreeName != null) {
      throw new IllegalArgumentException(nullFreeName + " holds a null");
    }
    return deepCopy(item, nullFreeName);
  }
}
