package io.dslogins.build;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The Java type for a schema.
 *
 * @param name a scalar's qualified name, or a generated class's simple name
 * @param schema where the type is defined, references followed
 * @param item what a list or map holds
 */
record JavaType(Kind kind, String name, Node schema, @Nullable JavaType item) {
  enum Kind {
    SCALAR,
    ENUM,
    MODEL,
    LIST,
    MAP,
    /** Free-form JSON. */
    ANY
  }

  /** Returns the type at the bottom of any lists and maps. */
  JavaType leaf() {
    return item == null ? this : item.leaf();
  }

  boolean isGenerated() {
    return kind == Kind.ENUM || kind == Kind.MODEL;
  }

  boolean isScalar() {
    return kind == Kind.SCALAR || kind == Kind.ENUM;
  }

  String source() {
    if (item == null) {
      return name.substring(name.lastIndexOf('.') + 1);
    }
    String held = (item.kind == Kind.ANY ? "@Nullable " : "") + item.source();
    return kind == Kind.LIST ? "List<" + held + ">" : "Map<String, " + held + ">";
  }

  /** Returns the type for a Markdown table, linked if it has a section of its own. */
  String cell() {
    String code = "`" + source() + "`";
    return leaf().isGenerated()
        ? "[" + code + "](#" + leaf().name.toLowerCase(Locale.ROOT) + ")"
        : code;
  }

  /** Returns a Java expression of this type, for the call that the reference shows. */
  String sample(Node example) {
    String text = example.exists() && example.json().isValueNode() ? example.json().asText() : "";
    if (item != null) {
      return kind == Kind.LIST ? "List.of(" + item.sample(example) + ")" : "Map.of()";
    }
    if (kind == Kind.ENUM) {
      return name + ".values().get(0)";
    }
    String number = text.isEmpty() ? "1" : text;
    return switch (source()) {
      case "String" -> Text.literal(text.isEmpty() ? "text" : text);
      case "Boolean" -> String.valueOf(!text.equals("false"));
      case "Integer" -> number;
      case "Long", "Float", "Double" -> number + source().charAt(0);
      case "BigDecimal" -> "new BigDecimal(" + Text.literal(number) + ")";
      case "OffsetDateTime", "LocalDate" -> source() + ".now()";
      case "UUID" -> "UUID.randomUUID()";
      case "URI" -> "URI.create(\"https://example.com\")";
      default -> "Map.of()";
    };
  }

  /** Returns the schema in the plain form that the generator gets. */
  Map<String, Object> plainSchema() {
    if (item != null) {
      return kind == Kind.LIST
          ? Map.of("type", "array", "items", item.plainSchema())
          : Map.of("type", "object", "additionalProperties", item.plainSchema());
    }
    if (isGenerated()) {
      return Map.of("allOf", List.of(Map.of("$ref", "#/components/schemas/" + name)));
    }
    return kind == Kind.ANY ? Map.of("type", "object") : Map.of("type", schema.text("type"));
  }
}
