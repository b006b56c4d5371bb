package io.dslogins.build;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** An object schema with the parts of its {@code allOf} merged. */
final class FlatObject {
  /** A property and each place that declares it, the most specific first. */
  record Property(JavaType type, List<Node> declarations) {
    boolean isMarked(String keyword) {
      return declarations.stream()
              .anyMatch(node -> node.flag(keyword) || node.resolved().flag(keyword))
          || type.schema().flag(keyword);
    }

    String description() {
      return declarations.stream()
          .map(node -> node.text("description"))
          .filter(text -> !text.isEmpty())
          .findFirst()
          .orElse(type.schema().text("description"));
    }
  }

  private final Types types;
  private final Map<String, Property> properties = new LinkedHashMap<>();
  private final Map<String, Node> required = new LinkedHashMap<>();
  private final Set<String> open = new HashSet<>();

  FlatObject(Types types, JavaType model) {
    this.types = types;
    merge(model.schema(), model.name());
    required.forEach(
        (name, place) -> {
          if (!properties.containsKey(name)) {
            throw place.fault(name + " is required but is not a property");
          }
        });
  }

  List<Property> properties() {
    return List.copyOf(properties.values());
  }

  boolean requires(String name) {
    return required.containsKey(name);
  }

  private void merge(Node use, String outerName) {
    Node schema = use.resolved();
    Types.checkKeywords(schema);
    if (!open.add(schema.pointer().toString())) {
      throw use.fault("this schema extends itself");
    }
    if (!schema.text("type").matches("object|") || schema.has("enum") || schema.has("items")) {
      throw use.unsupported("an `allOf` that joins anything but objects");
    }
    Node more = schema.get("additionalProperties");
    if (more.json().isObject() && !more.json().isEmpty()) {
      throw more.unsupported("typed `additionalProperties` beside `properties`");
    }
    // An inline class takes the name of the schema that declares it, not of one that inherits it.
    String name = Types.isNamed(schema) ? schema.key() : outerName;
    schema.get("allOf").children().forEach(part -> merge(part, name));
    schema.get("required").children().forEach(node -> required.put(node.json().asText(), node));
    for (Node node : schema.get("properties").children()) {
      JavaType type = types.of(node, name + Names.upperCamel(node.key()));
      Property property =
          properties.computeIfAbsent(node.key(), key -> new Property(type, new ArrayList<>()));
      if (!property.type.source().equals(type.source())) {
        throw node.unsupported("an `allOf` whose parts give one property two types");
      }
      property.declarations.add(0, node);
    }
    open.remove(schema.pointer().toString());
  }
}
