package io.dslogins.build;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds the slips that the generator would pass over in silence, such as a misspelt limit. What
 * depends on the Java that a part becomes is checked where that Java is worked out.
 */
final class SpecLint {
  private static final String NOTES = "$ref summary description externalDocs deprecated ";

  /** The keys that the generator gets, for each kind of part. */
  static final Map<String, String> READ =
      Map.of(
          "root", "openapi info servers security tags paths components",
          "components",
              "schemas parameters headers requestBodies responses examples securitySchemes",
          "path", NOTES + "servers parameters get put post delete patch head options trace",
          "operation", NOTES + "tags operationId parameters requestBody responses security servers",
          "parameter", NOTES + "name in required schema content style explode example examples",
          "body", NOTES + "content required headers",
          "media", "schema example examples",
          "schema",
              NOTES
                  + "title type format enum const default example nullable readOnly writeOnly items"
                  + " properties required additionalProperties allOf oneOf anyOf not discriminator"
                  + " pattern minLength maxLength minimum maximum exclusiveMinimum exclusiveMaximum"
                  + " minItems maxItems");

  /** The keys that are valid but change nothing in a client, or that are left to the server. */
  private static final List<String> IGNORED =
      Text.wordsOf(
          "externalDocs jsonSchemaDialect webhooks callbacks links pathItems encoding examples xml"
              + " allowEmptyValue allowReserved $schema $id $anchor $comment $defs definitions"
              + " contentMediaType contentEncoding contentSchema multipleOf uniqueItems"
              + " minProperties maxProperties patternProperties propertyNames prefixItems contains"
              + " minContains maxContains if then else dependentRequired dependentSchemas"
              + " unevaluatedItems unevaluatedProperties");

  private final ObjectNode root;
  private final SpecFiles files;

  private SpecLint(ObjectNode root, SpecFiles files) {
    this.root = root;
    this.files = files;
  }

  static void check(ObjectNode root, SpecFiles files) {
    if (!root.path("openapi").asText().matches("3\\.[01](\\..*)?")) {
      files.fault(root, "openapi", "only OpenAPI 3.0 and 3.1 are read; convert the document");
      throw files.faults.failure();
    }
    if (!root.at("/servers/0/url").asText().matches("(?i)https?://.+|\\{.+")) {
      files.fault(root, "servers", "there is no default base URL; list a server with a whole URL");
    }
    for (var code : root.path("x-error-codes").properties()) {
      JsonNode facts = code.getValue();
      if (!facts.path("status").asText().matches("[45]\\d\\d") || !facts.has("description")) {
        String message = "this is incomplete; give it a 4xx or 5xx status and a description";
        files.fault(root.path("x-error-codes"), code.getKey(), message);
      }
    }
    SpecWalk.walk(root, "root", "", new SpecLint(root, files)::visit);
  }

  private void visit(ObjectNode node, String kind, String name) {
    List<String> keys = Text.wordsOf(READ.getOrDefault(kind, ""));
    for (var entry :
        kind.equals("other")
            ? Set.<Map.Entry<String, JsonNode>>of()
            : List.copyOf(node.properties())) {
      String key = entry.getKey();
      String needed = neededFor(kind, key, entry.getValue());
      if (needed != null) {
        files.fault(node, key, "this value is not valid; write " + needed);
        node.remove(key);
      } else if (!keys.contains(key) && !IGNORED.contains(key) && !key.startsWith("x-")) {
        files.fault(node, key, key + " is unexpected; correct it, or start it with x-");
      }
    }
    if (kind.equals("schema") && holdsItself(node, node, 0)) {
      files.fault(node, "", "this schema is made of itself; refer to it through a property");
      node.removeAll();
    }
  }

  /** Returns what the key needs, if its value is something else. */
  private static @Nullable String neededFor(String kind, String key, JsonNode value) {
    String types = "(string|number|integer|boolean|array|object|null)";
    return switch (kind.equals("schema") && key.equals("required") ? "enum" : key) {
      case "required",
          "nullable",
          "readOnly",
          "writeOnly",
          "deprecated",
          "explode",
          "x-secret",
          "x-docs-only" ->
          value.isBoolean() ? null : "true or false";
      case "minLength", "maxLength", "minItems", "maxItems", "minimum", "maximum" ->
          value.isNumber() ? null : "a number";
      case "enum", "allOf", "oneOf", "anyOf", "security" -> value.isArray() ? null : "a list";
      case "in" ->
          value.asText().matches("path|query|header|cookie") ? null : "path, query or header";
      case "type" ->
          kind.equals("other") || value.toString().matches("\\[?(\"" + types + "\",?)+]?")
              ? null
              : "one of " + types;
      default -> null;
    };
  }

  private boolean holdsItself(JsonNode schema, JsonNode part, int depth) {
    List<JsonNode> inner = new ArrayList<>(part.path("allOf").valueStream().toList());
    inner.add(part.path("items"));
    inner.add(
        part.has("properties") ? MissingNode.getInstance() : part.path("additionalProperties"));
    inner.add(
        root.at("/components/schemas").path(part.path("$ref").asText().replaceAll(".*/", "")));
    inner.removeIf(each -> !each.isObject());
    return depth < 30
        && inner.stream()
            .anyMatch(each -> isSame(each, schema) || holdsItself(schema, each, depth + 1));
  }

  @SuppressWarnings("ReferenceEquality") // Two schemas that read alike are still two.
  private static boolean isSame(JsonNode one, JsonNode other) {
    return one == other;
  }
}
