package io.dslogins.build;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.Operation;
import io.swagger.v3.oas.models.media.Content;
import io.swagger.v3.oas.models.media.MediaType;
import io.swagger.v3.oas.models.media.Schema;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.openapitools.codegen.OpenAPINormalizer;
import org.openapitools.codegen.utils.ModelUtils;

/** The generator's normalizer, with our rules for allOf, unions, integers and media types. */
@SuppressWarnings({"rawtypes", "unchecked"}) // The generator's model of a spec uses raw types.
class ClientNormalizer extends OpenAPINormalizer {
  private static final List<String> JSON_TYPES =
      List.of(
          "(?i)application/json\\s*(;.*)?",
          "(?i)[^;*]+[+/]json\\s*(;.*)?",
          "(\\*|application)/\\*");

  private final Faults faults;

  /** The components as the spec has them, so that the order of normalizing does not matter. */
  private final Schemas written;

  private int depth;

  ClientNormalizer(OpenAPI spec, Map<String, String> rules, Faults faults) {
    super(spec, rules);
    this.faults = faults;
    written = new Schemas(new HashMap<>(ModelUtils.getSchemas(spec)));
  }

  void run() {
    normalize();
  }

  @Override
  protected void normalizeOperation(Operation operation) {
    super.normalizeOperation(operation);
    operation.setRequestBody(
        ModelUtils.getReferencedRequestBody(openAPI, operation.getRequestBody()));
    Schemas.orEmpty(operation.getResponses())
        .entrySet()
        .forEach(
            each -> each.setValue(ModelUtils.getReferencedApiResponse(openAPI, each.getValue())));
  }

  /** Keeps only the JSON of the media types on offer. With none, the operation is refused later. */
  @Override
  protected void normalizeContent(Content content) {
    Set<String> offered = Schemas.orEmpty(content).keySet();
    JSON_TYPES.stream()
        .flatMap(json -> offered.stream().filter(type -> type.matches(json)))
        .findFirst()
        .ifPresent(
            type -> {
              MediaType media = requireNonNull(content.get(type));
              media.addExtension(
                  "x-needs-accept",
                  content.size() > 1
                      || type.contains("+")
                      || Boolean.TRUE.equals(media.getExtensions().get("x-needs-accept")));
              content.clear();
              content.put(type.contains("*") ? "application/json" : type, media);
              media.setSchema(requireNonNullElse(media.getSchema(), new Schema<>()));
            });
    super.normalizeContent(content);
  }

  @Override
  public Schema normalizeSchema(Schema given, Set<Schema> visited) {
    if (given == null || given.get$ref() != null) {
      return given;
    }
    if (depth > 40) {
      faults.add(placeOf(given), "these allOf parts hold one another without end; name the result");
      return new Schema<>();
    }
    depth++;
    // A union is changed in a copy, because a variant that extends it needs it as written.
    Schema<?> own = Schemas.variantsOf(given).isEmpty() ? given : AllOf.merge(List.of(given));
    Schema<?> schema = given.getAllOf() == null ? own : joined(given);
    if (schema.getAllOf() == null) {
      widenInteger(schema);
      shareWithVariants(schema);
      // The generator normalizes these two, but drops the result.
      schema.setItems(normalizeSchema(schema.getItems(), new HashSet<>()));
      if (schema.getAdditionalProperties() instanceof Schema values) {
        schema.setAdditionalProperties(
            ModelUtils.hasProperties(schema) ? true : normalizeSchema(values, new HashSet<>()));
      }
      schema = super.normalizeSchema(schema, visited);
    }
    depth--;
    return schema;
  }

  /** Returns notes around one reference to a class, or else a schema with all the parts merged. */
  private Schema<?> joined(Schema<?> schema) {
    List<Schema<?>> parts = written.parts(schema);
    if (parts.stream()
            .map(Schema::getType)
            .filter(Objects::nonNull)
            .map(t -> t.replace("integer", "number"))
            .distinct()
            .count()
        > 1) {
      faults.add(placeOf(schema), "the parts of an allOf give this two types; make them agree");
    }
    boolean isComponent = written.named().values().stream().anyMatch(schema::equals);
    Schema<?> all = AllOf.merge(parts);
    for (Schema<?> ref : parts.stream().filter(part -> part.get$ref() != null).toList()) {
      List<Schema<?>> notes = new ArrayList<>(parts);
      notes.removeAll(written.parts(ref));
      boolean addsNothing =
          notes.stream()
              .noneMatch(
                  n ->
                      Schemas.isClass(n)
                          || n.getRequired() != null
                          || Boolean.FALSE.equals(n.getAdditionalProperties()));
      // A component that only extends an object is still a class of its own.
      if (addsNothing
          && Schemas.isClass(written.merged(ref))
          && !(isComponent && ModelUtils.hasProperties(all))) {
        return AllOf.merge(notes).type(null).allOf(new ArrayList<>(List.of(ref)));
      }
    }
    // A variant that extends its own union is not that union.
    if (Schemas.variantsOf(all).stream().anyMatch(variant -> parts.contains(named(variant)))) {
      all.oneOf(null).anyOf(null).discriminator(null);
    }
    if (isComponent) {
      all.deprecated(schema.getDeprecated())
          .getExtensions()
          .compute("x-docs-only", (key, inherited) -> schema.getExtensions().get(key));
    }
    return all;
  }

  private @Nullable Schema<?> named(Schema<?> variant) {
    return written
        .named()
        .get(String.valueOf(Schemas.extension(variant.getExtensions(), "x-variant")));
  }

  /** Moves the properties beside a union into its variants, and drops a union of mere rules. */
  private void shareWithVariants(Schema<?> schema) {
    List<Schema> variants = new ArrayList<>(Schemas.variantsOf(schema));
    boolean exclusive = schema.getOneOf() != null;
    schema.oneOf(null).anyOf(null);
    if (variants.stream()
        .map(written::merged)
        .allMatch(
            v ->
                !Schemas.isClass(v)
                    && v.getItems() == null
                    && (v.getType() == null || v.getType().equals(schema.getType())))) {
      schema.setDiscriminator(null);
      return;
    }
    Schema<?> shared = AllOf.merge(List.of(schema)).discriminator(null);
    Set<String> names = Schemas.orEmpty(shared.getProperties()).keySet();
    variants.replaceAll(
        variant -> {
          Schema<?> whole = written.merged(variant);
          return Schemas.orEmpty(whole.getProperties()).keySet().containsAll(names)
              ? variant
              : new Schema<>().allOf(List.of(shared, variant)).title(whole.getTitle());
        });
    schema.type(null).properties(null).required(null).additionalProperties(null);
    schema.oneOf(exclusive ? variants : null).anyOf(exclusive ? null : variants);
  }

  /** The generator goes by the format alone, which would make 3000000000 an Integer. */
  private static void widenInteger(Schema<?> schema) {
    if ("integer".equals(schema.getType())
        && !String.valueOf(schema.getFormat()).endsWith("int64")) {
      int bits =
          Stream.concat(
                  Stream.of(schema.getMinimum(), schema.getMaximum()),
                  Schemas.orEmpty(schema.getEnum()).stream())
              .filter(Objects::nonNull)
              .mapToInt(value -> new BigDecimal(value.toString()).toBigInteger().bitLength())
              .max()
              .orElse(0);
      schema.setFormat(bits > 63 ? "uint64" : bits > 31 ? "int64" : schema.getFormat());
    }
  }

  private String placeOf(Schema<?> schema) {
    return Schemas.placeOf(written.merged(schema).getExtensions());
  }
}
