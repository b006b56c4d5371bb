package io.dslogins.build;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** What a property and a parameter have in common. */
record Member(
    String wireName,
    String name,
    JavaType type,
    boolean nullable,
    boolean deprecated,
    String description,
    Limits limits) {

  /** Returns the hints that a field's template and its row in the reference need. */
  Map<String, Object> hints(int indent) {
    String prose = description.isEmpty() ? "The value of `" + wireName + "`." : description;
    Map<String, Object> hints = new TreeMap<>();
    hints.put("name", name);
    hints.put("type", type.source());
    hints.put("nullable", nullable);
    hints.put("javadoc", Text.javadoc(indent, prose, deprecationTag(deprecated)));
    hints.put("wireName", Text.literal(wireName));
    hints.put("wireCell", Text.codeCell(wireName));
    hints.put("typeCell", type.cell());
    hints.put("limits", limits.cell());
    hints.put("cell", (deprecated ? "**Deprecated.** " : "") + Text.cell(description));
    return hints;
  }

  /** Returns the annotations for a field; {@code sent} adds the checks on outgoing values. */
  List<String> fieldAnnotations(boolean sent, Imports imports) {
    List<String> annotations = new ArrayList<>(sent ? constraint(imports) : List.of());
    if (limits.isSecret()) {
      imports.add("lombok.ToString");
      annotations.add("@ToString.Exclude");
    }
    if (deprecated) {
      annotations.add("@Deprecated");
    }
    return annotations;
  }

  List<String> constraint(Imports imports) {
    List<String> annotation = limits.annotation();
    if (!annotation.isEmpty()) {
      imports.add(Imports.MODEL + "Constraint");
    }
    return annotation;
  }

  static List<String> deprecationTag(boolean deprecated) {
    return deprecated ? List.of("@deprecated The spec marks this as deprecated.") : List.of();
  }
}
