package io.dslogins.build;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Joins a spec's local files into one document, which the HTML site needs. A reference that is left
 * points at a component, so the generator never has anything to fetch.
 */
final class Bundle {
  private static final String SCHEMAS = "#/components/schemas/";

  private final ObjectNode root;
  private final SpecFiles files;
  private final IdentityHashMap<JsonNode, String> schemaNames = new IdentityHashMap<>();
  private final Set<JsonNode> done = Collections.newSetFromMap(new IdentityHashMap<>());

  private Bundle(ObjectNode root, SpecFiles files) {
    this.root = root;
    this.files = files;
  }

  static ObjectNode of(Path file, SpecFiles files) {
    Bundle bundle = new Bundle((ObjectNode) files.read(file), files);
    JsonNode schemas = bundle.root.at("/components/schemas");
    schemas.forEachEntry((name, schema) -> bundle.schemaNames.put(schema, name));
    // A component that only points at another file gives its own name to what is there.
    for (var entry : schemas.properties()) {
      JsonNode ref = entry.getValue().path("$ref");
      JsonNode target = ref.isTextual() ? bundle.find(entry.getValue(), "$ref") : null;
      if (target != null && bundle.schemaNames.putIfAbsent(target, entry.getKey()) == null) {
        entry.setValue(target);
      }
    }
    SpecWalk.walk(bundle.root, "root", "", bundle::visit);
    return bundle.root;
  }

  private void visit(ObjectNode node, String kind, String name) {
    if (!done.add(node)) {
      return;
    }
    if (node.at("/discriminator/mapping") instanceof ObjectNode mapping) {
      for (var entry : List.copyOf(mapping.properties())) {
        if (!root.at("/components/schemas").has(entry.getValue().asText())) {
          pointAtComponent(mapping, entry.getKey());
        }
      }
    }
    if (node.has("$ref") && kind.equals("schema")) {
      pointAtComponent(node, "$ref");
    } else if (node.has("$ref")) {
      JsonNode target = find(node, "$ref");
      if (target instanceof ObjectNode found && !isComponent(node.path("$ref"), found)) {
        node.remove("$ref");
        SpecWalk.walk(found, kind, name, this::visit);
        node.setAll(found);
      } else if (target == null) {
        node.remove("$ref");
      }
    }
  }

  private boolean isComponent(JsonNode ref, JsonNode target) {
    String pointer = ref.asText().substring(1);
    return pointer.matches("/components/(?!pathItems)\\w+/[\\w.-]+")
        && !target.has("$ref")
        && files.fileOf(target).equals(files.fileOf(root));
  }

  private void pointAtComponent(ObjectNode node, String key) {
    JsonNode target = find(node, key);
    if (target == null) {
      node.remove(key);
      return;
    }
    if (!schemaNames.containsKey(target)) {
      ObjectNode schemas = root.withObject("/components/schemas");
      String wanted = node.path(key).asText().replaceAll("\\.(ya?ml|json)#?$|^.*[/#](?=.)", "");
      String name = wanted;
      for (int i = 2; schemas.has(name); i++) {
        name = wanted + i;
      }
      schemas.set(name, target);
      schemaNames.put(target, name);
      SpecWalk.walk(target, "schema", name, this::visit);
    }
    node.put(key, SCHEMAS + schemaNames.get(target));
  }

  private @Nullable JsonNode find(JsonNode node, String key) {
    String ref = node.path(key).asText();
    if (ref.matches("(?s)\\s*(\\w[\\w+.-]*:|//|\\\\\\\\).*")) {
      files.fault(node, key, "a URL is never fetched; save that file, and refer to it by its path");
      return null;
    }
    String[] parts = (ref + "#").replace("%20", " ").split("#", -1);
    Path file =
        parts[0].isEmpty() ? files.fileOf(node) : files.fileOf(node).resolveSibling(parts[0]);
    String pointer = parts[1].replace("%7B", "{").replace("%7D", "}");
    boolean readable = Files.isRegularFile(file) && pointer.matches("(/.*)?");
    if (readable && files.read(file).at(pointer) instanceof ObjectNode target) {
      return target;
    }
    files.fault(node, key, ref + " does not exist; correct the reference");
    return null;
  }
}
