// Generated from openapi/logins.yaml. Change the spec or a template, not this file.

package io.dslogins.model;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonValue;
import io.dslogins.internal.json.PartialList;
import java.io.InvalidObjectException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** The checks and copies that keep a model valid and immutable. */
final class Values {
  /** Stands for a null that is written, where a Java null would be left out. */
  static final Object JSON_NULL = new JsonNull();

  private static final class JsonNull {
    @JsonValue private final @Nullable Object value = null;
  }

  /** The JVM loads this class, and so the service, only when a conversion is needed. */
  private static final class Service {
    static final ModelConverter CONVERTER =
        ServiceLoader.load(ModelConverter.class, Values.class.getClassLoader())
            .findFirst()
            .orElseThrow(() -> new java.lang.LinkageError("The jar has lost its META-INF/services folder."));
  }

  private Values() {}

  static <T> T required(@Nullable T value, String name) {
    if (value == null) {
      throw new IllegalArgumentException(name + " is missing");
    }
    return value;
  }

  static List<String> marked(@Nullable List<String> names, String name, boolean mark) {
    TreeSet<String> changed = new TreeSet<>(names == null ? List.of() : names);
    boolean unused = mark ? changed.add(name) : changed.remove(name);
    return List.copyOf(changed);
  }

  static @Nullable Object convert(Object json, Type type) {
    return Service.CONVERTER.convert(json, type);
  }

  /**
   * Builds a deserialized model again. That repeats its checks, and moves a property that the spec
   * has gained since out of the unknown ones.
   */
  @SuppressWarnings("unchecked") // The constructor is the model's own.
  static <T> T restored(T stored, Map<String, @Nullable Object> storedUnknown)
      throws InvalidObjectException {
    Constructor<?> creator =
        Arrays.stream(stored.getClass().getDeclaredConstructors())
            .filter(each -> each.isAnnotationPresent(JsonCreator.class))
            .findFirst()
            .orElseThrow();
    Map<String, @Nullable Object> unknown = new LinkedHashMap<>(storedUnknown);
    Map<String, @Nullable Object> known = new HashMap<>();
    try {
      for (Field field : stored.getClass().getDeclaredFields()) {
        JsonProperty property = field.getAnnotation(JsonProperty.class);
        if (property != null) {
          field.setAccessible(true);
          Object json = field.get(stored) == null ? unknown.remove(property.value()) : null;
          known.put(
              property.value(),
              json == null ? field.get(stored) : convert(json, field.getGenericType()));
        }
      }
      creator.setAccessible(true);
      return (T)
          creator.newInstance(
              Arrays.stream(creator.getParameters())
                  .map(parameter -> parameter.getAnnotation(JsonProperty.class))
                  .map(property -> property == null ? unknown : known.get(property.value()))
                  .toArray());
    } catch (java.lang.ReflectiveOperationException | IllegalArgumentException e) {
      if (e.getCause() instanceof java.lang.Error error) {
        throw error;
      }
      throw new InvalidObjectException(
          "The stored "
              + stored.getClass().getSimpleName()
              + " does not fit the spec: "
              + (e.getCause() == null ? e : e.getCause()).getMessage());
    }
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
    // A list with unreadable items left out knows its gaps, which a copy would forget.
    if (value instanceof List<?> list && !(value instanceof PartialList)) {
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
    // Testing for a class is quick, but testing a model for the two interfaces is not.
    boolean isModel = item != null && item.getClass().getPackageName().equals("io.dslogins.model");
    return isModel ? item : deepCopy(item, nullFreeName);
  }
}
