package io.dslogins.build.drift;

import static io.dslogins.build.drift.ComparedSpec.isOursOnly;
import static io.dslogins.build.drift.ComparedSpec.readable;
import static io.dslogins.build.drift.Finding.Kind.ADDITION;
import static io.dslogins.build.drift.Finding.Kind.BREAK;
import static java.util.Comparator.comparing;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.TextNode;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import com.google.common.collect.Streams;
import io.dslogins.build.drift.Finding.Kind;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Compares our schema with the one that the vendor has at the same place, at every depth. */
final class SchemaDrift {
  /** The formats that our Java type depends on. Plain text holds any of them. */
  private static final Set<String> TYPED_TEXT =
      Set.of("date", "date-time", "uuid", "uri", "decimal");

  private final ComparedSpec ours;
  private final ComparedSpec theirs;
  private final boolean isInput;

  /** The paths whose loss is reported even if they are marked as ours only. */
  private final Set<String> needed;

  /** The pairs on the way to the present one, so that a schema which holds itself ends. */
  private final Set<List<JsonNode>> entered = new HashSet<>();

  SchemaDrift(ComparedSpec ours, ComparedSpec theirs, boolean isInput, Set<String> needed) {
    this.ours = ours;
    this.theirs = theirs;
    this.isInput = isInput;
    this.needed = needed;
  }

