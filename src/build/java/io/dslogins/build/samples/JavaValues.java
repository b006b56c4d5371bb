package io.dslogins.build.samples;

import com.fasterxml.jackson.databind.JsonNode;
import io.dslogins.build.codegen.ValueRules;
import io.dslogins.build.codegen.Variant;
import io.dslogins.build.text.Text;
import org.openapitools.codegen.CodegenProperty;

/** Writes the spec's values as Java expressions. */
final class JavaValues {
  private JavaValues() {}

  /** Follows the example where there is one, and makes up the rest. */
  static String sample(ValueRules rules, JsonNode example, int depth) {
    String type = rules.type();
    if (depth > 6) {
      return "null";
    } else if (rules.items != null && rules.schema.getItems() != null) {
      return "List.of(" + (depth > 3 ? "" : sample(rules.items, example.path(0), depth + 1)) + ")";
    } else if (rules.shape.getEnum() != null) {
      return type + ".values().get(0)";
    } else if (rules.shape.getOneOf() != null) {
      Variant first = Variant.allOf(rules).get(0);
      return type + ".of" + first.name() + "(" + sample(first.rules(), example, depth + 1) + ")";
    } else if (rules.shape.getProperties() == null) {
      String text = example.asText("").isEmpty() ? "text" : example.asText();
      return Text.scalar(type, example.isNumber() || type.matches("String|Boolean") ? text : "1");
    }
    StringBuilder calls = new StringBuilder(type + ".builder()");
    for (CodegenProperty property : rules.properties()) {
      ValueRules inner = ValueRules.of(property);
      if (!inner.isOptional() || example.hasNonNull(property.baseName)) {
        String value = sample(inner, example.path(property.baseName), depth + 1);
        calls.append("\n" + "    ".repeat(depth) + "." + property.name + "(" + value + ")");
      }
    }
    return calls + ".build()";
  }
}
