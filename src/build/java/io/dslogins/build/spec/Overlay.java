package io.dslogins.build.spec;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.collect.Iterables;
import com.google.common.collect.Sets;
import io.dslogins.build.spec.SpecReader.Origin;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Set;

/** Applies an OpenAPI Overlay 1.0 to the file that it extends, as that is held in memory. */
record Overlay(SpecReader files, Path extended) {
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
    List<JsonPath.Match> matches;
    try {
      matches = JsonPath.select(action.path("target").asText(), files.read(extended));
    } catch (IllegalArgumentException e) {
      refuse(
          action,
          "this JSONPath cannot be used ("
              + e.getMessage()
              + "); write ['a-b'] for a name with signs in it, and use no slice or function");
      return;
    }
    if (matches.isEmpty()) {
      refuse(
          action,
          "this matches nothing in "
              + extended.getFileName()
              + "; follow what has moved, or remove the action");
      return;
    }
    JsonNode before = files.read(extended).deepCopy();
    if (action.path("remove").asBoolean()) {
      remove(matches);
    } else {
      Set<JsonNode> done = Sets.newIdentityHashSet();
      matches.stream()
          .map(JsonPath.Match::value)
          .filter(done::add)
          .forEach(match -> update(match, action));
    }
    if (before.equals(files.read(extended))) {
      refuse(
          action,
          "this changes nothing; remove the action, or target a map or a list and update it with something new");
    }
  }

  private void refuse(ObjectNode action, String message) {
    files.faults.add(files.placeOf(action, "target"), message);
  }

  /** Items are marked first, since removing one would shift the indexes of the others. */
  private static void remove(List<JsonPath.Match> matches) {
    for (JsonPath.Match each : matches) {
      if (each.parent() instanceof ArrayNode list) {
        list.set(Integer.parseInt(each.key()), MissingNode.getInstance());
      } else if (each.parent() instanceof ObjectNode object) {
        object.remove(each.key());
      }
    }
    for (JsonPath.Match each : matches) {
      if (each.parent() instanceof ArrayNode list) {
        list.removeIf(JsonNode::isMissingNode);
      }
    }
  }

  private void update(JsonNode match, ObjectNode action) {
    JsonNode update = action.path("update");
    if (match instanceof ArrayNode list && action.has("update")) {
      (update.isArray() ? update : List.of(update)).forEach(item -> list.add(copy(item)));
    } else if (match instanceof ObjectNode object && update instanceof ObjectNode more) {
      merge(object, more);
    } else {
      refuse(
          action, "this changes nothing in a match; update a map with a map, or append to a list");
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
        if (value.isEmpty() && !list.isEmpty()) {
          files.faults.add(
              files.placeOf(update, key),
              "an empty list appends nothing, so this changes nothing; to empty the list, remove it in an earlier action");
        }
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
