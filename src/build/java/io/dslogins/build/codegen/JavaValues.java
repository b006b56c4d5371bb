package io.dslogins.build.codegen;

import com.fasterxml.jackson.databind.JsonNode;
import io.dslogins.build.text.Text;
import org.openapitools.codegen.CodegenProperty;

/** Writes the spec's values as Java expressions, for enum constants and the reference's calls. */
final class JavaValues {
  private JavaValues() {}

  static String scalar(String type, String value) {
    return switch (type) {
      case "Boolean" -> String.valueOf(!value.equals("false"));
      case "Integer" -> value;
      case "Long", "Float", "Double" -> value + type.charAt(0);
      case "BigDecimal", "BigInteger" -> "new " + type + "(\"" + value + "\")";
      case "String" -> Text.literal(value);
      case "UUID" -> "UUID.randomUUID()";
      case "URI" -> "URI.create(\"https://example.com\")";
      default -> type.matches("Map<.*|Object") ? "Map.of()" : type + ".now()";
    };
  }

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
      return scalar(type, example.isNumber() || type.matches("String|Boolean") ? text : "1");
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
