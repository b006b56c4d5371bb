package io.dslogins.build;

import static java.util.Objects.requireNonNull;

import io.swagger.v3.oas.models.media.Schema;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.openapitools.codegen.utils.ModelUtils;

/** Questions about a schema together with what it refers to and what it joins by allOf. */
@SuppressWarnings({"rawtypes", "unchecked"}) // The generator's model of a spec uses raw types.
record Schemas(Map<String, Schema> named) {
  static @Nullable Object extension(@Nullable Map<String, Object> extensions, String key) {
    return extensions == null ? null : extensions.get(key);
  }

  static String placeOf(@Nullable Map<String, Object> extensions) {
    return String.valueOf(extension(extensions, "x-place"));
  }

  static <T> List<T> orEmpty(@Nullable List<T> list) {
    return list == null ? List.of() : list;
  }

  static <T> Map<String, T> orEmpty(@Nullable Map<String, T> map) {
    return map == null ? Map.of() : map;
  }

  static List<Schema> variantsOf(Schema<?> schema) {
    return orEmpty(schema.getOneOf() != null ? schema.getOneOf() : schema.getAnyOf());
  }

  /** Returns the schema of a list's items or a map's values, or null for any other schema. */
  static @Nullable Schema<?> itemsOf(Schema<?> schema) {
    if ("object".equals(schema.getType()) && !isClass(schema)) {
      return schema.getAdditionalProperties() instanceof Schema<?> values ? values : new Schema<>();
    }
    return schema.getItems();
  }

  static boolean isClass(Schema<?> schema) {
    return ModelUtils.hasProperties(schema)
        || ModelUtils.isEnumSchema(schema)
        || !variantsOf(schema).isEmpty();
  }

  /** Returns the name of the component whose class is the type of this use, if there is one. */
  @Nullable String classOf(Schema<?> use) {
    if (use.get$ref() == null) {
      return use.getAllOf() == null ? null : classOf(use.getAllOf().get(0));
    }
    Schema<?> target = targetOf(use);
    return isClass(target) ? ModelUtils.getSimpleRef(use.get$ref()) : classOf(target);
  }

  /** Returns every schema whose keywords apply to this use, the most specific last. */
  List<Schema<?>> parts(Schema<?> use) {
    List<Schema<?>> parts =
        new ArrayList<>(use.get$ref() == null ? List.of() : parts(targetOf(use)));
    orEmpty(use.getAllOf()).forEach(part -> parts.addAll(parts(part)));
    parts.add(use);
    return parts;
  }

  Schema<?> merged(Schema<?> use) {
    return AllOf.merge(parts(use));
  }

  /** Adds the names of the components that this schema uses, at any depth. */
  void addReached(@Nullable Schema<?> schema, Set<String> names) {
    if (schema == null) {
      return;
    }
    if (schema.get$ref() != null && names.add(ModelUtils.getSimpleRef(schema.get$ref()))) {
      addReached(targetOf(schema), names);
    }
    Stream.of(
            orEmpty(schema.getProperties()).values(),
            orEmpty(schema.getAllOf()),
            variantsOf(schema))
        .flatMap(Collection::stream)
        .forEach(inner -> addReached(inner, names));
    addReached(itemsOf(schema), names);
  }

  private Schema<?> targetOf(Schema<?> ref) {
    return requireNonNull(named.get(ModelUtils.getSimpleRef(ref.get$ref())), ref.get$ref());
  }
}
