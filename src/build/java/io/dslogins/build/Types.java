package io.dslogins.build;

import io.dslogins.build.JavaType.Kind;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Gives each schema its Java type, and refuses a schema that has no right one. */
final class Types {
  private static final Set<String> NOTES =
      Set.of(
          "title",
          "description",
          "example",
          "externalDocs",
          "default",
          "deprecated",
          "nullable",
          "readOnly",
          "writeOnly");
  private static final Set<String> STRUCTURE =
      Set.of(
          "type",
          "format",
          "enum",
          "items",
          "properties",
          "required",
          "additionalProperties",
          "allOf",
          "not",
          "pattern",
          "minLength",
          "maxLength",
          "minimum",
          "maximum",
          "exclusiveMinimum",
          "exclusiveMaximum",
          "multipleOf",
          "minItems",
          "maxItems",
          "uniqueItems",
          "minProperties",
          "maxProperties");

  private final Names classNames = new Names();
  private final Map<String, JavaType> generated = new LinkedHashMap<>();
  private final Set<String> open = new HashSet<>();

  /** Returns the classes found so far. Reading their properties may find more. */
  List<JavaType> generated() {
    return new ArrayList<>(generated.values());
  }

  /**
   * Returns the type for a schema.
   *
   * @param inlineName names the class if the schema needs one and has no name of its own
   */
  JavaType of(Node use, String inlineName) {
    checkNothingBesideRef(use);
    Node schema = use.resolved();
    String key = schema.pointer().toString();
    JavaType known = generated.get(key);
    if (known != null) {
      return known;
    }
    if (!open.add(key)) {
      throw use.unsupported("a schema that holds itself other than through a property");
    }
    if (schema.flag("x-docs-only")) {
      throw use.fault("this needs a class, but the schema is marked x-docs-only");
    }
    JavaType type = define(schema, isNamed(schema) ? schema.key() : inlineName);
    open.remove(key);
    return type;
  }

  /** Keeps schemas from taking the name of a nested class, which would hide theirs. */
  void reserve(String className, Node place) {
    classNames.claim(className, place, "rename the schema");
  }

  static boolean isNamed(Node schema) {
    return schema.pointer().toString().matches("/components/schemas/[^/]+");
  }

  /** OpenAPI 3.0 ignores what stands beside a $ref, so only what is harmless may. */
  private static void checkNothingBesideRef(Node use) {
    for (Node sibling : use.has("$ref") ? use.children() : List.<Node>of()) {
      if (!sibling.key().matches("\\$ref|description|x-java-name")) {
        throw sibling.fault("this has no effect beside $ref; write allOf: [$ref: ...] instead");
      }
    }
  }

  static void checkKeywords(Node schema) {
    if (!schema.json().isObject()) {
      throw schema.fault("a schema is needed here");
    }
    Set<String> allowed = new HashSet<>(NOTES);
    allowed.addAll(STRUCTURE);
    schema.allowOnly(allowed);
    if (schema.has("not")) {
      schema.get("not").allowOnly(Set.of("enum"));
    }
  }

  private JavaType define(Node schema, String name) {
    checkKeywords(schema);
    if (isAlias(schema)) {
      JavaType target = of(schema.get("allOf").children().get(0), name);
      // A named schema that only extends another is still a class of its own.
      return isNamed(schema) && target.kind() == Kind.MODEL
          ? generate(Kind.MODEL, schema, name)
          : target;
    }
    String type = schema.text("type");
    if (schema.has("enum")) {
      if (!type.equals("string") && !type.equals("integer")) {
        throw schema.get("enum").unsupported("an enum whose type is not string or integer");
      }
      return generate(Kind.ENUM, schema, name);
    }
    if (type.equals("array") || schema.has("items")) {
      return container(Kind.LIST, "java.util.List", schema, schema.get("items"), name + "Item");
    }
    if (!type.isEmpty() && !type.equals("object")) {
      if (schema.has("allOf") || schema.has("properties")) {
        throw schema.unsupported("`allOf` or `properties` on a " + type);
      }
      return new JavaType(Kind.SCALAR, scalar(schema), schema, null);
    }
    if (schema.has("properties") || schema.has("allOf")) {
      return generate(Kind.MODEL, schema, name);
    }
    Node values = schema.get("additionalProperties");
    if (values.json().isObject()) {
      return container(Kind.MAP, "java.util.Map", schema, values, name + "Value");
    }
    JavaType any = new JavaType(Kind.ANY, "java.lang.Object", schema, null);
    return type.isEmpty() ? any : new JavaType(Kind.MAP, "java.util.Map", schema, any);
  }

  /** An allOf of one is how OpenAPI 3.0 adds notes to a $ref. */
  static boolean isAlias(Node schema) {
    return schema.get("allOf").children().size() == 1
        && !schema.has("properties")
        && !schema.has("required")
        && !schema.has("enum");
  }

  private JavaType container(Kind kind, String className, Node schema, Node item, String name) {
    JavaType held = of(item, name);
    if (item.resolved().flag("nullable") && held.kind() != Kind.ANY) {
      throw item.unsupported("a list or map whose items are nullable");
    }
    return new JavaType(kind, className, schema, held);
  }

  private JavaType generate(Kind kind, Node schema, String name) {
    JavaType type = new JavaType(kind, classNames.className(name, schema), schema, null);
    if (kind == Kind.MODEL) {
      reserve(type.name() + "Builder", schema);
    }
    generated.put(schema.pointer().toString(), type);
    return type;
  }

  static String scalar(Node schema) {
    String format = schema.text("format");
    return switch (schema.text("type")) {
      case "boolean" -> "java.lang.Boolean";
      case "integer" -> format.matches("int64|uint32") ? "java.lang.Long" : "java.lang.Integer";
      case "number" ->
          switch (format) {
            case "float" -> "java.lang.Float";
            case "double" -> "java.lang.Double";
            default -> "java.math.BigDecimal";
          };
      case "string" ->
          switch (format) {
            case "date-time" -> "java.time.OffsetDateTime";
            case "date" -> "java.time.LocalDate";
            case "uuid" -> "java.util.UUID";
            case "uri" -> "java.net.URI";
            case "decimal", "number" -> "java.math.BigDecimal";
            case "binary", "byte" -> throw schema.get("format").unsupported("binary data");
            default -> "java.lang.String";
          };
      default -> throw schema.get("type").fault("this is not an OpenAPI 3.0 type");
    };
  }
}
