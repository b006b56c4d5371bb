// Generated from openapi/logins.yaml. Change the spec or a template, not this file.

package io.dslogins.api;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonValue;
import feign.Param;
import java.lang.reflect.Field;
import java.math.BigDecimal;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.time.OffsetDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import io.dslogins.model.NotSent;
import org.jspecify.annotations.Nullable;

/**
 * Spells parameters as the spec does, for the generated interfaces. It is public only because Feign
 * and the client have to reach it.
 */
public final class WireFormat implements Param.Expander {
  private final Map<String, List<String>> values = new LinkedHashMap<>();

  /** Feign calls this. */
  public WireFormat() {}

  /** Percent-encodes a value. Feign leaves alone what looks encoded, so "%41" would arrive as "A". */
  @Override
  public String expand(Object value) {
    return URLEncoder.encode(text(value), StandardCharsets.UTF_8)
        .replace("+", "%20")
        .replace("*", "%2A");
  }

  /** Returns a single value as text, or a list as its items with commas between them. */
  public static String text(Object value) {
    if (value instanceof String text) {
      return text;
    } else if (value instanceof OffsetDateTime time) {
      return DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(time);
    } else if (value instanceof BigDecimal number) {
      return number.toPlainString();
    }
    Object plain = plain(value);
    if (plain instanceof List<?> list) {
      return joined("A list", ",", list);
    }
    return plain == value || plain instanceof Map ? value.toString() : text(plain);
  }

  static WireFormat values() {
    return new WireFormat();
  }

  Map<String, List<String>> toMap() {
    return values;
  }

  WireFormat header(String name, @Nullable Object value) {
    if (value != null) {
      values.put(name, List.of(text(value)));
    }
    return this;
  }

  /** Adds a query value in the style "form" or "deepObject", or with the style between its items. */
  WireFormat query(String name, String style, @Nullable Object given) {
    Object value = given == null ? null : plain(given);
    boolean deep = style.equals("deepObject");
    boolean exploded = deep || style.equals("form");
    if (value instanceof Map<?, ?> map && exploded) {
      map.forEach((key, item) -> query(deep ? name + "[" + key + "]" : "" + key, style, inner(name, deep, item)));
    } else if (value instanceof Map<?, ?> map) {
      List<Object> pairs = new ArrayList<>();
      map.forEach((key, item) -> Collections.addAll(pairs, key, inner(name, false, item)));
      query(name, style, pairs);
    } else if (value instanceof List<?> list && exploded) {
      for (int i = 0; i < filled(name, list).size(); i++) {
        Object item = inner(name, deep, list.get(i));
        query(item instanceof Map ? name + "[" + i + "]" : name, style, item);
      }
    } else if (value != null) {
      Object single = value instanceof List<?> list ? joined(name, style, list) : value;
      values.computeIfAbsent(expand(name), key -> new ArrayList<>()).add(expand(single));
    }
    return this;
  }

  static int intOr(@Nullable Number value, int otherwise) {
    return value == null ? otherwise : Math.toIntExact(value.longValue());
  }

  @SuppressWarnings("unchecked") // A list stays a list, and a map a map.
  static <T extends @Nullable Object> T copy(T value) {
    if (value instanceof Map<?, ?> map) {
      return (T) Collections.unmodifiableMap(new LinkedHashMap<>(map));
    }
    return value instanceof List<?> list ? (T) list.stream().toList() : value;
  }

  private static @Nullable Object inner(String name, boolean deep, @Nullable Object item) {
    Object plain = item == null ? null : plain(item);
    if (plain instanceof Map && !deep) {
      throw new IllegalArgumentException(name + " holds an object, which its style cannot send.");
    }
    return plain;
  }

  private static String joined(String name, String separator, List<?> list) {
    List<String> items = filled(name, list).stream().map(WireFormat::text).toList();
    if (items.stream().anyMatch(item -> item.contains(separator))) {
      throw new IllegalArgumentException(
          name + " has an item with \"" + separator + "\", which the server would split.");
    }
    return String.join(separator, items);
  }

  /** Feign would drop what is empty, and a filter that is dropped matches everything. */
  private static List<?> filled(String name, List<?> list) {
    if (list.isEmpty() || list.stream().anyMatch(item -> item == null || item.equals(""))) {
      throw new IllegalArgumentException(
          name + " must not be empty, or hold a null or an empty string.");
    }
    return list;
  }

  /** Returns a model as a map of what is set, a union as its value, and anything else as it is. */
  private static Object plain(Object value) {
    if (!value.getClass().getPackageName().equals("io.dslogins.model")) {
      return value;
    }
    Map<Object, Object> properties = null;
    for (Field field : value.getClass().getDeclaredFields()) {
      JsonProperty property = field.getAnnotation(JsonProperty.class);
      Object held = field.isAnnotationPresent(NotSent.class) ? null : read(field, value);
      if (held != null && field.isAnnotationPresent(JsonValue.class)) {
        return plain(held);
      } else if (property != null || field.getName().equals("unknownProperties")) {
        properties = properties == null ? new LinkedHashMap<>() : properties;
        if (held != null) {
          properties.putAll(property == null ? (Map<?, ?>) held : Map.of(property.value(), held));
        }
      }
    }
    return properties == null ? value : properties;
  }

  private static @Nullable Object read(Field field, Object owner) {
    try {
      field.setAccessible(true);
      return field.get(owner);
    } catch (IllegalAccessException e) {
      throw new LinkageError("Cannot read " + field, e);
    }
  }
}
