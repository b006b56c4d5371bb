package io.dslogins.build.spec;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.collect.Lists;
import io.dslogins.build.spec.SpecReader.Origin;
import io.dslogins.build.text.JavaNames;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Optional;

/**
 * Joins a spec's local files into one document. Each reference that is left points at a named
 * schema, so the generator has nothing to fetch. Its own joining loses the names of 3.1 schemas.
 */
public final class Bundle {
  public static final String SCHEMAS = "#/components/schemas/";

  private final SpecReader files;
  private final ObjectNode root;
  private final ObjectNode schemas;
  private final IdentityHashMap<JsonNode, String> names = new IdentityHashMap<>();
  final SpecWalk walk = new SpecWalk(this::visit);

  private Bundle(ObjectNode root, SpecReader files) {
    this.files = files;
    this.root = root;
    schemas = root.withObject("/components/schemas", JsonNode.OverwriteMode.ALL, false);
  }

  public static ObjectNode of(Path file, SpecReader files) {
    if (Files.exists(file.resolveSibling("overlay.yaml"))) {
      Overlay.apply(file.resolveSibling("overlay.yaml"), files);
    }
    Bundle bundle = new Bundle(files.read(file), files);
    bundle.keepNames();
    bundle.walk.walk(files.read(file));
    return files.read(file);
  }

  /** A named schema that only points at another file gives its name to what is there. */
  private void keepNames() {
    schemas.forEachEntry((name, schema) -> names.put(schema, name));
    for (var entry : schemas.properties()) {
      if (entry.getValue() instanceof ObjectNode schema && schema.has("$ref")) {
        find(schema, "$ref")
            .filter(target -> names.putIfAbsent(target, entry.getKey()) == null)
            .ifPresent(target -> entry.setValue(withKeysBeside(schema, target)));
      }
    }
  }

  private void visit(ObjectNode node, String kind, String name) {
    if (kind.equals("schema") && node.at("/discriminator/mapping") instanceof ObjectNode mapping) {
      Lists.newArrayList(mapping.fieldNames()).stream()
          .filter(tag -> !schemas.has(mapping.get(tag).asText()))
          .forEach(tag -> find(mapping, tag).ifPresent(target -> name(mapping, tag, target)));
    }
    if (kind.equals("schema") && node.has("$ref")) {
      find(node, "$ref").ifPresent(target -> name(node, "$ref", target));
    } else if (kind.equals("path")) {
      new Adoption(this, files, files.fileOf(root)).adoptOperations(node);
    } else if (SpecWalk.ruleOf(kind, "$ref").equals("reference")) {
      inline(node);
    }
  }

  private void name(ObjectNode node, String key, JsonNode target) {
    if (!names.containsKey(target)) {
      String wanted = node.path(key).asText().replaceAll("\\.(ya?ml|json)#?$|^.*[/#](?=.)", "");
      String name = schemas.has(wanted) ? afterItsFile(wanted, target) : wanted;
      for (int i = 2; schemas.has(name); i++) {
        name = wanted + i;
      }
      root.withArray(Keys.ADOPTED).add(name);
      schemas.set(name, target);
      names.put(target, name);
      walk.walk(target, "schema", name);
    }
    node.put(key, SCHEMAS + names.get(target));
  }

  /** Tells a schema from ours of the same name: Meta in vendor.yaml becomes VendorMeta. */
  private String afterItsFile(String name, JsonNode schema) {
    Path file = files.fileOf(schema);
    String stem = file.getFileName().toString().replaceFirst("\\.\\w+$", "");
    boolean isOtherFile = !file.equals(files.fileOf(root));
    return isOtherFile && !stem.equals(name) ? JavaNames.upperCamel(stem) + name : name;
  }

  /**
   * Adds the keys beside a reference to its target. Only servers and extensions may replace one.
   */
  private ObjectNode withKeysBeside(ObjectNode reference, ObjectNode target) {
    for (String key : Lists.newArrayList(reference.fieldNames())) {
      JsonNode value = reference.get(key);
      if (!key.equals("$ref") && (!target.has(key) || key.matches("servers|x-.*"))) {
        target.set(key, value);
        files.originOf(target).places().put(key, files.originOf(reference).places().get(key));
      } else if (!key.matches("\\$ref|summary|description|title|examples?")
          && !value.equals(target.get(key))) {
        files.refuse(
            reference,
            key,
            "the target of the $ref has its own " + key + "; change that in the overlay");
      }
    }
    return target;
  }

  void inline(ObjectNode node) {
    for (int hops = 0; node.has("$ref") && hops < 100; hops++) {
      ObjectNode target = find(node, "$ref").orElse(node);
      ObjectNode copy = node.objectNode().setAll(target);
      // What was copied is read, and reported, where it was written.
      Origin origin = files.originOf(target);
      files.origins.put(
          copy, new Origin(origin.file(), origin.path(), new HashMap<>(origin.places())));
      withKeysBeside(node, copy);
      node.removeAll().setAll(copy);
      files.origins.put(node, files.origins.get(copy));
    }
    if (node.has("$ref")) {
      files.refuse(node, "$ref", "these references go in a circle; point one at a definition");
    }
  }

  private Optional<ObjectNode> find(ObjectNode node, String key) {
    String ref = node.path(key).asText();
    if (ref.matches("(?s)\\s*(\\w[\\w+.-]*:|//|\\\\\\\\).*")) {
      files.refuse(node, key, "a URL is never fetched; save that file, and refer to it by path");
      return Optional.empty();
    }
    if (resolve(files.fileOf(node), ref) instanceof ObjectNode target) {
      return Optional.of(target);
    }
    files.refuse(node, key, ref + " does not exist; correct the reference");
    return Optional.empty();
  }

  JsonNode resolve(Path own, String ref) {
    String[] parts = (ref + "#").replace("%20", " ").split("#", -1);
    Path file = parts[0].isEmpty() ? own : own.resolveSibling(parts[0]);
    String pointer = parts[1].replace("%7B", "{").replace("%7D", "}");
    boolean readable = Files.isRegularFile(file) && pointer.matches("(/.*)?");
    return readable ? files.read(file).at(pointer) : root.missingNode();
  }
}
