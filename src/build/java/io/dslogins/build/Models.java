package io.dslogins.build;

import io.dslogins.build.JavaType.Kind;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** Flattens each object and enum schema, and adds the hints that the model templates read. */
final class Models {
  /** A property, with the example that the reference shows for it. */
  private record Property(Member member, boolean nullIsSent, Node example) {}

  private final Types types;
  private final Map<String, List<Property>> properties = new HashMap<>();
  private final Set<String> sent = new HashSet<>();

  Models(Types types) {
    this.types = types;
  }

  /** Notes that a type travels in requests, so that its limits are checked. */
  void markSent(JavaType type) {
    JavaType leaf = type.leaf();
    if (leaf.kind() == Kind.MODEL && sent.add(leaf.name())) {
      propertiesOf(leaf).forEach(property -> markSent(property.member.type()));
    }
  }

  /** Returns a Java expression that builds a model with its required and exemplified values. */
  String sample(JavaType type, Node example, int depth) {
    if (type.leaf().kind() != Kind.MODEL) {
      return type.sample(example);
    }
    if (type.kind() != Kind.MODEL || depth > 3) {
      return type.kind() == Kind.MODEL
          ? "null"
          : type.kind() == Kind.LIST ? "List.of()" : "Map.of()";
    }
    StringBuilder out = new StringBuilder(type.name() + ".builder()");
    for (Property property : propertiesOf(type)) {
      Member member = property.member;
      Node given =
          example.has(member.wireName()) ? example.get(member.wireName()) : property.example;
      if (!member.nullable() || example.has(member.wireName())) {
        out.append('\n').append("    ".repeat(depth + 1)).append('.').append(member.name());
        out.append('(').append(sample(member.type(), given, depth + 1)).append(')');
      }
    }
    return out + ".build()";
  }

  /** Returns every class's schema by name. */
  Map<String, Object> schemas() {
    Map<String, Object> schemas = new TreeMap<>();
    for (int i = 0; i < types.generated().size(); i++) {
      JavaType type = types.generated().get(i);
      schemas.put(type.name(), type.kind() == Kind.ENUM ? enumeration(type) : model(type));
    }
    return schemas;
  }

  private Map<String, Object> model(JavaType type) {
    Imports imports = new Imports(Imports.MODEL);
    imports.add(
        Imports.NULLABLE, "java.util.Map", "lombok.Builder", "lombok.ToString", "lombok.Value");
    for (String name :
        List.of("AnyGetter", "AnySetter", "AutoDetect", "Creator", "Include", "Property")) {
      imports.add(Imports.JACKSON + "Json" + name);
    }
    Map<String, Object> plain = new LinkedHashMap<>();
    for (Property property : propertiesOf(type)) {
      Member member = property.member;
      imports.add(member.type());
      List<String> annotations = member.fieldAnnotations(sent.contains(type.name()), imports);
      if (property.nullIsSent) {
        annotations.add("@JsonInclude(JsonInclude.Include.ALWAYS)");
      }
      JavaType leaf = member.type().leaf();
      if (leaf.source().equals("BigDecimal") && leaf.schema().text("type").equals("string")) {
        imports.add(Imports.JACKSON + "JsonFormat");
        annotations.add("@JsonFormat(shape = JsonFormat.Shape.STRING)");
      }
      Map<String, Object> hints = member.hints(2);
      hints.put("annotations", annotations);
      hints.put("getter", "get" + Names.capitalize(member.name()));
      hints.put("initializer", initializer(member));
      Map<String, Object> schema = new TreeMap<>(member.type().plainSchema());
      schema.put("x-java", hints);
      plain.put(member.wireName(), schema);
    }
    if (plain.isEmpty()) {
      throw type.schema().fault("this lists no properties; for free-form JSON, drop `properties`");
    }
    Map<String, Object> hints = classHints(type, imports, "");
    hints.put(
        "hasSecrets", propertiesOf(type).stream().anyMatch(p -> p.member.limits().isSecret()));
    hints.put("className", type.name());
    hints.put("indent", "  ");
    return Map.of("type", "object", "properties", plain, "x-java", hints);
  }

