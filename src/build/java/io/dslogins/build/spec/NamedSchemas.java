package io.dslogins.build.spec;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Answers what a schema means together with the named schemas that it refers to or extends. */
public record NamedSchemas(JsonNode written) {
  private static final int DEEPEST = 100;

  public static boolean isClass(JsonNode schema) {
    return Stream.of("properties", "enum", "oneOf").anyMatch(key -> !schema.path(key).isEmpty());
  }

  /** Returns the name that a schema refers to, or "" if it is no reference. */
  public static String nameIn(JsonNode schema) {
    return schema.path("$ref").asText().replace(Bundle.SCHEMAS, "");
  }

  /** Returns every schema whose keywords apply to this one, the most specific last. */
  public List<JsonNode> partsOf(JsonNode schema, int depth) {
    if (depth > DEEPEST) {
      throw new BuildFailure("this schema is made of itself; name it, and use it in a property");
    }
    List<JsonNode> parts = new ArrayList<>();
    if (schema.has("$ref")) {
      parts.addAll(partsOf(written.path(nameIn(schema)), depth + 1));
    }
    schema.path("allOf").forEach(part -> parts.addAll(partsOf(part, depth + 1)));
    parts.add(schema);
    return parts;
  }

  /** Returns all the parts as one schema, with only the keywords that apply to its type. */
  public ObjectNode merged(JsonNode schema) {
    List<JsonNode> parts = partsOf(schema, 0);
    ObjectNode all = AllOf.merge(parts);
    String type = typeOf(all);
    List<JsonNode> variants = all.path("oneOf").valueStream().toList();
    // A variant that extends its own union is not that union.
    if (variants.stream().allMatch(each -> isMereRule(AllOf.merge(partsOf(each, 0)), type))
        || variants.stream().anyMatch(each -> parts.contains(written.path(nameIn(each))))) {
      all.remove(List.of("oneOf", "discriminator"));
      keepWhatApplies(all, type);
    }
    return all;
  }

  /**
   * Returns the named class that a schema only adds notes and limits to, or "" if there is none.
   */
  String classOf(JsonNode schema) {
    List<JsonNode> parts = partsOf(schema, 0);
    for (JsonNode part : Lists.reverse(parts)) {
      List<JsonNode> others = new ArrayList<>(parts);
      others.removeAll(partsOf(written.path(nameIn(part)), 0));
      if (part.has("$ref")
          && others.stream().noneMatch(NamedSchemas::shapesClass)
          && isOwnClass(nameIn(part))) {
        return nameIn(part);
      }
    }
    return "";
  }

  /** A named schema that extends an object is a class of its own, even if it adds nothing. */
  boolean isOwnClass(String name) {
    JsonNode schema = written.path(name);
    ObjectNode all = merged(schema);
    return isClass(all)
        && ((schema.has("allOf") && all.has("properties")) || classOf(schema).isEmpty());
  }

  private static boolean shapesClass(JsonNode part) {
    return isClass(part)
        || !part.path("required").isEmpty()
        || !part.path("additionalProperties").asBoolean(true);
  }

  /** A variant such as {@code required: [a]} says what is valid, but has no type of its own. */
  private static boolean isMereRule(JsonNode variant, String type) {
    return !isClass(variant)
        && !variant.has("items")
        && variant.path("type").asText(type).equals(type);
  }

  private static String typeOf(JsonNode schema) {
    if (schema.has("type") || schema.has("items")) {
      return schema.path("type").asText("array");
    } else if (schema.has("properties") || schema.path("additionalProperties").isObject()) {
      return "object";
    }
    String values = schema.path("enum").toString().replaceAll(",?null(?=[,\\]])", "");
    return values.matches("\\[,?\".*\"]")
        ? "string"
        : values.matches("\\[[-\\d,]+]") ? "integer" : "";
  }

  /** The generator would make a class for an enum of booleans, or for a string with properties. */
  private static void keepWhatApplies(ObjectNode schema, String type) {
    if (schema.remove("enum") instanceof ArrayNode values && type.matches("string|integer")) {
      values
          .valueStream()
          .filter(value -> type.equals("string") ? !value.isNull() : value.isNumber())
          .map(
              value ->
                  type.equals("string") && value.isNumber() ? new TextNode(value.asText()) : value)
          .forEach(value -> schema.withArray("enum").add(value));
    }
    if (!type.equals("object") || schema.path("properties").isEmpty()) {
      schema.remove("properties");
    }
    if (type.equals("array")) {
      schema.<ObjectNode>without("additionalProperties").putIfAbsent("items", BooleanNode.TRUE);
    } else {
      schema.remove("items");
    }
    if (!type.isEmpty()) {
      schema.put("type", type);
    }
  }
}
