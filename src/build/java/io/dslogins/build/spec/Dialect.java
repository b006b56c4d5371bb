package io.dslogins.build.spec;

import static io.dslogins.build.spec.SpecWalk.ruleOf;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.collect.Lists;
import io.dslogins.build.text.JavaNames;
import java.util.List;

/**
 * Spells each keyword the one way that the generator reads without loss. Its own rules for OpenAPI
 * 3.1 drop an untyped {@code const} and some members of a type list, so 3.1 is spelt as 3.0.
 */
public record Dialect(SpecReader files) implements SpecWalk.Visitor {
  public static final String JSON = "application/json";

  /** The media types that the client can use, the best first. */
  private static final List<String> JSON_TYPES =
      List.of("(?i)application/json", "(?i)[^*]+[+/]json", "(\\*|application)/\\*");

  /** Also gives a part its place for messages, and a schema the title that names its class. */
  @Override
  public void visit(ObjectNode node, String kind, String name) {
    if (kind.matches("operation|parameter|header|media|schema")
        && files.origins.containsKey(node)) {
      node.put(Keys.PLACE, files.placeOf(node, ""));
    }
    if (kind.equals("schema")) {
      respellValues(node);
      respellLimits(node);
      respellUnions(node.put("title", name));
      if (node.has("discriminator") && !node.has("oneOf")) {
        node.set(Keys.PARENT, node.get(Keys.PLACE));
      }
    } else if (kind.equals("content")) {
      keepOnlyJson(node);
    } else if (node.get("parameters") instanceof ArrayNode parameters) {
      parameters.removeIf(Dialect::isLeftOut);
    }
    node.removeNulls().properties().removeIf(e -> ruleOf(kind, e.getKey()).equals("ignored"));
  }

  /**
   * OpenAPI ignores three headers, and a parameter that the lint refused would trip the generator.
   */
  private static boolean isLeftOut(JsonNode parameter) {
    String id = parameter.path("in").asText() + " " + parameter.path("name").asText();
    return id.matches("(?i)header (accept|content-type|authorization)| .*|\\w+ ");
  }

  /** Content with no JSON stays, because a filter may leave its operation out. */
  private static void keepOnlyJson(ObjectNode content) {
    List<String> offered = Lists.newArrayList(content.fieldNames());
    for (String pattern : JSON_TYPES) {
      for (String type : offered) {
        String plain = type.replaceFirst("\\s*;.*", "");
        if (plain.matches(pattern) && content.get(type) instanceof ObjectNode media) {
          content.removeAll().set(JSON, media);
          String sent = type.replaceFirst("(?i)charset=[^;]*", "charset=utf-8");
          media.put(Keys.CONTENT_TYPE, plain.contains("*") ? JSON : sent);
          boolean isChoice = offered.size() > 1 || plain.contains("+");
          media.put(Keys.ACCEPT, isChoice ? plain.replaceFirst(".*\\*", JSON) : "");
          media.putIfAbsent("schema", media.objectNode());
          return;
        }
      }
    }
  }

  private static void respellValues(ObjectNode schema) {
    if (schema.has("const")) {
      schema.putArray("enum").add(schema.get("const"));
    }
    if (schema.path("examples").has(0)) {
      schema.putIfAbsent("example", schema.at("/examples/0"));
    }
    for (JsonNode name : requireNonNullElse(schema.remove("x-enum-varnames"), schema.nullNode())) {
      schema.withArray("x-enum-varnames").add(JavaNames.constant(name.asText()));
    }
    // A default is only shown, and the generator throws on one that it cannot read.
    if (schema.hasNonNull("default")) {
      JsonNode value = schema.get("default");
      schema.put(Keys.DEFAULT, value.isTextual() ? value.asText() : value.toString());
    }
    if (schema.path("unevaluatedProperties").isBoolean()) {
      schema.putIfAbsent("additionalProperties", schema.get("unevaluatedProperties"));
    }
    // Properties that match a pattern are allowed, and the items of a tuple differ in type.
    if (schema.has("patternProperties") || schema.has("prefixItems")) {
      schema.remove(List.of("additionalProperties", "items"));
    }
  }

  /** Gives the limits the forms in which the parts of an allOf add up. */
  private static void respellLimits(ObjectNode schema) {
    for (var bound : AllOf.EXCLUSIVE.entrySet()) {
      if (schema.get(bound.getValue()) instanceof BooleanNode flag) {
        schema.set(bound.getValue(), flag.booleanValue() ? schema.get(bound.getKey()) : null);
      }
    }
    if (schema.has("pattern")) {
      schema.putObject(Keys.PATTERNS).set(schema.get("pattern").asText(), schema.get(Keys.PLACE));
    }
    schema.at("/not/enum").forEach(value -> schema.withArray(Keys.NOT).add(value.asText()));
  }

  /** Makes a oneOf of an anyOf and of a type list, and takes null out of them. */
  private static void respellUnions(ObjectNode schema) {
    if (schema.has("oneOf")) {
      schema.put(Keys.EXCLUSIVE, true).remove("anyOf");
    } else if (schema.has("anyOf")) {
      schema.set("oneOf", schema.remove("anyOf"));
    }
    if (schema.get("oneOf") instanceof ArrayNode variants
        && variants.valueStream().anyMatch(Dialect::isNull)) {
      schema.put("nullable", true);
      if (variants.removeIf(Dialect::isNull).size() == 1) {
        schema.withArray("allOf").add(schema.remove("oneOf").get(0));
      }
    }
    if (schema.get("type") instanceof ArrayNode || schema.path("type").asText().equals("null")) {
      respellTypes(schema, schema.remove("type"));
    }
  }

  private static void respellTypes(ObjectNode schema, JsonNode given) {
    List<JsonNode> types =
        given.valueStream().filter(type -> !type.asText().equals("null")).toList();
    if (!given.isArray() || types.size() < given.size()) {
      schema.put("nullable", true);
    }
    if (types.size() == 1) {
      schema.set("type", types.get(0));
    } else if (!schema.has("oneOf")) {
      types.forEach(type -> schema.withArray("oneOf").addObject().set("type", type));
    }
  }

  private static boolean isNull(JsonNode schema) {
    return schema.path("type").asText().equals("null")
        || schema.path("const").isNull()
        || schema.path("enum").toString().equals("[null]");
  }
}
