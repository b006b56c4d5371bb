package io.dslogins.internal.json;

import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.time.temporal.Temporal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Rewrites unusual JSON into the shape that the mapper expects. docs/client.md lists the rules
 * under "Odd replies". What no rule fits is left for the mapper to refuse.
 */
public final class JsonNormalizer {
  private JsonNormalizer() {}

  /** An object may come wrapped in an array of one. */
  public static JsonNode unwrapped(JsonNode node) {
    return node.isArray() && node.size() == 1 ? node.get(0) : node;
  }

  /**
   * Normalizes a value and all that it holds.
   *
   * @param toData the properties that lead on to the reply's data. It is empty for the data or an
   *     item of it, and null for anything nested in those or beside them.
   */
  public static JsonNode normalize(JsonNode node, JavaType type, @Nullable List<String> toData) {
    boolean isList = type.isCollectionLikeType() || type.isArrayType();
    if (isList && numericKeysAsList(node) instanceof ArrayNode list) {
      for (int i = 0; i < list.size(); i++) {
        list.set(
            i, normalize(list.get(i), type.getContentType(), toData == null ? null : List.of()));
      }
      return list;
    } else if (type.isMapLikeType() && node instanceof ObjectNode map) {
      map.properties()
          .forEach(each -> each.setValue(normalize(each.getValue(), type.getContentType(), null)));
    } else if (!Property.allOf(type).isEmpty() && unwrapped(node) instanceof ObjectNode object) {
      normalizeProperties(object, type, toData);
      return object;
    } else if (type.hasRawClass(String.class) && node.isNumber()) {
      return TextNode.valueOf(node.asText());
    }
    return node;
  }

  private static void normalizeProperties(
      ObjectNode object, JavaType type, @Nullable List<String> toData) {
    for (Property property : Property.allOf(type)) {
      JsonNode value = object.path(property.name());
      List<String> rest =
          toData != null && toData.indexOf(property.name()) == 0
              ? toData.subList(1, toData.size())
              : null;
      if (standsForAbsent(value, property)) {
        object.putNull(property.name());
      } else if (!value.isMissingNode()) {
        object.set(property.name(), normalize(value, property.type(), rest));
      }
    }
    if (toData == null) {
      fillMissingId(object, type);
    } else if (!toData.isEmpty()) {
      fillEmptyData(object, type);
    }
  }

  /** PHP writes a list that has gaps as an object with numeric keys. */
  private static JsonNode numericKeysAsList(JsonNode node) {
    boolean isKeyedList =
        node.isObject()
            && !node.isEmpty()
            && node.properties().stream().allMatch(each -> each.getKey().matches("\\d+"));
    if (!isKeyedList) {
      return node;
    }
    ArrayNode list = Json.MAPPER.createArrayNode();
    node.forEach(list::add);
    return list;
  }

  /** PHP writes false or [] for an object or a time that is absent. */
  private static boolean standsForAbsent(JsonNode value, Property property) {
    JavaType type = property.type();
    boolean isFalseOrEmpty =
        value.equals(BooleanNode.FALSE) || (value.isArray() && value.isEmpty());
    return isFalseOrEmpty
        && !property.isRequired()
        && (type.isMapLikeType()
            || type.isTypeOrSubTypeOf(Temporal.class)
            || !Property.allOf(type).isEmpty());
  }

  /** A nested object is still of use without its ID. */
  private static void fillMissingId(ObjectNode object, JavaType type) {
    Property.allOf(type).stream()
        .filter(
            each ->
                each.isRequired() && each.type().hasRawClass(String.class) && each.isNamedLikeId())
        .findFirst()
        .filter(id -> !object.hasNonNull(id.name()))
        .ifPresent(id -> object.put(id.name(), ""));
  }

  /** A total of 0 says that a list which is null is empty. */
  private static void fillEmptyData(ObjectNode reply, JavaType type) {
    boolean isList =
        Property.named("data", type).filter(data -> data.type().isCollectionLikeType()).isPresent();
    boolean totalIsZero = reply.at("/meta/paginate/total").asText().matches("0(\\.0*)?");
    if (isList && totalIsZero && !reply.hasNonNull("data")) {
      reply.putArray("data");
    }
  }
}
