package io.dslogins.build;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** One alternative of a union, with the name that follows "as" and "of" in its methods. */
record Variant(String name, ValueRules rules) {
  /** Returns one variant for each Java type, since two of one type would hold the same value. */
  static List<Variant> allOf(ValueRules union) {
    Map<String, Variant> variants = new LinkedHashMap<>();
    for (ValueRules each : union.variants()) {
      String byType =
          each.type()
              .replaceAll("@Nullable |String, |>", "")
              .replace("<", "Of")
              .replaceFirst("^" + Pattern.quote(union.type()) + "(?=[A-Z])", "");
      String bySchema = each.extensions.getOrDefault("x-variant", "").toString();
      String name = JavaNames.given(each.extensions, bySchema.isEmpty() ? byType : bySchema);
      variants.putIfAbsent(each.type(), new Variant(JavaNames.upperCamel(name), each));
    }
    return List.copyOf(variants.values());
  }
}
