package io.dslogins.build;

import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** A value in the spec that knows its place, so that any step can point at a fault. */
record Node(Spec spec, JsonPointer pointer, JsonNode json) {
  Node get(String key) {
    return new Node(spec, pointer.appendProperty(key), json.path(key));
  }

  boolean exists() {
    return !json.isMissingNode();
  }

  boolean has(String key) {
    return json.has(key);
  }

  /** Returns the text of a property, or an empty string if there is none. */
  String text(String key) {
    return json.hasNonNull(key) ? json.get(key).asText() : "";
  }

  boolean flag(String key) {
    if (has(key) && !json.get(key).isBoolean()) {
      throw get(key).fault("must be true or false");
    }
    return json.path(key).asBoolean();
  }

  /** Returns the key under which the parent holds this value. */
  String key() {
    return pointer.last().getMatchingProperty();
  }

  List<Node> children() {
    return json.isArray()
        ? IntStream.range(0, json.size())
            .mapToObj(i -> new Node(spec, pointer.appendIndex(i), json.get(i)))
            .toList()
        : json.properties().stream().map(entry -> get(entry.getKey())).toList();
  }

  /** Follows {@code $ref} to its end. */
  Node resolved() {
    Set<String> seen = new HashSet<>();
    Node node = this;
    while (node.json.path("$ref").isTextual()) {
      String ref = node.text("$ref");
      if (!ref.startsWith("#/")) {
        throw node.get("$ref").unsupported("a reference to another file or URL");
      }
      JsonPointer target = JsonPointer.compile(ref.substring(1));
      Node next = new Node(spec, target, spec.root().json.at(target));
      if (!next.exists()) {
        throw node.get("$ref").fault(ref + " does not exist");
      }
      if (!seen.add(ref)) {
        throw get("$ref").fault("the references form a circle");
      }
      node = next;
    }
    return node;
  }

  /** Refuses every key but these and extensions, so that nothing is ignored by accident. */
  void allowOnly(Set<String> keys) {
    for (Node child : children()) {
      if (!keys.contains(child.key()) && !child.key().startsWith("x-")) {
        throw child.unsupported("`" + child.key() + "` here");
      }
    }
  }

  BuildFailure unsupported(String what) {
    return fault("the templates do not support " + what + "; see docs/regenerating.md");
  }

  BuildFailure fault(String message) {
    return new BuildFailure(spec.placeOf(pointer) + ": " + message);
  }
}
