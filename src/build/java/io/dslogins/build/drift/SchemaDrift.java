package io.dslogins.build.drift;

import static java.util.Comparator.comparing;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Compares our schema with the one that the vendor has at the same place, at every depth. */
final class SchemaDrift {
  /** A change at a property's path, with the line of our spec to edit. */
  record Change(String path, String what, String line) {}

  /** The formats that our Java type depends on. Plain text holds any of them. */
  private static final Set<String> TYPED_TEXT =
      Set.of("date", "date-time", "uuid", "uri", "decimal");

  private final ComparedSpec ours;
  private final ComparedSpec theirs;
  private final boolean isInput;

  /** The pairs on the way to the present one, so that a schema which holds itself ends. */
  private final Set<List<JsonNode>> entered = new HashSet<>();

  SchemaDrift(ComparedSpec ours, ComparedSpec theirs, boolean isInput) {
    this.ours = ours;
    this.theirs = theirs;
    this.isInput = isInput;
  }

  List<Change> between(JsonNode our, JsonNode their, String path) {
    JsonNode ourWhole = ours.whole(our);
    JsonNode theirWhole = theirs.whole(their);
    // Each reference to a class is another node, but they all lead to the same properties.
    List<JsonNode> pair =
        ourWhole.has("properties")
            ? List.of(ourWhole.path("properties"), theirWhole.path("properties"))
            : List.of(our, their);
    if (typeOf(ourWhole).isEmpty() || typeOf(theirWhole).isEmpty() || entered.contains(pair)) {
      return List.of();
    } else if (!isSameType(ourWhole, theirWhole)) {
      String what = "the type is %s, not %s".formatted(describe(theirWhole), describe(ourWhole));
      return List.of(new Change(path, what, ours.lineOfKeyword(our, "type")));
    }
    entered.add(pair);
    List<Change> changes = new ArrayList<>(newValues(our, theirWhole, path));
    changes.addAll(isInput ? otherLimits(our, theirWhole, path) : List.of());
    changes.addAll(inProperties(our, theirWhole, path));
    changes.addAll(inVariants(our, theirWhole, path));
    if (ourWhole.has("items")) {
      changes.addAll(between(ourWhole.path("items"), theirWhole.path("items"), path + "[]"));
    } else if (ourWhole.path("additionalProperties").isObject()) {
      changes.addAll(
          between(
              ourWhole.path("additionalProperties"),
              theirWhole.path("additionalProperties"),
              join(path, "*")));
    }
    entered.remove(pair);
    return changes;
  }

  private List<Change> newValues(JsonNode our, JsonNode their, String path) {
    JsonNode listed = ours.whole(our).path("enum");
    return their
        .path("enum")
        .valueStream()
        .filter(value -> !listed.isEmpty() && !Iterables.contains(listed, value))
        .map(value -> new Change(path, "new enum value " + value, ours.lineOfKeyword(our, "enum")))
        .toList();
  }

  private List<Change> otherLimits(JsonNode our, JsonNode their, String path) {
    return InputLimits.differences(ours.whole(our), their).entrySet().stream()
        .map(each -> new Change(path, each.getValue(), ours.lineOfKeyword(our, each.getKey())))
        .toList();
  }

  private List<Change> inProperties(JsonNode our, JsonNode their, String path) {
    JsonNode ourWhole = ours.whole(our);
    List<Change> changes = new ArrayList<>();
    for (var property : ComparedSpec.readable(their.path("properties")).properties()) {
      String name = property.getKey();
      JsonNode known = ourWhole.path("properties").path(name);
      boolean isNewlyRequired = isInput && requires(their, name) && !requires(ourWhole, name);
      if (theirs.whole(property.getValue()).path(isInput ? "readOnly" : "writeOnly").asBoolean()) {
        continue;
      } else if (known.isMissingNode()) {
        String what = isNewlyRequired ? "new required property" : "new property";
        changes.add(new Change(join(path, name), what, ours.lineOfKeyword(our, "properties")));
      } else if (isNewlyRequired) {
        changes.add(
            new Change(join(path, name), "newly required", ours.lineOfKeyword(our, "required")));
      }
      changes.addAll(between(known, property.getValue(), join(path, name)));
    }
    return changes;
  }

  /** Variants have no names in common, so each of theirs is held against the closest of ours. */
  private List<Change> inVariants(JsonNode our, JsonNode their, String path) {
    List<Change> changes = new ArrayList<>();
    for (JsonNode variant : their.path("oneOf")) {
      JsonNode whole = theirs.whole(variant);
      Change added =
          new Change(
              path, "new variant of type " + describe(whole), ours.lineOfKeyword(our, "oneOf"));
      changes.addAll(
          ours.whole(our)
              .path("oneOf")
              .valueStream()
              .filter(each -> typeOf(ours.whole(each)).equals(typeOf(whole)))
              .map(each -> between(each, variant, path))
              .min(comparing(List::size))
              .orElse(List.of(added)));
    }
    return changes;
  }

  private static boolean isSameType(JsonNode our, JsonNode their) {
    String ourFormat = our.path("format").asText();
    String theirFormat = their.path("format").asText();
    boolean isTooNarrow = theirFormat.endsWith("int64") && !ourFormat.endsWith("int64");
    boolean isOtherText = TYPED_TEXT.contains(ourFormat) && !ourFormat.equals(theirFormat);
    return typeOf(our).equals(typeOf(their))
        && !isOtherText
        && !(isTooNarrow && typeOf(our).equals("integer"));
  }

  private static String typeOf(JsonNode schema) {
    return schema.has("oneOf") ? "oneOf" : schema.path("type").asText();
  }

  private static String describe(JsonNode schema) {
    return typeOf(schema)
        + (schema.has("format") ? " (" + schema.get("format").asText() + ")" : "");
  }

  private static boolean requires(JsonNode schema, String property) {
    return Iterables.contains(schema.path("required"), new TextNode(property));
  }

  private static String join(String path, String name) {
    return path.isEmpty() ? name : path + "." + name;
  }
}
