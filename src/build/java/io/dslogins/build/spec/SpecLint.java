package io.dslogins.build.spec;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.collect.Lists;
import io.dslogins.build.text.JavaNames;
import java.util.List;
import java.util.stream.Stream;

/** Holds a spec against keywords.yaml. {@code OperationLint} checks what a filter may leave out. */
public final class SpecLint {
  private static final String STATUS = "[1-5](\\d\\d|XX|xx)|default|x-.*";

  private SpecLint() {}

  public static void check(ObjectNode root, SpecReader files) {
    if (!root.path("openapi").asText().matches("3\\.[01](\\..*)?")) {
      files.refuse(root, "openapi", "only OpenAPI 3.0 and 3.1 are read; convert the document");
      throw files.faults.failure();
    }
    if (!root.at("/servers/0/url").asText().matches("(?i)https?://.+|\\{.+")) {
      files.refuse(root, "servers", "there is no default base URL; list a server with a whole URL");
    }
    new SpecWalk((node, kind, name) -> check(node, kind, files)).walk(root);
  }

  static void check(ObjectNode node, String kind, SpecReader files) {
    for (JsonNode needed : SpecWalk.KEYWORDS.path("needs").path(kind)) {
      if (!node.has(needed.asText())) {
        files.faults.add(files.placeOf(node, ""), "this is incomplete; add the key " + needed);
      }
    }

    long count = node.path("enum").valueStream().filter(value -> !value.isNull()).count();
    for (String key : List.of("x-enum-descriptions", "x-enum-varnames")) {
      int size = node.path(key).size();
      if (kind.equals("schema")
          && node.has("enum")
          && node.path(key).isArray()
          && size != count
          && size != node.path("enum").size()) {
        files.refuse(
            node,
            key,
            "it has %s entries for %s values; give each value one, in order"
                .formatted(size, count));
      }
    }
    for (String key : Lists.newArrayList(node.fieldNames())) {
      String rule = SpecWalk.ruleOf(kind, key);
      boolean isList = rule.startsWith("list of ");
      JsonNode form = SpecWalk.KEYWORDS.path("values").path(rule.replace("list of ", ""));
      Stream<JsonNode> values = isList ? node.get(key).valueStream() : Stream.of(node.get(key));
      if (rule.isEmpty() || (kind.equals("responses") && !key.matches(STATUS))) {
        files.refuse(node, key, key + " is unexpected; correct it, or start it with x-");
      } else if (isList && !node.get(key).isArray()) {
        files.refuse(node, key, "this value is not valid; write a list");
      } else if (form.isObject() && !values.allMatch(value -> fits(value, form))) {
        files.refuse(node, key, "this value is not valid; write " + form.get("write").asText());
      } else if (kind.equals("errorCodes")) {
        files.faults.claim(kind, JavaNames.constant(key), files.placeOf(node, key), "remove one");
      }
    }
  }

  private static boolean fits(JsonNode value, JsonNode form) {
    return (value.isObject() ? "{}" : value.toString()).matches(form.get("matches").asText());
  }
}
