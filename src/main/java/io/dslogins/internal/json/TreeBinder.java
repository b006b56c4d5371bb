package io.dslogins.internal.json;

import static io.dslogins.internal.json.Json.MAPPER;
import static io.dslogins.internal.json.JsonNormalizer.normalize;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectReader;
import java.io.IOException;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Binds JSON that is in memory already. */
public final class TreeBinder {
  private TreeBinder() {}

  /**
   * Reads maps, lists and scalars as a value of this type, by the rules for a reply's data.
   *
   * @throws IllegalArgumentException if they are not one
   */
  public static @Nullable Object convert(Object json, Type type) {
    JavaType target = MAPPER.constructType(type);
    try {
      return bind(normalize(MAPPER.valueToTree(json), target, List.of()), target);
    } catch (JsonReadException fault) {
      throw new IllegalArgumentException(fault.getMessage());
    }
  }

  /**
   * Sets these properties in the builder of a model, by the same rules.
   *
   * @throws IllegalArgumentException if one does not fit
   */
  public static void fill(
      Object builder, Class<?> model, Map<String, ? extends @Nullable Object> properties) {
    JsonNode tree =
        normalize(MAPPER.valueToTree(properties), MAPPER.constructType(model), List.of());
    try {
      read(MAPPER.readerForUpdating(builder), tree);
    } catch (JsonReadException fault) {
      throw new IllegalArgumentException(fault.describeAt(""));
    }
  }

  public static @Nullable Object bind(JsonNode tree, JavaType type) throws JsonReadException {
    return read(MAPPER.readerFor(type), tree);
  }

  private static @Nullable Object read(ObjectReader reader, JsonNode tree)
      throws JsonReadException {
    JsonParser parser = MAPPER.treeAsTokens(tree);
    try {
      return reader.readValue(parser);
    } catch (IOException | IllegalArgumentException e) {
      throw JsonReadException.ofBinding(e, tree, parser.getParsingContext().pathAsPointer());
    }
  }
}
