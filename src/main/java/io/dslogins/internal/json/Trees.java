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
public final class Trees {
  private Trees() {}

  /**
   * Reads maps, lists and scalars as a value of this type, by the rules for a reply's data.
   *
   * @throws IllegalArgumentException if they are not one
   */
  public static @Nullable Object convert(Object json, Type type) {
    JavaType target = MAPPER.constructType(type);
    try {
      return bind(OddShapes.mendData(MAPPER.valueToTree(json), target), target);
    } catch (ReadFault fault) {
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
    JsonNode tree = OddShapes.mendData(MAPPER.valueToTree(properties), MAPPER.constructType(model));
    try {
      MAPPER.readerForUpdating(builder).readValue(tree);
    } catch (IOException e) {
      throw new IllegalArgumentException(ReadFault.ofBinding(e, tree).describeAt(""));
    }
  }

  public static @Nullable Object bind(JsonNode tree, JavaType type) throws ReadFault {
    try {
      return MAPPER.treeToValue(tree, type);
    } catch (JsonProcessingException | IllegalArgumentException e) {
      throw ReadFault.ofBinding(e, tree);
    }
  }
}
