package io.dslogins.build.samples;

import com.fasterxml.jackson.databind.JsonNode;
import io.dslogins.build.codegen.KotlinBlock;
import io.dslogins.build.codegen.ValueRules;
import io.dslogins.build.codegen.Variant;
import java.util.ArrayList;
import java.util.List;
import org.openapitools.codegen.CodegenProperty;

/** Writes the spec's examples as Kotlin expressions, as {@link JavaValues} does for Java. */
final class KotlinValues {
  private KotlinValues() {}

  static String sample(ValueRules rules, JsonNode example, int depth) {
    if (depth > 6) {
      return "TODO()";
    } else if (rules.items != null && rules.schema.getItems() != null) {
      return "listOf(" + (depth > 3 ? "" : sample(rules.items, example.path(0), depth + 1)) + ")";
    } else if (rules.shape.getOneOf() != null) {
      Variant first = Variant.allOf(rules).get(0);
      return "%s.of%s(%s)"
          .formatted(rules.type(), first.name(), sample(first.rules(), example, depth + 1));
    } else if (rules.shape.getProperties() == null) {
      return respelt(JavaValues.sample(rules, example, depth));
    }
    List<String> arguments = new ArrayList<>();
    List<String> settings = new ArrayList<>();
    for (CodegenProperty property : rules.properties()) {
      ValueRules inner = ValueRules.of(property);
      if (!inner.isOptional() || example.hasNonNull(property.baseName)) {
        String value = sample(inner, example.path(property.baseName), depth + 1);
        (inner.isOptional() ? settings : arguments).add(property.name + " = " + value);
      }
    }
    return call(KotlinBlock.functionFor(rules.type()), arguments, settings);
  }

  /** Returns a call with its arguments, and a block if there is anything to set. */
  static String call(String function, List<String> arguments, List<String> settings) {
    String block = settings.isEmpty() ? "" : " {\n" + String.join("\n", settings).indent(2) + "}";
    boolean isBare = arguments.isEmpty() && !settings.isEmpty();
    return function + (isBare ? "" : "(" + String.join(", ", arguments) + ")") + block;
  }

  private static String respelt(String java) {
    return java.replaceFirst("^new ", "")
        .replaceFirst("^Map\\.of\\(\\)", "mapOf<String, Nothing>()")
        .replaceFirst("^(-?\\d+)D$", "$1.0")
        .replaceFirst("^([-\\d.E]+)D$", "$1")
        .replace("$", "\\$");
  }
}
