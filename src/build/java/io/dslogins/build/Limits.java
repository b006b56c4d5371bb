package io.dslogins.build;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Collectors;

/** A value's limits, as a Constraint annotation and as words for the reference. */
final class Limits {
  /** In the order of the annotation's members, each with its wording. */
  private static final List<Map.Entry<String, String>> CHECKED =
      List.of(
          Map.entry("pattern", "matches `%s`"),
          Map.entry("minLength", "length ≥ %s"),
          Map.entry("maxLength", "length ≤ %s"),
          Map.entry("minimum", "≥ %s"),
          Map.entry("maximum", "≤ %s"),
          Map.entry("minItems", "items ≥ %s"),
          Map.entry("maxItems", "items ≤ %s"));

  private final Map<String, JsonNode> values = new LinkedHashMap<>();
  private final Set<String> refused = new LinkedHashSet<>();

  /** Collects the limits of schemas, of what they refer to, and of their items. */
  Limits(List<Node> schemas) {
    schemas.forEach(this::collect);
  }

  private void collect(Node use) {
    Node schema = use.resolved();
    schema
        .json()
        .properties()
        .forEach(entry -> values.putIfAbsent(entry.getKey(), entry.getValue()));
    schema.get("not").get("enum").children().forEach(value -> refused.add(value.json().asText()));
    try {
      Pattern.compile(schema.text("pattern"));
    } catch (PatternSyntaxException e) {
      throw schema.get("pattern").fault("not a regular expression: " + e.getDescription());
    }
    if (Types.isAlias(schema)) {
      collect(schema.get("allOf").children().get(0));
    } else if (schema.has("items")) {
      collect(schema.get("items"));
    }
  }

  void refuse(List<String> more) {
    refused.addAll(more);
  }

  boolean isSecret() {
    return isSet("x-secret")
        || (values.containsKey("format") && values.get("format").asText().equals("password"));
  }

  boolean refusesEmptyText() {
    return values.containsKey("minLength") && values.get("minLength").asInt() > 0;
  }

  /** Returns the annotation as a list of one, or of none if there is nothing to check. */
  List<String> annotation() {
    List<String> members = new ArrayList<>();
    for (Map.Entry<String, String> limit : CHECKED) {
      String key = limit.getKey();
      JsonNode value = values.get(key);
      if (value != null) {
        boolean count = key.endsWith("Length") || key.endsWith("Items");
        members.add(key + " = " + (count ? value.asText() : Text.literal(value.asText())));
        if (isExclusive(key)) {
          members.add("exclusive" + Names.capitalize(key) + " = true");
        }
      }
    }
    if (!refused.isEmpty()) {
      members.add(
          refused.stream().map(Text::literal).collect(Collectors.joining(", ", "not = {", "}")));
    }
    if (members.isEmpty()) {
      return List.of();
    }
    if (isSecret()) {
      members.add("secret = true");
    }
    return List.of("@Constraint(" + String.join(", ", members) + ")");
  }

  String cell() {
    List<String> words = new ArrayList<>();
    for (Map.Entry<String, String> limit : CHECKED) {
      JsonNode value = values.get(limit.getKey());
      if (value != null) {
        String text = limit.getValue().replace("%s", value.asText());
        words.add(isExclusive(limit.getKey()) ? text.replace('≥', '>').replace('≤', '<') : text);
      }
    }
    refused.forEach(value -> words.add("not `" + value + "`"));
    if (values.containsKey("default")) {
      words.add("default `" + values.get("default") + "`");
    }
    if (isSecret()) {
      words.add("secret");
    }
    return Text.cell(String.join(", ", words));
  }

  private boolean isExclusive(String key) {
    return isSet("exclusive" + Names.capitalize(key));
  }

  private boolean isSet(String key) {
    return values.containsKey(key) && values.get(key).asBoolean();
  }
}
