package io.dslogins.build.spec;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.collect.Iterators;
import com.google.common.collect.Sets;
import io.swagger.v3.core.util.Json;
import java.util.List;
import java.util.Set;
import org.yaml.snakeyaml.Yaml;

/** Visits each part of a spec once, parents first. keywords.yaml says what holds what. */
public final class SpecWalk {
  /** Gets a part, its kind, and the name that a class for it would have. */
  public interface Visitor {
    void visit(ObjectNode node, String kind, String name);
  }

  static final JsonNode KEYWORDS =
      Json.mapper()
          .valueToTree(new Yaml().load(SpecWalk.class.getResourceAsStream("/keywords.yaml")));

  private final Set<JsonNode> done = Sets.newIdentityHashSet();
  private final Visitor visitor;

  public SpecWalk(Visitor visitor) {
    this.visitor = visitor;
  }

  /** Returns the rule for a key in a part of this kind, or "" if the key has no place there. */
  public static String ruleOf(String kind, String key) {
    JsonNode rules = KEYWORDS.path("parts").path(kind);
    String other = key.startsWith("x-") && rules.has("x-*") ? "x-*" : "*";
    return rules.path(rules.has(key) ? key : other).asText();
  }

  /** Starts with the components, so that a part which operations share has its own name. */
  public void walk(JsonNode root) {
    walk(root.path("components"), "components", "");
    walk(root, "root", "");
  }

  public void walk(JsonNode part, String kind, String name) {
    if (part instanceof ObjectNode node && KEYWORDS.path("parts").has(kind) && done.add(node)) {
      visitor.visit(node, kind, name);
      for (var entry : List.copyOf(node.properties())) {
        String innerKind = ruleOf(kind, entry.getKey()).replace("list of ", "");
        for (JsonNode inner :
            entry.getValue().isArray() ? entry.getValue() : List.of(entry.getValue())) {
          walk(inner, innerKind, nameOf(inner, kind, entry.getKey(), name));
        }
      }
    }
  }

  private static String nameOf(JsonNode part, String outerKind, String key, String outer) {
    return switch (outerKind + "." + key) {
      case "path.parameters", "operation.parameters" -> outer + "_" + part.path("name").asText();
      case "operation.requestBody" -> outer + "_request";
      case "operation.responses" -> outer + "_response";
      case "schema.items" -> outer + "_item";
      case "schema.additionalProperties" -> outer + "_value";
      case "schema.oneOf" -> outer + "_" + variantName(part);
      default ->
          switch (outerKind) {
            case "root", "components" -> "";
            case "paths", "path" ->
                part.findPath("operationId").asText(outer.isEmpty() ? key : outer);
            case "properties" -> outer + "_" + key.replace("@", "at_");
            default -> outer.isEmpty() ? key : outer;
          };
    };
  }

  /** A variant is named for what it holds, because its position changes when one is added. */
  private static String variantName(JsonNode variant) {
    for (JsonNode property : variant.path("properties")) {
      if (!variant.has("title") && (property.has("const") || property.path("enum").size() == 1)) {
        return property.path("const").asText(property.at("/enum/0").asText());
      }
    }
    String first = Iterators.getNext(variant.path("properties").fieldNames(), "");
    String held = variant.at("/required/0").asText(first);
    String target = variant.path("$ref").asText("option").replaceAll(".*/", "");
    return variant.path("title").asText(held.isEmpty() ? target : "with_" + held);
  }
}
