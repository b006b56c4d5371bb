package io.dslogins.build.codegen;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import io.dslogins.build.spec.Keys;
import io.dslogins.build.text.JavaNames;
import io.dslogins.build.text.Text;
import io.swagger.v3.core.util.Json;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** One alternative of a union, with the name that follows "as" and "of" in its methods. */
public record Variant(String name, ValueRules rules) {
  /** Returns one variant for each Java type, since two of one type would hold the same value. */
  public static List<Variant> allOf(ValueRules union) {
    Map<String, Variant> variants = new LinkedHashMap<>();
    for (ValueRules each : union.variants()) {
      String byType =
          each.type()
              .replaceAll("@Nullable |String, |>", "")
              .replace("<", "Of")
              .replaceFirst("^" + Pattern.quote(union.type()) + "(?=[A-Z])", "");
      String bySchema = each.extensions.getOrDefault(Keys.VARIANT, "").toString();
      String name = JavaNames.given(each.extensions, bySchema.isEmpty() ? byType : bySchema);
      variants.putIfAbsent(each.type(), new Variant(JavaNames.upperCamel(name), each));
    }
    return List.copyOf(variants.values());
  }

  /** Returns the values that pick this variant, as Java arguments, by their property. */
  Map<String, String> tags() {
    Map<String, String> tags = new LinkedHashMap<>();
    JsonNode written = Json.mapper().valueToTree(rules.extensions.get(Keys.TAGS));
    for (var tag : written.properties()) {
      Stream<String> values = tag.getValue().valueStream().map(JsonNode::asText);
      tags.put(tag.getKey(), values.map(Text::literal).collect(joining(", ")));
    }
    return tags;
  }

  /** Returns the property that names this variant, or "" if there is none. */
  String discriminator() {
    return rules.extensions.getOrDefault(Keys.DISCRIMINATOR, "").toString();
  }

  /** Returns whether the variant's class also holds values that the spec does not list. */
  boolean isOpen() {
    return rules.shape.getEnum() != null || rules.shape.getOneOf() != null;
  }

  /** Returns whether a value that is sent as this variant needs the discriminator set in it. */
  boolean isTagged() {
    return !discriminator().isEmpty() && rules.shape.getProperties() != null;
  }
}
