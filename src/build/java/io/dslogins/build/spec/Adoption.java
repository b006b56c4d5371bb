package io.dslogins.build.spec;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.collect.Iterables;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/** Keeps the meaning of an operation that {@link Bundle} takes from another path or file. */
record Adoption(Bundle bundle, SpecReader files, Path ourFile) {
  /** Gives each operation from another place what applied to it there. */
  void adoptOperations(ObjectNode path) {
    String place = files.placeOf(path, "");
    Path pathsFile = fileReferredToBy(path, files.fileOf(path));
    bundle.inline(path);
    for (var entry : path.properties()) {
      if (SpecWalk.ruleOf("path", entry.getKey()).equals("operation")
          && entry.getValue() instanceof ObjectNode operation) {
        Path named = fileReferredToBy(operation, pathsFile);
        if (operation.has("$ref")) {
          inheritFromPath(operation, path.has("servers"));
        }
        // Either file may be a whole document, or only a part that a spec was split into.
        Stream.of(files.fileOf(operation), named, pathsFile)
            .filter(file -> !file.equals(ourFile) && files.hasRead(file))
            .filter(file -> files.read(file).has("openapi") || files.read(file).has("paths"))
            .findFirst()
            .ifPresent(document -> inheritFromFile(operation, path, document, place));
      }
    }
  }

  private Path fileReferredToBy(JsonNode node, Path otherwise) {
    String file = StringUtils.substringBefore(node.path("$ref").asText(), "#");
    return file.matches("[^:]+") ? files.fileOf(node).resolveSibling(file).normalize() : otherwise;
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

  /** Nothing is left for our own file to fill in, or our key could go to another party's server. */
  private void inheritFromFile(ObjectNode operation, ObjectNode path, Path file, String place) {
    ObjectNode document = files.read(file);
    boolean isFromRoot = !operation.has("servers") && !path.has("servers");
    ObjectNode owner = isFromRoot ? document : operation.has("servers") ? operation : path;
    boolean isOurChoice = !files.placeOf(owner, "servers").startsWith(file + ":");
    List<String> urls = new WholeApi(owner, Map.of()).serverUrls();
    operation.putIfAbsent("servers", owner.get("servers"));
    operation.putIfAbsent("security", document.withArray("security"));
    if (operation.path("x-docs-only").asBoolean() || (isOurChoice && !isFromRoot)) {
      return;
    }
    String remedy = "; choose one by writing servers: [url: ...] beside the $ref";
    if (urls.isEmpty() || !urls.get(0).contains("://")) {
      files.faults.add(place, "its file gives no server with a whole URL" + remedy);
    } else if (isFromRoot && urls.size() > 1) {
      files.faults.add(place, "its file lists several servers, " + urls + remedy);
    } else if (!isOurChoice && wouldSendOurKeyAway(operation, urls.get(0))) {
      files.faults.add(
          place,
          "its security scheme has the name of ours, so our key would go to %s; to allow that, write servers: [url: ...] beside the $ref"
              .formatted(urls.get(0)));
    }
  }

  /** Any other scheme has to be added to our spec, which says that the key is meant for it. */
  private boolean wouldSendOurKeyAway(JsonNode operation, String url) {
    JsonNode ours = files.read(ourFile);
    Stream<String> hosts = new WholeApi(ours, Map.of()).baseUrls().stream().map(WholeApi::hostOf);
    return hosts.noneMatch(WholeApi.hostOf(url)::equals)
        && ours.path("security")
            .valueStream()
            .flatMap(JsonNode::propertyStream)
            .anyMatch(scheme -> operation.get("security").findValue(scheme.getKey()) != null);
  }
}
