package io.dslogins.build.spec;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.NumericNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Iterables;
import io.swagger.v3.core.util.Json;
import java.util.List;
import java.util.Map;

/** Merges keywords so that the limits of all the parts hold. The generator keeps only the last. */
public final class AllOf {
  /** While parts are merged, an exclusive bound is a number, as in OpenAPI 3.1. */
  public static final Map<String, String> EXCLUSIVE =
      Map.of("minimum", "exclusiveMinimum", "maximum", "exclusiveMaximum");

  private AllOf() {}

  /** Takes the parts with the most specific last. The result shares their inner schemas. */
  public static ObjectNode merge(List<JsonNode> parts) {
    ObjectNode all = Json.mapper().createObjectNode();
    parts.forEach(part -> part.forEachEntry((key, value) -> add(all, key, value)));
    all.remove(List.of("$ref", "allOf", "x-docs-only"));
    for (var bound : EXCLUSIVE.entrySet()) {
      if (all.get(bound.getValue()) instanceof NumericNode exclusive) {
        add(all, bound.getKey(), exclusive);
        all.put(bound.getValue(), all.get(bound.getKey()).equals(exclusive));
      }
    }
    return all;
  }

  /** Returns a schema that a value meets if it meets both of these. */
  static JsonNode both(JsonNode a, JsonNode b) {
    if (a.equals(b) || a.isBoolean() || b.isBoolean()) {
      return a.equals(BooleanNode.FALSE) || b.booleanValue() ? a : b;
    }
    ObjectNode both = Json.mapper().createObjectNode();
    both.putArray("allOf").add(a).add(b);
    return both;
  }

  private static void add(ObjectNode all, String key, JsonNode value) {
    all.set(key, all.has(key) ? combine(key, all.get(key), value) : value);
  }

  private static JsonNode combine(String key, JsonNode a, JsonNode b) {
    int order = a.decimalValue().compareTo(b.decimalValue());
    return switch (key) {
      case "minLength", "minItems", "minimum", "exclusiveMinimum" -> order > 0 ? a : b;
      case "maxLength", "maxItems", "maximum", "exclusiveMaximum" -> order < 0 ? a : b;
      case "deprecated" -> b;
      case "type" -> a.asText().equals("integer") ? a : b;
      case "required", Keys.NOT ->
          Json.mapper().valueToTree(ImmutableSet.copyOf(Iterables.concat(a, b)));
      case "enum" -> b.<ArrayNode>deepCopy().removeIf(value -> !Iterables.contains(a, value));
      case "items", "additionalProperties" -> both(a, b);
      case Keys.PATTERNS -> a.<ObjectNode>deepCopy().setAll((ObjectNode) b);
      case "properties" -> {
        ObjectNode all = a.deepCopy();
        b.forEachEntry((name, each) -> all.set(name, both(a.has(name) ? a.get(name) : each, each)));
        yield all;
      }
      // A flag such as readOnly holds if any part sets it, and the last part's notes win.
      default -> a.booleanValue() ? a : b;
    };
  }
}
