package io.dslogins.build.codegen;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import io.dslogins.build.spec.Bundle;
import io.dslogins.build.spec.Faults;
import io.dslogins.build.spec.Keys;
import io.dslogins.build.spec.NamedSchemas;
import io.dslogins.build.spec.OperationContract;
import java.util.HashSet;
import java.util.Set;
import java.util.TreeSet;

/**
 * Which named schemas become classes, and which of those travel in requests and in replies. Error
 * replies become exceptions, and an operation that a filter has left out needs nothing.
 */
public record SchemaUse(Set<String> classes, Set<String> sent, Set<String> read) {
  static SchemaUse of(JsonNode spec, Faults faults) {
    JsonNode named = spec.at("/components/schemas");
    Set<String> sent = new HashSet<>();
    Set<String> needed = new HashSet<>();
    Set<String> unwanted = new HashSet<>();
    Set<String> ofKept = new HashSet<>();
    for (JsonNode path : spec.path("paths")) {
      for (JsonNode operation : Iterables.filter(path, each -> each.has(Keys.PLACE))) {
        boolean isKept = !operation.path(Keys.INTERNAL).asBoolean();
        operation.path(Keys.USES).forEach(name -> (isKept ? ofKept : unwanted).add(name.asText()));
        if (isKept) {
          reach(path.path("parameters"), named, sent);
          reach(operation.path("parameters"), named, sent);
          reach(operation.path("requestBody"), named, sent);
          OperationContract.successesOf(operation)
              .values()
              .forEach(reply -> reach(reply.path("content"), named, needed));
        }
      }
    }
    unwanted.removeAll(ofKept);
    // An adopted schema gets a class only if a call needs one, which an error's body does not.
    spec.path(Keys.ADOPTED).forEach(name -> unwanted.add(name.asText()));
    Set<String> read = Set.copyOf(needed);
    needed.addAll(sent);
    for (String name : Lists.newArrayList(named.fieldNames())) {
      Set<String> parts = new HashSet<>(Set.of(name));
      reach(named.get(name), named, parts);
      // No call needs this schema, so it goes the way of any docs-only one that it holds.
      boolean isDocsOnly =
          parts.stream().anyMatch(each -> named.get(each).path("x-docs-only").asBoolean());
      if (isNamedInSpec(named.get(name)) && !isDocsOnly && !unwanted.contains(name)) {
        needed.addAll(parts);
      }
    }
    needed.removeIf(name -> !NamedSchemas.isClass(named.path(name)));
    for (JsonNode schema : Iterables.transform(needed, named::path)) {
      if (schema.path("x-docs-only").asBoolean()) {
        faults.add(schema.path(Keys.PLACE).asText(), "the client uses this; remove x-docs-only");
      }
    }
    return new SchemaUse(needed, sent, read);
  }

  /**
   * Notes in each operation the schemas that it uses, before merging hides those under an allOf.
   */
  public static void noteWrittenUse(ObjectNode spec) {
    JsonNode named = spec.at("/components/schemas");
    for (JsonNode path : spec.path("paths")) {
      for (ObjectNode operation : Iterables.filter(path, ObjectNode.class)) {
        Set<String> names = new TreeSet<>();
        reach(path.path("parameters"), named, names);
        reach(operation, named, names);
        names.forEach(operation.putArray(Keys.USES)::add);
      }
    }
  }

  /** {@code Flattener} gives this extension to each schema that the spec itself names. */
  static boolean isNamedInSpec(JsonNode schema) {
    return schema.has("x-docs-only");
  }

  /** Adds the names of the schemas that a part uses, at any depth. */
  private static void reach(JsonNode part, JsonNode named, Set<String> names) {
    // A discriminator's mapping refers to a schema with no $ref.
    boolean isMapped = part.asText().startsWith(Bundle.SCHEMAS);
    String name = isMapped ? part.asText().replace(Bundle.SCHEMAS, "") : NamedSchemas.nameIn(part);
    if (named.has(name) && names.add(name)) {
      reach(named.get(name), named, names);
    }
    part.forEach(inner -> reach(inner, named, names));
  }
}
