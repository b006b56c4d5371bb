package io.dslogins.model;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.JsonNode;
import io.dslogins.internal.json.Json;
import io.dslogins.internal.json.Property;
import io.dslogins.internal.json.Unmodifiable;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The variants of one oneOf or anyOf, and the rules that pick among them. */
@SuppressWarnings("ArrayRecordComponent") // A union lists its variants once, in a constant.
record OneOfVariants(boolean exclusive, Variant<?>... variants) {
  /** One variant. A union makes an empty subclass of this, from which Jackson reads the type. */
  abstract static class Variant<T> extends TypeReference<T> {
    private final String name;
    private final String kind;
    private final Map<String, List<String>> tags = new LinkedHashMap<>();
    private String discriminator = "";
    private Predicate<T> isKnown = value -> true;

    /** Takes the schema's type, such as "object", or "" if it has none. */
    Variant(String name, String kind) {
      this.name = name;
      this.kind = kind;
    }

    /** Says which values of a property pick this variant. */
    Variant<T> tag(String property, String... values) {
      tags.put(property, List.of(values));
      return this;
    }

    /** Says which tag is the discriminator, which a value must have. */
    Variant<T> discriminator(String property) {
      discriminator = property;
      return this;
    }

    /** An open enum or a union reads any value, but fits only one that it knows. */
    Variant<T> onlyIf(Predicate<T> test) {
      isKnown = test;
      return this;
    }

    /** Returns the value as this variant, or null if it does not fit. */
    @SuppressWarnings("unchecked") // The mapper was asked for this type.
    private @Nullable T read(Object json) {
      if (!isOfKind(json) || !hasTags(json)) {
        return null;
      }
      try {
        T value = (T) Json.convert(json, getType());
        return value != null && isKnown.test(value) ? value : null;
      } catch (IllegalArgumentException e) {
        // A value that names its variant is a broken one, not an unknown one.
        if (!discriminator.isEmpty()) {
          throw e;
        }
        return null;
      }
    }

    /** The mapper takes "3" for a number, so the kind of value has to decide first. */
    private boolean isOfKind(Object json) {
      return switch (kind) {
        case "string" -> json instanceof String;
        // A schema named Number would hide that class in this package.
        case "integer", "number" -> json instanceof java.lang.Number;
        case "boolean" -> json instanceof Boolean;
        case "array" -> json instanceof List;
        case "object" -> json instanceof Map;
        default -> true;
      };
    }

    private boolean hasTags(Object json) {
      for (var tag : tags.entrySet()) {
        Object given = json instanceof Map<?, ?> map ? map.get(tag.getKey()) : null;
        boolean fits =
            given == null
                ? discriminator.isEmpty()
                : tag.getValue().stream().anyMatch(given.toString()::equalsIgnoreCase);
        if (!fits) {
          return false;
        }
      }
      return true;
    }

    /** Counts the properties that this variant knows. It is -1 if the value only seems to fit. */
    private long score(Object json) {
      List<Property> properties = Property.allOf(Json.MAPPER.constructType(this));
      if (!(json instanceof Map<?, ?> given) || given.isEmpty() || properties.isEmpty()) {
        return 0;
      }
      long known = properties.stream().filter(each -> given.containsKey(each.name())).count();
      return known == 0 && discriminator.isEmpty() ? -1 : known;
    }
  }

  /**
   * Returns the value as each variant that it fits. Of a oneOf, only the variants that know the
   * most of its properties count.
   */
  Map<String, Object> match(Object json) {
    Map<String, Object> fits = new LinkedHashMap<>();
    long best = 0;
    for (Variant<?> variant : variants) {
      Object value = variant.read(json);
      long score = value == null ? -1 : variant.score(json);
      if (exclusive && score > best) {
        fits.clear();
        best = score;
      }
      if (value != null && score >= best) {
        fits.put(variant.name, Values.copyJson(value));
      }
    }
    return Collections.unmodifiableMap(fits);
  }

  /**
   * Sets the discriminator in the builder of a variant's value, unless the value has it already.
   *
   * @throws IllegalArgumentException if the value names another variant
   */
  void setDiscriminator(String name, Object value, Object builder) {
    Variant<?> variant =
        Stream.of(variants).filter(each -> each.name.equals(name)).findFirst().orElseThrow();
    List<String> allowed = requireNonNull(variant.tags.get(variant.discriminator));
    JsonNode given = Json.MAPPER.valueToTree(value).path(variant.discriminator);
    if (given.isMissingNode() || given.isNull()) {
      Json.fill(builder, Map.of(variant.discriminator, allowed.get(0)));
    } else if (!allowed.contains(given.asText())) {
      throw new IllegalArgumentException(
          "%s must be %s in the variant %s; correct it, or use the other variant."
              .formatted(variant.discriminator, String.join(" or ", allowed), name));
    }
  }

  /** A model is written in place of its JSON, so that its limits and read-only marks apply. */
  static Object toWrite(Object json, Map<String, Object> fits) {
    boolean isStructure = json instanceof Map || json instanceof List;
    return isStructure && fits.size() == 1
        ? fits.values().iterator().next()
        : Values.copyJson(json);
  }

  static Object decimalsAsText(Object value) {
    return Unmodifiable.copy(
        value, each -> each instanceof BigDecimal n ? n.toPlainString() : each);
  }
}
