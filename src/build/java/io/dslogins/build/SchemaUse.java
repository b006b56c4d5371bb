package io.dslogins.build;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Which named schemas become classes, and which of those travel in requests. Error replies become
 * exceptions, and an operation that a filter has left out needs nothing.
 */
record SchemaUse(Set<String> classes, Set<String> sent) {
  static SchemaUse of(JsonNode spec, Faults faults) {
    JsonNode named = spec.at("/components/schemas");
    Set<String> sent = new HashSet<>();
    Set<String> needed = new HashSet<>();
    Set<String> filteredOut = new HashSet<>();
    for (JsonNode path : spec.path("paths")) {
      for (JsonNode operation : Iterables.filter(path, each -> each.has("x-place"))) {
        boolean kept = !operation.path("x-internal").asBoolean();
        for (String key : List.of("parameters", "requestBody")) {
          reach(path.path(key), named, kept ? sent : filteredOut);
          reach(operation.path(key), named, kept ? sent : filteredOut);
        }
        for (JsonNode reply : OperationContract.successesOf(operation).values()) {
          reach(reply.path("content"), named, kept ? needed : filteredOut);
        }
      }
    }
    needed.addAll(sent);
    for (String name : Lists.newArrayList(named.fieldNames())) {
      // Only a schema that the spec itself names has this extension.
      boolean isWanted = !named.get(name).path("x-docs-only").asBoolean(true);
      if (isWanted && !filteredOut.contains(name) && needed.add(name)) {
        reach(named.get(name), named, needed);
      }
    }
    needed.removeIf(name -> !NamedSchemas.isClass(named.path(name)));
    for (JsonNode schema : Iterables.transform(needed, named::path)) {
      if (schema.path("x-docs-only").asBoolean()) {
        faults.add(schema.path("x-place").asText(), "the client uses this; remove x-docs-only");
      }
    }
    return new SchemaUse(needed, sent);
  }

  /** Adds the names of the schemas that a part uses, at any depth. */
  private static void reach(JsonNode part, JsonNode named, Set<String> names) {
    String name = NamedSchemas.nameIn(part);
    if (named.has(name) && names.add(name)) {
      reach(named.get(name), named, names);
    }
    part.forEach(inner -> reach(inner, named, names));
  }
}
