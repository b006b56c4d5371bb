package io.dslogins.build.spec;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.collect.Iterables;
import com.jayway.jsonpath.Configuration;
import com.jayway.jsonpath.DocumentContext;
import com.jayway.jsonpath.JsonPath;
import com.jayway.jsonpath.JsonPathException;
import com.jayway.jsonpath.Option;
import com.jayway.jsonpath.PathNotFoundException;
import com.jayway.jsonpath.spi.json.JacksonJsonNodeJsonProvider;
import com.jayway.jsonpath.spi.mapper.JacksonMappingProvider;
import io.dslogins.build.spec.SpecReader.Origin;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import org.apache.commons.lang3.StringUtils;

/** Applies an OpenAPI Overlay 1.0 to the file that it extends, as that is held in memory. */
record Overlay(SpecReader files, Path extended) {
  private static final Configuration JSON_PATH =
      Configuration.builder()
          .jsonProvider(new JacksonJsonNodeJsonProvider())
          .mappingProvider(new JacksonMappingProvider())
          .options(Option.ALWAYS_RETURN_LIST)
          .build();

  /** A filter as RFC 9535 writes it, with no parentheses around the whole. Jayway needs them. */
  private static final String FILTER = "\\[\\?((?:'[^']*'|\\[[^]]*]|[^]])*+)]";

  static void apply(Path file, SpecReader files) {
    ObjectNode overlay = files.read(file);
    Path extended =
        file.resolveSibling(overlay.path("extends").asText().replace(":", "")).normalize();
    new SpecWalk((node, kind, name) -> SpecLint.check(node, kind, files))
        .walk(overlay, "overlay", "");
    if (Files.isRegularFile(extended)) {
      Iterables.filter(overlay.path("actions"), ObjectNode.class)
          .forEach(new Overlay(files, extended)::run);
    } else {
      files.refuse(overlay, "extends", "this is no local file; name one, such as vendor.yaml");
    }
  }

  private void run(ObjectNode action) {
    String target = action.path("target").asText().replaceAll(FILTER, "[?($1)]");
    DocumentContext document = JsonPath.using(JSON_PATH).parse(files.read(extended));
    try {
      // Jayway would read "$.paths[" as all the paths.
      if (StringUtils.countMatches(target, '[') > StringUtils.countMatches(target, ']')) {
        throw new JsonPathException("a bracket is not closed");
      }
      JsonNode matches = document.read(target);
      if (matches.isEmpty()) {
        throw new PathNotFoundException();
      } else if (action.path("remove").asBoolean()) {
        document.delete(target);
      } else {
        matches.forEach(match -> update(match, action));
      }
    } catch (PathNotFoundException e) {
      files.refuse(
          action,
          "target",
          "this matches nothing in "
              + extended.getFileName()
              + "; follow what has moved, or remove the action");
    } catch (JsonPathException | IllegalArgumentException e) {
      files.refuse(
          action, "target", "this JSONPath cannot be used (" + e.getMessage() + "); correct it");
    }
  }

  private void update(JsonNode match, ObjectNode action) {
    if (match instanceof ArrayNode list && action.has("update")) {
      list.add(copy(action.get("update")));
    } else if (match instanceof ObjectNode object
        && action.get("update") instanceof ObjectNode update) {
      merge(object, update);
    } else {
      files.faults.add(
          files.placeOf(action, "update"),
          "this changes nothing; target a map and update it with a map, append to a list, or write remove: true");
    }
  }

  private void merge(ObjectNode target, ObjectNode update) {
    for (var entry : update.properties()) {
      String key = entry.getKey();
      JsonNode value = entry.getValue();
      // Only the first server or tag of an operation counts, so appending one would do nothing.
      boolean onlyFirstCounts =
          key.equals("servers") || (key.equals("tags") && value.path(0).isTextual());
      if (target.get(key) instanceof ObjectNode inner && value instanceof ObjectNode more) {
        merge(inner, more);
      } else if (target.get(key) instanceof ArrayNode list && value.isArray() && !onlyFirstCounts) {
        value.forEach(item -> list.add(copy(item)));
      } else {
        target.set(key, copy(value));
        // A fault in this part may now be the overlay's, which is also where it can be mended.
        String place = files.originOf(update).places().get(key);
        files.originOf(target).places().put(key, place);
        files.originOf(target).places().put("", place);
      }
    }
  }

  /** A copy keeps its lines in the overlay, but its references are those of the extended file. */
  private JsonNode copy(JsonNode value) {
    if (value instanceof ObjectNode object) {
      ObjectNode copy = object.objectNode();
      object.forEachEntry((key, inner) -> copy.set(key, copy(inner)));
      Origin origin = files.originOf(object);
      files.origins.put(copy, new Origin(extended, origin.path(), new HashMap<>(origin.places())));
      return copy;
    }
    return value instanceof ArrayNode list
        ? list.arrayNode().addAll(list.valueStream().map(this::copy).toList())
        : value;
  }
}
