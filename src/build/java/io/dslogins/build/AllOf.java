package io.dslogins.build;

import io.swagger.v3.oas.models.media.Schema;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Merges schemas so that the limits of all of them hold. The generator keeps only the last. */
@SuppressWarnings({"rawtypes", "unchecked"}) // The generator's model of a spec uses raw types.
final class AllOf {
  private final List<Schema<?>> parts;

  private AllOf(List<Schema<?>> parts) {
    this.parts = parts;
  }

  /** Takes the parts with the most specific last. The result shares their inner schemas. */
  static Schema<Object> merge(List<Schema<?>> parts) {
    return new AllOf(parts).merge();
  }

  private Schema<Object> merge() {
    Schema<Object> all = new Schema<>();
    all.setType(fold(Schema::getType, (a, b) -> a.equals("integer") ? a : b));
    all.setFormat(last(Schema::getFormat));
    all.setTitle(last(Schema::getTitle));
    all.setDescription(last(Schema::getDescription));
    all.setExample(last(Schema::getExample));
    all.setDefault(last(Schema::getDefault));
    all.setOneOf(last(Schema::getOneOf));
    all.setAnyOf(last(Schema::getAnyOf));
    all.setDiscriminator(last(Schema::getDiscriminator));
    all.setDeprecated(fold(Schema::getDeprecated, Boolean::logicalOr));
    all.setNullable(fold(Schema::getNullable, Boolean::logicalOr));
    all.setReadOnly(fold(Schema::getReadOnly, Boolean::logicalOr));
    all.setWriteOnly(fold(Schema::getWriteOnly, Boolean::logicalOr));
    all.setMinLength(fold(Schema::getMinLength, Math::max));
    all.setMaxLength(fold(Schema::getMaxLength, Math::min));
    all.setMinItems(fold(Schema::getMinItems, Math::max));
    all.setMaxItems(fold(Schema::getMaxItems, Math::min));
    all.setMinimum(fold(Schema::getMinimum, BigDecimal::max));
    all.setMaximum(fold(Schema::getMaximum, BigDecimal::min));
    all.setExclusiveMinimum(
        excludes(all.getMinimum(), Schema::getMinimum, Schema::getExclusiveMinimum));
    all.setExclusiveMaximum(
        excludes(all.getMaximum(), Schema::getMaximum, Schema::getExclusiveMaximum));
    all.setEnum(
        this.<List>fold(Schema::getEnum, (a, b) -> b.stream().filter(a::contains).toList()));
    all.setItems(this.<Schema>fold(Schema::getItems, AllOf::both));
    all.setAdditionalProperties(
        fold(Schema::getAdditionalProperties, AllOf::bothForOtherProperties));
    Map<String, Schema> properties = new LinkedHashMap<>();
    Map<String, Object> extensions = new LinkedHashMap<>();
    for (Schema<?> part : parts) {
      if (part.getProperties() != null) {
        part.getProperties().forEach((name, each) -> properties.merge(name, each, AllOf::both));
      }
      if (part.getExtensions() != null) {
        part.getExtensions()
            .forEach(
                (key, value) ->
                    extensions.merge(
                        key,
                        value,
                        (a, b) ->
                            key.matches("x-patterns|x-not")
                                ? union((List) a, (List) b)
                                : key.equals("x-secret") && a.equals(true) ? a : b));
      }
    }
    all.setProperties(properties.isEmpty() ? null : properties);
    all.setRequired(this.<List>fold(Schema::getRequired, AllOf::union));
    all.setExtensions(extensions);
    return all;
  }

  private <T> @Nullable T fold(
      Function<Schema<?>, @Nullable T> keyword, BinaryOperator<T> combine) {
    return parts.stream().map(keyword).filter(Objects::nonNull).reduce(combine).orElse(null);
  }

  private <T> @Nullable T last(Function<Schema<?>, @Nullable T> keyword) {
    return fold(keyword, (a, b) -> b);
  }

  private boolean excludes(
      @Nullable BigDecimal bound,
      Function<Schema<?>, BigDecimal> boundOf,
      Function<Schema<?>, Boolean> flag) {
    return bound != null
        && parts.stream()
            .anyMatch(
                p ->
                    Boolean.TRUE.equals(flag.apply(p))
                        && boundOf.apply(p) != null
                        && bound.compareTo(boundOf.apply(p)) == 0);
  }

  private static Schema both(Schema a, Schema b) {
    return a.equals(b) ? a : new Schema<>().allOf(List.of(a, b));
  }

  private static Object bothForOtherProperties(Object a, Object b) {
    if (a instanceof Schema first && b instanceof Schema second) {
      return both(first, second);
    }
    return a.equals(false) || b.equals(true) ? a : b;
  }

  private static List union(List a, List b) {
    return Stream.concat(a.stream(), b.stream()).distinct().toList();
  }
}
