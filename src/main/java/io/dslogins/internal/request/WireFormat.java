package io.dslogins.internal.request;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import feign.Param;
import io.dslogins.error.InvalidArgumentException;
import io.dslogins.internal.json.Json;
import io.dslogins.internal.json.Scalars;
import io.dslogins.internal.json.Unmodifiable;
import io.dslogins.internal.spec.NotSent;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Spells parameters as the spec does, for the generated interfaces. */
public final class WireFormat implements Param.Expander {
  /** Turns a model into a map of what is sent. The JVM loads this only for an encoded method. */
  private static final class Sending {
    static final ObjectMapper MAPPER =
        Json.leavingOut(NotSent.class).disable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS);
  }

  private final Map<String, List<String>> values = new LinkedHashMap<>();

  /**
   * Percent-encodes a value. Feign leaves alone what looks encoded, so "%41" would arrive as "A".
   */
  @Override
  public String expand(Object value) {
    return URLEncoder.encode(text(value), StandardCharsets.UTF_8)
        .replace("+", "%20")
        .replace("*", "%2A");
  }

  /**
   * Percent-encodes each item of a list.
   *
   * @param separator what will stand between the items, or "" if the name is repeated for each
   */
  public List<String> expandEach(String name, String separator, List<?> list) {
    return textsOf(name, separator, list).stream().map(this::expand).toList();
  }

  /** Returns a single value as text, or a list as its items with commas between them. */
  public static String text(Object value) {
    if (value instanceof String text) {
      return text;
    } else if (value instanceof List<?> list) {
      return String.join(",", textsOf("A list", ",", list));
    }
    Object inner = Json.wrappedBy(value);
    return inner == null ? Scalars.text(value) : text(inner);
  }

  public Map<String, List<String>> toMap() {
    return values;
  }

  public WireFormat header(String name, @Nullable Object value) {
    if (value != null) {
      values.put(name, List.of(text(value)));
    }
    return this;
  }

  /**
   * Adds a query value in the style "form" or "deepObject", or with the style between its items.
   */
  public WireFormat query(String name, String style, @Nullable Object value) {
    Object plain = Sending.MAPPER.convertValue(value, Object.class);
    switch (style) {
      case "deepObject" -> addDeep(name, plain);
      case "form" -> addExploded(name, plain);
      default -> addJoined(name, style, plain);
    }
    return this;
  }

  private void addDeep(String name, @Nullable Object value) {
    if (value instanceof Map<?, ?> map) {
      map.forEach((key, item) -> addDeep(name + "[" + key + "]", item));
    } else if (value instanceof List<?> list) {
      for (int i = 0; i < filled(name, list).size(); i++) {
        addDeep(list.get(i) instanceof Map ? name + "[" + i + "]" : name, list.get(i));
      }
    } else {
      add(name, value);
    }
  }

  private void addExploded(String name, @Nullable Object value) {
    if (value instanceof Map<?, ?> map) {
      map.forEach((key, item) -> addExploded("" + key, flat(name, item)));
    } else if (value instanceof List<?> list) {
      textsOf(name, "", list).forEach(item -> add(name, item));
    } else {
      add(name, value);
    }
  }

  private void addJoined(String name, String separator, @Nullable Object value) {
    if (value instanceof Map<?, ?> map) {
      List<@Nullable Object> pairs = new ArrayList<>();
      map.forEach((key, item) -> Collections.addAll(pairs, key, item));
      addJoined(name, separator, pairs);
    } else if (value instanceof List<?> list) {
      add(name, String.join(separator, textsOf(name, separator, list)));
    } else {
      add(name, value);
    }
  }

  private void add(String name, @Nullable Object value) {
    if (value != null) {
      values.computeIfAbsent(expand(name), key -> new ArrayList<>()).add(expand(value));
    }
  }

  public static int intOr(@Nullable Number value, int otherwise) {
    return value == null ? otherwise : Math.toIntExact(value.longValue());
  }

  public static <T extends @Nullable Object> T copy(T value) {
    return Unmodifiable.copy(value, item -> item);
  }

  private static List<String> textsOf(String name, String separator, List<?> list) {
    List<String> items = filled(name, list).stream().map(item -> text(flat(name, item))).toList();
    if (!separator.isEmpty() && items.stream().anyMatch(item -> item.contains(separator))) {
      throw new InvalidArgumentException(
          name + " has an item with \"" + separator + "\", which the server would split.");
    }
    return items;
  }

  private static <T extends @Nullable Object> T flat(String name, T item) {
    if (item instanceof Map) {
      throw new InvalidArgumentException(name + " holds an object, which its style cannot send.");
    }
    return item;
  }

  /** Feign would drop what is empty, and a filter that is dropped matches everything. */
  private static List<?> filled(String name, List<?> list) {
    if (list.isEmpty() || list.stream().anyMatch(item -> item == null || item.equals(""))) {
      throw new InvalidArgumentException(
          name + " must not be empty, or hold a null or an empty string.");
    }
    return list;
  }
}
