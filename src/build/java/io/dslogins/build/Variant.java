package io.dslogins.build;

import static java.util.Objects.requireNonNullElse;

import io.swagger.v3.oas.models.media.Schema;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * One alternative of a oneOf or anyOf.
 *
 * @param json the kind of JSON value that it takes, or "" for any
 * @param tags the values that pick it, for each property that does
 */
record Variant(
    String name,
    ValueRules rules,
    String json,
    String discriminator,
    Set<Map.Entry<String, List<String>>> tags) {
  /** Returns one variant for each Java type, since two of one type would hold the same value. */
  static List<Variant> allOf(Schema<?> union, String className, ClientCodegen codegen) {
    Map<String, Variant> variants = new LinkedHashMap<>();
    for (Schema<?> use : Schemas.variantsOf(union)) {
      ValueRules rules = codegen.rulesOf(use, true, false);
      Schema<?> schema = rules.schema();
      Object component = Schemas.extension(use.getExtensions(), "x-variant");
      String byType =
          rules
              .type()
              .replaceAll("@Nullable |String, |>", "")
              .replace("<", "Of")
              .replaceFirst("^" + Pattern.quote(className) + "(?=[A-Z])", "");
      String name =
          JavaNames.upperCamel(
              ClientCodegen.javaName(
                  use.getExtensions(),
                  component == null || !Schemas.isClass(schema) ? byType : component.toString()));

      Map<String, List<String>> tags = new LinkedHashMap<>();
      String key =
          union.getDiscriminator() == null ? "" : union.getDiscriminator().getPropertyName();
      for (var property : Schemas.orEmpty(schema.getProperties()).entrySet()) {
        List<?> values = Schemas.orEmpty(codegen.schemas().merged(property.getValue()).getEnum());
        if (values.size() == 1) {
          tags.put(property.getKey(), List.of(String.valueOf(values.get(0))));
        }
      }
      if (!key.isEmpty() && component != null) {
        List<String> mapped =
            Schemas.orEmpty(union.getDiscriminator().getMapping()).entrySet().stream()
                .filter(entry -> entry.getValue().replaceAll(".*/", "").equals(component))
                .map(Map.Entry::getKey)
                .toList();
        tags.put(
            key, mapped.isEmpty() ? tags.getOrDefault(key, List.of(component.toString())) : mapped);
      }
      tags.keySet().removeIf(property -> tags.containsKey(key) && !property.equals(key));
      Variant variant =
          new Variant(
              name,
              rules,
              requireNonNullElse(schema.getType(), ""),
              tags.containsKey(key) ? key : "",
              tags.entrySet());
      if (variants.putIfAbsent(rules.type(), variant) == null) {
        codegen
            .faults()
            .claim(className + " variants", name, rules.place(), "give it an x-java-name");
      }
    }
    return List.copyOf(variants.values());
  }
}
