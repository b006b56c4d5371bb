package io.dslogins.build.spec;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;

/** Points out an example that has a property which its schema lacks, as a rename leaves behind. */
record ExampleLint(NamedSchemas named, SpecReader files) implements SpecWalk.Visitor {
  @Override
  public void visit(ObjectNode node, String kind, String name) {
    if (kind.matches("media|schema")) {
      JsonNode schema = kind.equals("media") ? node.path("schema") : node;
      check(node.path("example"), schema);
      node.path("examples").forEach(each -> check(each.path("value"), schema));
    }
  }

  private void check(JsonNode example, JsonNode schema) {
    if (!example.isContainerNode()) {
      return;
    }
    JsonNode whole = named.merged(schema);
    if (example.isArray()) {
      example.forEach(item -> check(item, whole.path("items")));
    }
    boolean listsAll =
        whole.has("properties")
            && !whole.has("oneOf")
            && !whole.path("additionalProperties").isObject()
            && !whole.path("additionalProperties").asBoolean();
    for (var property : example.properties()) {
      JsonNode known = whole.path("properties").path(property.getKey());
      if (known.isMissingNode() && listsAll && files.origins.containsKey(example)) {
        files.faults.warn(
            files.placeOf(example, property.getKey()),
            "the example's schema has no such property; rename or remove it");
      }
      check(property.getValue(), known);
    }
  }
}
