package io.dslogins.build.drift;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.collect.Iterables;
import com.google.common.collect.Iterators;
import com.google.common.collect.Lists;
import io.dslogins.build.spec.BuildFailure;
import io.dslogins.build.spec.Bundle;
import io.dslogins.build.spec.Dialect;
import io.dslogins.build.spec.Keys;
import io.dslogins.build.spec.NamedSchemas;
import io.dslogins.build.spec.SpecReader;
import io.dslogins.build.spec.SpecWalk;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/** A spec as the drift check reads it: joined and in one dialect, but not linted or merged. */
final class ComparedSpec {

  /** One operation, with the route that it has in this spec. */
  record Endpoint(String method, String route, JsonNode path, JsonNode json) {
    String name() {
      return json.path("operationId").asText(request());
    }

    String request() {
      return method.toUpperCase(Locale.ROOT) + " " + route;
    }

    /** Returns whether this may be another operation after a move. An overlay may change the ID. */
    boolean resembles(Endpoint other) {
      return method.equals(other.method)
          && Stream.of("operationId", "summary")
              .anyMatch(key -> json.has(key) && json.get(key).equals(other.json.get(key)));
    }

    /** Returns the parameters by where they stand. A route's variables may have any name. */
    Map<String, JsonNode> parameters() {
      Map<String, JsonNode> all = new LinkedHashMap<>();
      for (JsonNode each : Iterables.concat(path.path("parameters"), json.path("parameters"))) {
        String in = readable(each).path("in").asText();
        String name = each.path("name").asText();
        String id =
            switch (in) {
              case "path" -> withoutNames(StringUtils.substringBefore(route, "{" + name + "}"));
              case "header" -> name.toLowerCase(Locale.ROOT);
              default -> name;
            };
        all.put(in + " " + id, each);
      }
      return all;
    }

    boolean isPaged() {
      JsonNode setting = json.path("x-pager");
      return setting.has("cursor") || setting.has("page") || isPagedByOffset();
    }

    boolean isPagedByOffset() {
      JsonNode setting = json.path("x-pager");
      return Stream.of("offset", "limit")
          .allMatch(name -> parameters().containsKey("query " + setting.path(name).asText(name)));
    }
  }

  final Path file;
  final JsonNode root;
  final SpecReader files = new SpecReader();
  private final NamedSchemas named;

  /**
   * Reads a spec with a file in the place of vendor.yaml, so that references and the overlay apply
   * to that. Throws a failure of one line if the file is missing, unreadable or not OpenAPI 3.
   */
  ComparedSpec(Path spec, Path file) {
    this.file = file;
    if (!Files.isRegularFile(file)) {
      throw new BuildFailure(file + " is no file; give the path of a local copy of the spec.");
    }
    try {
      if (!files.read(file).path("openapi").asText().startsWith("3.")
          || !files.read(file).path("paths").isObject()) {
        throw new BuildFailure(file + " is not an OpenAPI 3 document with paths.");
      }
      files.substitute(spec.resolveSibling("vendor.yaml"), file);
      root = Bundle.of(spec, files);
    } catch (BuildFailure failure) {
      throw new BuildFailure(String.valueOf(failure.getMessage()).lines().findFirst().orElse(""));
    }
    new SpecWalk(new Dialect(files)).walk(root);
    files.refused.forEach((part, fault) -> part.put(Keys.FAULT, fault));
    named = new NamedSchemas(root.at("/components/schemas"));
  }

  /** Returns the operations by their method and route. */
  Map<String, Endpoint> endpoints() {
    Map<String, Endpoint> all = new LinkedHashMap<>();
    for (var path : readable(root.path("paths")).properties()) {
      for (var entry : path.getValue().properties()) {
        if (SpecWalk.ruleOf("path", entry.getKey()).equals("operation")) {
          var endpoint =
              new Endpoint(entry.getKey(), path.getKey(), path.getValue(), entry.getValue());
          all.put(entry.getKey() + " " + withoutNames(path.getKey()), endpoint);
        }
      }
    }
    return all;
  }

  /** Returns whether an operation of this spec comes from the vendor's file. */
  boolean adopts(Endpoint endpoint) {
    Path source = files.fileOf(endpoint.json);
    return source.endsWith("vendor.yaml") || source.equals(file.normalize());
  }

  boolean hasRouteVariable(String name) {
    return Iterators.any(
        root.path("paths").fieldNames(), route -> route.contains("{" + name + "}"));
  }

  /** Returns a schema together with all that it refers to or extends. */
  JsonNode whole(JsonNode schema) {
    return readable(named.merged(schema));
  }

  /** Returns the file and line at which a schema has this keyword, or else at which it stands. */
  String lineOfKeyword(JsonNode schema, String keyword) {
    List<JsonNode> parts = Lists.reverse(named.partsOf(schema, 0));
    return lineOf(
        Iterables.find(parts, part -> part.has(keyword), parts.get(parts.size() - 1)), keyword);
  }

  /** Returns the file and line of a key, or of its part if the key is not there. */
  String lineOf(JsonNode part, String key) {
    // A part that merging has copied still has the place where it starts.
    String place =
        files.origins.containsKey(part)
            ? files.placeOf(part, key)
            : part.findPath(Keys.PLACE).asText();
    return place.replaceFirst("(:\\d+) \\(.*", "$1");
  }

  /** Returns whether our spec says that the vendor's file is known to lack this part. */
  static boolean isOursOnly(JsonNode part) {
    return part.path("x-ours-only").isTextual() && !part.get("x-ours-only").asText().isBlank();
  }

  static JsonNode readable(JsonNode part) {
    if (part.has(Keys.FAULT)) {
      throw new BuildFailure(part.get(Keys.FAULT).asText());
    }
    return part;
  }

  static String withoutNames(String route) {
    return route.replaceAll("\\{[^}]*}", "{}");
  }
}
