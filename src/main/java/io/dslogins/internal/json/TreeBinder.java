package io.dslogins.internal.json;

import static io.dslogins.internal.json.Json.MAPPER;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.lang.reflect.Type;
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
      return bind(JsonNormalizer.normalizeData(MAPPER.valueToTree(json), target), target);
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
        JsonNormalizer.normalizeData(MAPPER.valueToTree(properties), MAPPER.constructType(model));
    try {
      MAPPER.readerForUpdating(builder).readValue(tree);
    } catch (IOException e) {
      throw new IllegalArgumentException(JsonReadException.ofBinding(e, tree).describeAt(""));
    }
  }

  public static @Nullable Object bind(JsonNode tree, JavaType type) throws JsonReadException {
    try {
      return MAPPER.treeToValue(tree, type);
    } catch (JsonProcessingException | IllegalArgumentException e) {
      throw JsonReadException.ofBinding(e, tree);
    }
  }
}
