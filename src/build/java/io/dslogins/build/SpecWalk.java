package io.dslogins.build;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Visits the parts of a spec, parents first. It does not enter examples or extensions. */
final class SpecWalk {
  /** Gets a part, its kind, and the name that a class for it would have. */
  interface Visitor {
    void visit(ObjectNode node, String kind, String name);
  }

  /** The kind of part under each key. A star marks a list or map of such parts. */
  private static final Map<String, String> KINDS = new HashMap<>();

  static {
    Map.of(
            "components", "components",
            "path*", "paths",
            "operation", "get put post delete patch head options trace",
            "parameter*", "parameters headers",
            "body", "requestBody",
            "body*", "requestBodies responses",
            "media*", "content",
            "other*", "examples securitySchemes",
            "schema", "schema items additionalProperties",
            "schema*", "schemas properties allOf oneOf anyOf")
        .forEach((kind, keys) -> Text.wordsOf(keys).forEach(key -> KINDS.put(key, kind)));
  }

  private SpecWalk() {}

  static void walk(JsonNode part, String kind, String name, Visitor visitor) {
    if (!(part instanceof ObjectNode node)) {
      return;
    }
    visitor.visit(node, kind, name);
    for (var entry : List.copyOf(node.properties())) {
      String key = entry.getKey();
      String childKind = KINDS.get(key);
      JsonNode value = entry.getValue();
      if (childKind == null || (kind.equals("schema") && key.equals("examples"))) {
        continue;
      }
      if (!childKind.endsWith("*")) {
        walk(value, childKind, nameOf(value, key, "", name), visitor);
        continue;
      }
      Map<String, JsonNode> members = new LinkedHashMap<>();
      value.forEachEntry(members::put);
      for (int i = 0; value.isArray() && i < value.size(); i++) {
        members.put("" + (i + 1), value.get(i));
      }
      members.keySet().removeIf(id -> id.startsWith("x-") && key.matches("paths|responses"));
      members.forEach(
          (id, member) -> {
            String memberName = kind.equals("components") ? id : nameOf(member, key, id, name);
            walk(member, childKind.replace("*", ""), memberName, visitor);
          });
    }
  }

  private static String nameOf(JsonNode part, String key, String id, String outer) {
    return switch (key) {
      case "paths" -> part.findPath("operationId").asText(id);
      case "parameters" -> outer + "_" + part.path("name").asText();
      case "requestBody" -> outer + "_request";
      case "responses" -> outer + "_response";
      case "properties" -> outer + "_" + id.replace("@", "at_");
      case "items" -> outer + "_item";
      case "additionalProperties" -> outer + "_value";
      case "oneOf", "anyOf" -> outer + "_" + variantName(part);
      default -> part.path("operationId").asText(outer);
    };
  }

  /** A variant is named for what it holds, because its position changes when one is added. */
  private static String variantName(JsonNode variant) {
    for (JsonNode property : variant.path("properties")) {
      if (!variant.has("title") && (property.has("const") || property.path("enum").size() == 1)) {
        return property.path("const").asText(property.at("/enum/0").asText());
      }
    }
    Iterator<String> properties = variant.path("properties").fieldNames();
    String required =
        variant.at("/required/0").asText(properties.hasNext() ? properties.next() : "");
    return variant.path("title").asText(required.isEmpty() ? "option" : "with_" + required);
  }
}
