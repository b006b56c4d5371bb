package io.dslogins.model;

import com.fasterxml.jackson.annotation.JsonValue;
import io.dslogins.internal.json.Json;
import io.dslogins.internal.json.MissingValues.MissingException;
import io.dslogins.internal.json.Property;
import io.dslogins.internal.json.Unmodifiable;
import java.io.InvalidObjectException;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** The checks and copies that keep a model valid and immutable. */
final class Values {
  /** Stands for a null that is written, where a Java null would be left out. */
  static final Object JSON_NULL = new JsonNull();

  private static final class JsonNull {
    @SuppressWarnings("unused") // Jackson reads it.
    @JsonValue
    private final @Nullable Object value = null;
  }

  private Values() {}

  static <T> T required(@Nullable T value, String name) {
    if (value == null) {
      throw new MissingException(name);
    }
    return value;
  }

  /**
   * Reads an enum's value in any spelling of its type, such as 5 for "5". Blank text may be null.
   */
  static <T> @Nullable T scalar(Object json, Class<T> type) {
    return type.cast(type.isInstance(json) ? json : Json.convert(json, type));
  }

  static List<String> marked(@Nullable List<String> names, String name, boolean mark) {
    TreeSet<String> changed = new TreeSet<>(names == null ? List.of() : names);
    if (mark) {
      changed.add(name);
    } else {
      changed.remove(name);
    }
    return List.copyOf(changed);
  }

  /**
   * Builds a deserialized model again. That repeats its checks, and moves a property that the spec
   * has gained since out of the unknown ones.
   */
  static <B> Object restored(
      Object stored,
      B builder,
      Map<String, @Nullable Object> unknown,
      BiFunction<B, Map<String, @Nullable Object>, Object> buildWithUnknown)
      throws InvalidObjectException {
    Map<String, @Nullable Object> stillUnknown = new LinkedHashMap<>(unknown);
    Map<String, @Nullable Object> gained = new LinkedHashMap<>();
    for (Property property : Property.allOf(Json.MAPPER.constructType(stored.getClass()))) {
      if (unknown.containsKey(property.name()) && property.isNullIn(stored)) {
        gained.put(property.name(), stillUnknown.remove(property.name()));
      }
    }
    try {
      Json.fill(builder, gained);
      return buildWithUnknown.apply(builder, stillUnknown);
    } catch (IllegalArgumentException e) {
      String name = stored.getClass().getSimpleName();
      throw new InvalidObjectException(
          "The stored " + name + " does not fit the spec: " + e.getMessage());
    }
  }

  /** Copies nested lists and maps, whose items must not be null. */
  static <T extends @Nullable Object> T copy(T value, String name) {
    return value == null ? value : Unmodifiable.copy(value, item -> nonNullItem(item, name));
  }

  private static Object nonNullItem(@Nullable Object item, String name) {
    if (item == null) {
      throw new IllegalArgumentException(name + " holds a null");
    }
    return item;
  }

  /** Copies free-form JSON, which may hold nulls. */
  static <T extends @Nullable Object> T copyJson(T value) {
    return Unmodifiable.copy(value, item -> item);
  }

  static Map<String, @Nullable Object> unknown(@Nullable Map<String, @Nullable Object> values) {
    return values == null || values.isEmpty() ? Collections.emptyMap() : copyJson(values);
  }
}
