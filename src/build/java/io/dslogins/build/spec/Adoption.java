package io.dslogins.build.spec;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.collect.Iterables;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** Keeps the meaning of an operation that {@link Bundle} takes from another path or file. */
record Adoption(Bundle bundle, SpecReader files, Path ourFile) {
  /** Gives each operation from another place what applied to it there. */
  void adoptOperations(ObjectNode path) {
    String place = files.placeOf(path, "");
    bundle.inline(path);
    for (var entry : path.properties()) {
      if (SpecWalk.ruleOf("path", entry.getKey()).equals("operation")
          && entry.getValue() instanceof ObjectNode operation) {
        if (operation.has("$ref")) {
          inheritFromPath(operation, path.has("servers"));
        }
        if (!files.fileOf(operation).equals(ourFile)) {
          inheritFromFile(operation, path.has("servers"), place);
        }
      }
    }
  }

  private void inheritFromPath(ObjectNode operation, boolean hasServers) {
    String ref = operation.get("$ref").asText();
    Path own = files.fileOf(operation);
    bundle.inline(operation);
    JsonNode source = bundle.resolve(own, ref.replaceFirst("(#.*)/[^/]*$", "$1"));
    if (source.has("parameters") && ref.contains("#")) {
      // A parameter that is a reference has no name until it is resolved.
      for (JsonNode each :
          Iterables.concat(source.get("parameters"), operation.path("parameters"))) {
        String name = operation.path("operationId").asText() + "_" + each.path("name").asText();
        bundle.walk.walk(each, "parameter", name);
      }
      operation.set(
          "parameters",
          operation.arrayNode().addAll(OperationContract.parametersOf(source, operation)));
    }
    if (source.has("servers") && !hasServers) {
      operation.putIfAbsent("servers", source.get("servers"));
    }
  }

  private void inheritFromFile(ObjectNode operation, boolean hasServers, String place) {
    JsonNode document = files.read(files.fileOf(operation));
    if (document.has("security")) {
      operation.putIfAbsent("security", document.get("security"));
    }
    List<String> urls = new WholeApi(document, Map.of()).baseUrls().stream().distinct().toList();
    if (!hasServers
        && !urls.isEmpty()
        && operation.putIfAbsent("servers", document.get("servers")) == null
        && urls.size() > 1) {
      files.faults.warn(
          place,
          "its file lists several servers, and the first is used, "
              + urls.get(0)
              + "; to choose, write servers beside the $ref or in the overlay");
    }
  }
}
