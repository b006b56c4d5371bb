package io.dslogins.build.spec;

import static io.dslogins.build.spec.Bundle.SCHEMAS;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Iterables;
import com.google.common.collect.Iterators;
import com.google.common.collect.Lists;
import io.dslogins.build.text.Text;
import io.swagger.v3.core.util.Json;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Replaces each schema by one that needs no merging: either all its keywords in place, or its notes
 * and limits around an allOf with one reference to a class.
 */
public record Flattener(NamedSchemas named, Faults faults) {
  private static final List<String> OF_THE_CLASS =
      Text.wordsOf("type properties required additionalProperties items enum oneOf discriminator");
  private static final List<String> SHARED_WITH_VARIANTS =
      Text.wordsOf("properties required additionalProperties items enum format minimum maximum");

  /** Returns the spec as the generator should get it. */
  public static ObjectNode flatten(ObjectNode root, SpecReader files) {
    new SpecWalk(new Dialect(files)).walk(root.put("openapi", "3.0.3"));
    // A named schema must not inherit a deprecation, or rename the properties that refer to it.
    for (ObjectNode each : Iterables.filter(root.at("/components/schemas"), ObjectNode.class)) {
      each.put("deprecated", each.path("deprecated").asBoolean()).remove("x-java-name");
    }
    NamedSchemas named = new NamedSchemas(root.at("/components/schemas").deepCopy());
    new SpecWalk(new ExampleLint(named, files)).walk(root);
    new SpecWalk(new Flattener(named, files.faults)::visit).walk(root);
    return root;
  }

  private void visit(ObjectNode node, String kind, String name) {
    if (kind.equals("schemas")) {
      node.forEachEntry((key, schema) -> node.set(key, outermost(schema, key)));
    } else if (kind.matches("parameter|header|media") && node.has("schema")) {
      node.set("schema", outermost(node.get("schema"), ""));
    }
  }

  private ObjectNode outermost(JsonNode schema, String name) {
    try {
      ObjectNode flat = flat(schema, named.isOwnClass(name), 0);
      boolean isDocsOnly = schema.path("x-docs-only").asBoolean();
      return name.isEmpty() ? flat : flat.put("x-docs-only", isDocsOnly);
    } catch (BuildFailure endless) {
      faults.add(schema.path(Keys.PLACE).asText(), String.valueOf(endless.getMessage()));
      return Json.mapper().createObjectNode();
    }
  }

  private ObjectNode flat(JsonNode schema, boolean isOwnClass, int depth) {
    ObjectNode all = named.merged(schema);
    Set<String> types = new HashSet<>(Set.of(""));
    for (JsonNode part : named.partsOf(schema, depth)) {
      types.add(part.path("type").asText().replace("integer", "number"));
    }
    if (types.size() > 2) {
      faults.add(all.path(Keys.PLACE).asText(), "its allOf parts have two types; make them agree");
    }
    String className = isOwnClass ? "" : named.classOf(schema);
    if (!className.isEmpty()) {
      all.remove(OF_THE_CLASS).putArray("allOf").addObject().put("$ref", SCHEMAS + className);
    } else if (all.has("oneOf")) {
      ArrayNode variants = all.arrayNode();
      all.get("oneOf").forEach(variant -> variants.add(flatVariant(variant, all, depth + 1)));
      all.remove(OF_THE_CLASS).set("oneOf", variants);
    } else if (all.get("properties") instanceof ObjectNode written) {
      ObjectNode properties = all.putObject("properties");
      written.forEachEntry((name, each) -> properties.set(name, flat(each, false, depth + 1)));
      warnIfTyped(all.path("additionalProperties"), all);
      if (all.has("additionalProperties")) {
        all.put("additionalProperties", all.get("additionalProperties").asBoolean(true));
      }
    } else if (all.has("items") || all.path("additionalProperties").isObject()) {
      String key = all.has("items") ? "items" : "additionalProperties";
      all.set(key, flat(all.get(key), false, depth + 1));
    } else if (all.path("type").asText().equals("integer")) {
      widen(all);
    }
    return all;
  }

  private void warnIfTyped(JsonNode extras, JsonNode owner) {
    ObjectNode whole = named.merged(extras);
    if (whole.has("type") || whole.has("oneOf")) {
      faults.warn(
          extras.path(Keys.PLACE).asText(owner.path(Keys.PLACE).asText()),
          "beside properties, further values are neither typed nor checked; give them a map of their own");
    }
  }

  /** The generator goes by the format alone, which would make 3000000000 an Integer. */
  private static void widen(ObjectNode integer) {
    List<JsonNode> bounds = List.of(integer.path("minimum"), integer.path("maximum"));
    Stream<JsonNode> values = Stream.concat(bounds.stream(), integer.path("enum").valueStream());
    int bits = values.mapToInt(value -> value.bigIntegerValue().bitLength()).max().orElse(0);
    if (bits > 31 && !integer.path("format").asText().endsWith("int64")) {
      integer.put("format", bits > 63 ? "uint64" : "int64");
    }
  }

  /** Gives a variant the keywords beside its union, unless it is a class that has them already. */
  private ObjectNode flatVariant(JsonNode variant, ObjectNode union, int depth) {
    ObjectNode whole = named.merged(variant);
    boolean isComplete =
        NamedSchemas.isClass(whole)
            && Iterators.all(union.path("properties").fieldNames(), whole.path("properties")::has);
    ObjectNode shared = union.deepCopy().retain(SHARED_WITH_VARIANTS);
    ObjectNode flat = flat(isComplete ? variant : AllOf.both(shared, variant), false, depth);
    String name = NamedSchemas.isClass(whole) ? NamedSchemas.nameIn(variant) : "";
    flat.put(Keys.VARIANT, name).set(Keys.TAGS, tagsOf(whole, name, union));
    String key = union.at("/discriminator/propertyName").asText();
    return flat.put(Keys.DISCRIMINATOR, flat.get(Keys.TAGS).has(key) ? key : "");
  }

  /** Returns the values that pick a variant: its discriminator's, or else those of its enums. */
  private ObjectNode tagsOf(ObjectNode variant, String name, ObjectNode union) {
    ObjectNode tags = variant.objectNode();
    for (String property : Lists.newArrayList(variant.path("properties").fieldNames())) {
      JsonNode values = valuesOf(variant, property);
      if (values.size() == 1 || (values.size() > 1 && differsAmongVariants(union, property))) {
        tags.set(property, values);
      }
    }
    JsonNode discriminator = union.path("discriminator");
    ArrayNode mapped = variant.arrayNode();
    for (var entry : discriminator.path("mapping").properties()) {
      if (entry.getValue().asText().replace(SCHEMAS, "").equals(name)) {
        mapped.add(entry.getKey());
      }
    }
    String key = discriminator.path("propertyName").asText();
    if (!key.isEmpty() && !name.isEmpty() && !(mapped.isEmpty() && tags.has(key))) {
      tags.set(key, mapped.isEmpty() ? mapped.add(name) : mapped);
    }
    return tags.has(key) ? tags.retain(key) : tags;
  }

  /** An enum that all the variants share stays open, since it cannot tell them apart. */
  private boolean differsAmongVariants(ObjectNode union, String property) {
    Stream<ObjectNode> variants = union.path("oneOf").valueStream().map(named::merged);
    return variants
            .filter(each -> each.path("properties").has(property))
            .map(each -> ImmutableSet.copyOf(valuesOf(each, property)))
            .distinct()
            .count()
        > 1;
  }

  private JsonNode valuesOf(JsonNode variant, String property) {
    return named.merged(variant.path("properties").path(property)).path("enum");
  }
}