  List<Finding> between(JsonNode our, JsonNode their, String path) {
    JsonNode ourWhole = ours.whole(our);
    JsonNode theirWhole = theirs.whole(their);
    // Each reference to a class is another node, but they all lead to the same properties.
    List<JsonNode> pair =
        ourWhole.has("properties")
            ? List.of(ourWhole.path("properties"), theirWhole.path("properties"))
            : List.of(our, their);
    if (typeOf(ourWhole).isEmpty() || entered.contains(pair)) {
      return List.of();
    } else if (!typeOf(theirWhole).isEmpty() && !isSameType(ourWhole, theirWhole)) {
      String what = "the type is %s, not %s".formatted(describe(theirWhole), describe(ourWhole));
      return List.of(at(our, "type", BREAK, path, what));
    }
    entered.add(pair);
    List<Finding> changes = new ArrayList<>(inValues(our, theirWhole, path));
    changes.addAll(inFlags(our, theirWhole, path));
    changes.addAll(inLimits(our, theirWhole, path));
    changes.addAll(lostProperties(ourWhole, theirWhole, path));
    changes.addAll(inProperties(our, theirWhole, path));
    changes.addAll(inVariants(our, theirWhole, path));
    if (ourWhole.has("items")) {
      changes.addAll(newNull(ourWhole.path("items"), theirWhole.path("items"), path + "[]"));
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

  /** A value that only one side lists is a change, unless the other side lists none at all. */
  private List<Finding> inValues(JsonNode our, JsonNode their, String path) {
    JsonNode ourValues = ours.whole(our).path("enum");
    JsonNode theirValues = their.path("enum");
    List<Finding> changes = new ArrayList<>();
    for (JsonNode value : theirValues) {
      if (!ourValues.isEmpty() && !Iterables.contains(ourValues, value)) {
        changes.add(at(our, "enum", ADDITION, path, "new enum value " + value));
      }
    }
    for (JsonNode value : isOursOnly(ours.whole(our)) ? List.<JsonNode>of() : ourValues) {
      if (!theirValues.isEmpty() && !Iterables.contains(theirValues, value)) {
        changes.add(at(our, "enum", BREAK, path, "the enum value " + value + " is gone"));
      }
    }
    return changes;
  }

  /**
   * A reply can hold what is read-only, and a request what is write-only, so those break nothing.
   */
  private List<Finding> inFlags(JsonNode our, JsonNode their, String path) {
    String harmless = isInput ? "writeOnly" : "readOnly";
    return Stream.of("deprecated", "readOnly", "writeOnly")
        .filter(flag -> their.path(flag).asBoolean() && !ours.whole(our).path(flag).asBoolean())
        .map(flag -> at(our, flag, flag.equals(harmless) ? ADDITION : BREAK, path, "newly " + flag))
        .toList();
  }

  /**
   * Of a reply's limits, the client knows the cap on a list, and those of an ID that it sends on.
   */
  private List<Finding> inLimits(JsonNode our, JsonNode their, String path) {
    JsonNode ourWhole = ours.whole(our);
    // The vendor's file leaves some limits of a reply unstated, which is no change.
    boolean isSentOn =
        ourWhole.has("pattern") && ours.hasRouteVariable(path.replaceAll(".*\\.", ""));
    return InputLimits.differences(ourWhole, their).stream()
        .filter(
            each ->
                isInput
                    || (isSentOn && each.vendorHasLimit())
                    || (each.keyword().equals("maxItems") && ourWhole.has("maxItems")))
        .map(each -> at(our, each.keyword(), BREAK, path, each.words()))
        .toList();
  }

  private List<Finding> lostProperties(JsonNode our, JsonNode their, String path) {
    List<Finding> changes = new ArrayList<>();
    for (var property : our.path("properties").properties()) {
      String place = join(path, property.getKey());
      JsonNode known = property.getValue();
      boolean isExcused = isUnused(ours, known) || (isOursOnly(known) && !needed.contains(place));
      if (!their.path("properties").has(property.getKey()) && !isExcused) {
        changes.add(new Finding(BREAK, ours.lineOf(known, ""), place, "the property is gone"));
      }
    }
    return changes;
  }

  private List<Finding> inProperties(JsonNode our, JsonNode their, String path) {
    JsonNode ourWhole = ours.whole(our);
    List<Finding> changes = new ArrayList<>();
    for (var property : readable(their.path("properties")).properties()) {
      String name = property.getKey();
      String place = join(path, name);
      JsonNode known = ourWhole.path("properties").path(name);
      boolean isUnused = isUnused(theirs, property.getValue());
      boolean isNewlyRequired =
          isInput && !isUnused && requires(their, name) && !requires(ourWhole, name);
      if (known.isMissingNode() && isNewlyRequired) {
        changes.add(at(our, "properties", BREAK, place, "new required property"));
      } else if (known.isMissingNode() && !isUnused) {
        changes.add(at(our, "properties", ADDITION, place, "new property"));
      } else if (isNewlyRequired) {
        changes.add(at(our, "required", BREAK, place, "newly required"));
      } else if (requires(ourWhole, name)) {
        changes.addAll(newNull(known, property.getValue(), place));
      }
      changes.addAll(
          isUnused(ours, known) ? List.of() : between(known, property.getValue(), place));
    }
    return changes;
  }

  /** Takes a value that our model cannot do without. */
  private List<Finding> newNull(JsonNode our, JsonNode their, String path) {
    JsonNode ourWhole = ours.whole(our);
    boolean refusesNull = !typeOf(ourWhole).isEmpty() && !ourWhole.path("nullable").asBoolean();
    return !isInput && refusesNull && theirs.whole(their).path("nullable").asBoolean()
        ? List.of(
            new Finding(BREAK, ours.lineOf(our, ""), path, "newly nullable, but we require it"))
        : List.of();
  }

  /** Variants have no names in common, so each of ours is paired with the closest of theirs. */
  private List<Finding> inVariants(JsonNode our, JsonNode their, String path) {
    List<JsonNode> unmatched = Lists.newArrayList(their.path("oneOf"));
    Comparator<JsonNode> byFit =
        comparing(each -> between(each, closestTo(each, unmatched, path), path).size());
    List<Finding> changes = new ArrayList<>();
    for (JsonNode variant : ours.whole(our).path("oneOf").valueStream().sorted(byFit).toList()) {
      JsonNode closest = closestTo(variant, unmatched, path);
      if (unmatched.remove(closest)) {
        changes.addAll(between(variant, closest, path));
      } else if (!isOursOnly(variant)) {
        String what = "the variant of type " + describe(ours.whole(variant)) + " is gone";
        changes.add(new Finding(BREAK, ours.lineOf(variant, ""), path, what));
      }
    }
    for (JsonNode added : unmatched) {
      changes.add(
          at(our, "oneOf", ADDITION, path, "new variant of type " + describe(theirs.whole(added))));
    }
    return changes;
  }

  private JsonNode closestTo(JsonNode variant, Iterable<JsonNode> candidates, String path) {
    return Streams.stream(candidates)
        .filter(each -> typeOf(theirs.whole(each)).equals(typeOf(ours.whole(variant))))
        .min(comparing(each -> between(variant, each, path).size()))
        .orElse(MissingNode.getInstance());
  }

  /** Returns whether a property never travels in this direction. */
  private boolean isUnused(ComparedSpec spec, JsonNode property) {
    return spec.whole(property).path(isInput ? "readOnly" : "writeOnly").asBoolean();
  }

  private Finding at(JsonNode our, String keyword, Kind kind, String path, String what) {
    return new Finding(kind, ours.lineOfKeyword(our, keyword), path, what);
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
