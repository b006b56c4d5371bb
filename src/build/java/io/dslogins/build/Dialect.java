package io.dslogins.build;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Spells a spec the one way that the generator reads without loss. Its own rules for OpenAPI 3.1
 * drop an untyped {@code const} and some members of a type list, so 3.1 is spelt as 3.0. Each part
 * also gets its place for messages, and each schema the title that names its class.
 */
final class Dialect {
  private final SpecFiles files;
  private final Set<JsonNode> done = Collections.newSetFromMap(new IdentityHashMap<>());

  private Dialect(SpecFiles files) {
    this.files = files;
  }

  static String rewrite(ObjectNode root, SpecFiles files) {
    SpecWalk.walk(root, "root", "", new Dialect(files)::visit);
    return root.put("openapi", "3.0.3").toString();
  }

  private void visit(ObjectNode node, String kind, String name) {
    if (kind.equals("other") || !done.add(node)) {
      return;
    }
    // Editors write this note, which to the generator would mean "skip".
    node.remove("x-internal");
    if (kind.equals("schema")) {
      if (node.size() == 1 && node.has("$ref")) {
        return;
      }
      node.put("x-place", placeOf(node));
      respellValues(node);
      respellStructure(node);
      node.put("title", name);
    }
    List<String> keys = Text.wordsOf(requireNonNull(SpecLint.READ.get(kind)));
    node.properties().removeIf(e -> !keys.contains(e.getKey()) && !e.getKey().startsWith("x-"));
    node.put("x-place", placeOf(node)).put("x-position", done.size());
  }

  /** A part that was made here has the place of the one that it was made from. */
  private String placeOf(JsonNode node) {
    return node.path("x-place").asText(files.placeOf(node, ""));
  }

  private static void respellValues(ObjectNode schema) {
    if (schema.has("const")) {
      schema.putArray("enum").add(schema.remove("const"));
    }
    if (!schema.has("example") && schema.path("examples").has(0)) {
      schema.set("example", schema.at("/examples/0"));
    }
    for (String bound : List.of("Minimum", "Maximum")) {
      String inclusive = bound.toLowerCase(Locale.ROOT);
      JsonNode exclusive = schema.path("exclusive" + bound);
      if (exclusive.isNumber()) {
        int order = exclusive.decimalValue().compareTo(schema.path(inclusive).decimalValue());
        boolean binds =
            !schema.has(inclusive) || (bound.equals("Minimum") ? order >= 0 : order <= 0);
        schema
            .put("exclusive" + bound, binds)
            .set(inclusive, binds ? exclusive : schema.get(inclusive));
      }
    }
    // These two are lists, because the parts of an allOf add up.
    if (schema.has("pattern")) {
      schema.putArray("x-patterns").add(schema.get("pattern").asText());
    }
    schema.at("/not/enum").forEach(value -> schema.withArray("x-not").add(value.asText()));
    schema.remove("not");
    if (schema.at("/unevaluatedProperties").isBoolean() && !schema.has("additionalProperties")) {
      schema.set("additionalProperties", schema.get("unevaluatedProperties"));
    }
    // Properties that match a pattern are allowed, and the items of a tuple differ in type.
    if (schema.has("patternProperties") || schema.has("prefixItems")) {
      schema.remove(List.of("additionalProperties", "items"));
    }
  }

  private static void respellStructure(ObjectNode schema) {
    if (schema.has("$ref")) {
      schema.withArray("allOf").insertObject(0).set("$ref", schema.remove("$ref"));
    }
    if (schema.get("type") instanceof ArrayNode types) {
      removeNulls(schema, types, type -> type.asText().equals("null"));
      schema.remove("type");
      if (types.size() == 1) {
        schema.set("type", types.get(0));
      } else if (!schema.has("anyOf") && !schema.has("oneOf")) {
        ObjectNode keywords =
            schema
                .objectNode()
                .<ObjectNode>setAll(schema)
                .without(List.of("nullable", "x-java-name"));
        schema.remove(List.of("items", "properties", "required", "additionalProperties", "enum"));
        types.forEach(
            type ->
                schema
                    .withArray("anyOf")
                    .addObject()
                    .<ObjectNode>setAll(keywords)
                    .set("type", type));
      }
    }
    for (String key : List.of("oneOf", "anyOf")) {
      if (schema.get(key) instanceof ArrayNode variants) {
        if (removeNulls(schema, variants, Dialect::isNullSchema) && variants.size() == 1) {
          schema.withArray("allOf").add(schema.remove(key).get(0));
          continue;
        }
        for (JsonNode variant : variants) {
          if (variant.has("$ref")) {
            ((ObjectNode) variant)
                .put("x-variant", variant.get("$ref").asText().replaceAll(".*/", ""));
          }
        }
      }
    }
    String type = typeOf(schema);
    if (schema.has("enum") && !type.matches("string|integer")) {
      schema.remove("enum");
    }
    if (!type.equals("object") || schema.path("properties").isEmpty()) {
      schema.remove("properties");
    }
    schema.remove(type.equals("array") ? "additionalProperties" : "items");
    schema.path("properties").properties().stream()
        .filter(property -> property.getValue().isBoolean())
        .forEach(property -> property.setValue(schema.objectNode()));
    if (type.equals("array") && !schema.path("items").isObject()) {
      schema.putObject("items");
    }
    if (type.equals("null")) {
      schema.put("nullable", true).remove("type");
    } else if (!type.isEmpty()) {
      schema.put("type", type);
    }
  }

  private static String typeOf(JsonNode schema) {
    if (schema.has("type")) {
      return schema.get("type").asText();
    } else if (schema.has("items")) {
      return "array";
    } else if (schema.has("properties") || schema.path("additionalProperties").isObject()) {
      return "object";
    }
    String values = schema.path("enum").toString().replaceAll(",?null(?=[,\\]])", "");
    return values.matches("\\[,?\".*\"]")
        ? "string"
        : values.matches("\\[[-\\d,]+]") ? "integer" : "";
  }

  private static boolean isNullSchema(JsonNode schema) {
    return schema.path("type").asText().equals("null")
        || schema.path("const").isNull()
        || schema.path("enum").toString().equals("[null]");
  }

  private static boolean removeNulls(
      ObjectNode schema, ArrayNode list, Predicate<JsonNode> isNull) {
    int size = list.size();
    if (list.removeIf(isNull).size() < size) {
      schema.put("nullable", true);
    }
    return list.size() < size;
  }
}