  private static String initializer(Member member) {
    String value = member.name();
    String wireName = Text.literal(member.wireName());
    if (!member.nullable()) {
      boolean nonEmpty =
          member.type().source().equals("String") && member.limits().refusesEmptyText();
      value = "Values." + (nonEmpty ? "nonEmpty(" : "required(") + value + ", " + wireName + ")";
    }
    if (member.type().leaf().kind() == Kind.ANY) {
      return "Values.copyJson(" + value + ")";
    }
    return member.type().item() == null ? value : "Values.copy(" + value + ", " + wireName + ")";
  }

  private static Map<String, Object> enumeration(JavaType type) {
    Node schema = type.schema();
    boolean text = schema.text("type").equals("string");
    String valueType = text ? "String" : Types.scalar(schema).replace("java.lang.", "");
    Names names = new Names();
    List<Object> values = new ArrayList<>();
    List<Object> constants = new ArrayList<>();
    for (Node value : schema.get("enum").children()) {
      if (value.json().isNull()) {
        continue;
      }
      if (!text && !value.json().isIntegralNumber()) {
        throw value.fault("this is not an integer");
      }
      int index = value.pointer().last().getMatchingIndex();
      String wire = value.json().asText();
      String description = schema.json().path("x-enum-descriptions").path(index).asText("");
      values.add(value.json());
      constants.add(
          Map.of(
              "name",
                  names.constant(
                      schema.json().path("x-enum-varnames").path(index).asText(wire), value),
              "literal", text ? Text.literal(wire) : wire + (valueType.equals("Long") ? "L" : ""),
              "javadoc",
                  Text.javadoc(
                      2,
                      description.isEmpty() ? "The value `" + wire + "`." : description,
                      List.of()),
              "wireCell", Text.codeCell(wire),
              "cell", Text.cell(description)));
    }
    if (values.isEmpty()) {
      throw schema.get("enum").fault("this lists no values");
    }
    Imports imports = new Imports(Imports.MODEL);
    imports.add(Imports.JACKSON + "JsonCreator", Imports.JACKSON + "JsonValue");
    imports.add("java.util.List", "lombok.EqualsAndHashCode");
    Map<String, Object> hints =
        classHints(
            type, imports, "\n\nThe set is open: a value that is not listed is kept as it came.");
    hints.put("valueType", valueType);
    hints.put("constants", constants);
    return Map.of("type", schema.text("type"), "enum", values, "x-java", hints);
  }

  private static Map<String, Object> classHints(JavaType type, Imports imports, String more) {
    String description = type.schema().text("description");
    String prose =
        (description.isEmpty() ? "The schema `" + type.name() + "`." : description) + more;
    boolean deprecated = Types.isNamed(type.schema()) && type.schema().flag("deprecated");
    Map<String, Object> hints = new TreeMap<>();
    hints.put("imports", imports.list());
    hints.put("deprecated", deprecated);
    hints.put("javadoc", Text.javadoc(0, prose, Member.deprecationTag(deprecated)));
    hints.put("markdown", Text.markdown(prose));
    return hints;
  }

  private List<Property> propertiesOf(JavaType type) {
    return properties.computeIfAbsent(type.name(), name -> readProperties(type));
  }

  private List<Property> readProperties(JavaType model) {
    FlatObject flat = new FlatObject(types, model);
    Names names = new Names();
    List<Property> result = new ArrayList<>();
    for (FlatObject.Property property : flat.properties()) {
      List<Node> declarations = property.declarations();
      Node first = declarations.get(0);
      String wireName = first.key();
      if (wireName.isEmpty() || wireName.equals("unknownProperties")) {
        throw first.unsupported("a property of this name, which Jackson would not write");
      }
      boolean required = flat.requires(wireName);
      boolean nullable = property.isMarked("nullable");
      // Such a property is required in one direction only.
      boolean oneWay = property.isMarked("readOnly") || property.isMarked("writeOnly");
      boolean flag = property.type().source().equals("Boolean");
      Member member =
          new Member(
              wireName,
              names.member(flag ? wireName.replaceFirst("^is_(?=.)", "") : wireName, first),
              property.type(),
              !required || nullable || oneWay,
              property.isMarked("deprecated"),
              property.description(),
              new Limits(declarations));
      result.add(new Property(member, required && nullable && !oneWay, first.get("example")));
    }
    return result;
  }
}
