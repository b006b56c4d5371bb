package io.dslogins.build.samples;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.collect.Sets;
import io.dslogins.build.spec.NamedSchemas;
import io.swagger.v3.core.util.Json;
import java.util.Set;

/** Puts a value together from the examples in a schema, for a reply that has none of its own. */
record SchemaExample(JsonNode schemas) {
  private static final JsonNode NONE = MissingNode.getInstance();

  /** Returns a missing node if there is no example, or a required property has none. */
  JsonNode of(JsonNode schema) {
    return of(schema, Set.of());
  }

  private JsonNode of(JsonNode schema, Set<String> entered) {
    String name = NamedSchemas.nameIn(schema);
    if (schema.hasNonNull("example")) {
      return schema.get("example");
    } else if (!name.isEmpty()) {
      return entered.contains(name)
          ? NONE
          : of(schemas.path(name), Sets.union(entered, Set.of(name)));
    } else if (schema.has("allOf") || schema.has("oneOf")) {
      return of(schema.path(schema.has("allOf") ? "allOf" : "oneOf").path(0), entered);
    } else if (schema.has("items")) {
      JsonNode item = of(schema.get("items"), entered);
      return item.isMissingNode() ? NONE : Json.mapper().createArrayNode().add(item);
    }
    return ofObject(schema, entered);
  }

  private JsonNode ofObject(JsonNode schema, Set<String> entered) {
    ObjectNode object = Json.mapper().createObjectNode();
    for (var property : schema.path("properties").properties()) {
      JsonNode value = of(property.getValue(), entered);
      if (!value.isMissingNode()) {
        object.set(property.getKey(), value);
      }
    }
    boolean isWhole =
        schema.path("required").valueStream().allMatch(key -> object.has(key.asText()));
    return object.isEmpty() || !isWhole ? NONE : object;
  }
}
