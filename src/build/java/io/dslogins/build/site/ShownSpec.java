package io.dslogins.build.site;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import com.google.common.collect.Streams;
import io.dslogins.build.codegen.ClientCodegen;
import io.dslogins.build.samples.CodeSample;
import io.dslogins.build.samples.SampleCalls;
import io.dslogins.build.spec.NamedSchemas;
import io.dslogins.build.spec.OperationContract;
import io.dslogins.build.spec.SpecWalk;
import io.dslogins.build.spec.WholeApi;
import io.dslogins.build.text.Text;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Makes the spec that Scalar shows, with our extensions as prose and with the client's samples. */
final class ShownSpec {
  /** These hold data, in which a key named description is no prose. */
  private static final Set<String> DATA = Set.of("example", "value", "default", "enum", "const");

  private ShownSpec() {}

  static ObjectNode of(ObjectNode written, ClientCodegen codegen, String introduction) {
    ObjectNode spec = written.deepCopy();
    WholeApi wholeApi = new WholeApi(written, Map.of());
    NamedSchemas named = new NamedSchemas(written.at("/components/schemas"));
    spec.at("/components/schemas").forEach(schema -> unwrapProperties(schema, named));
    escapeProse(spec, false);
    for (var path : spec.path("paths").properties()) {
      for (String verb : Lists.newArrayList(path.getValue().fieldNames())) {
        if (SpecWalk.ruleOf("path", verb).equals("operation")
            && path.getValue().get(verb) instanceof ObjectNode operation) {
          takeParameters(operation, path.getValue());
          describe(operation, new OperationContract(wholeApi, path.getKey(), verb), codegen);
        }
      }
      ((ObjectNode) path.getValue()).remove("parameters");
    }
    Iterables.filter(spec.at("/components/schemas"), ObjectNode.class)
        .forEach(ShownSpec::nameProperties);
    // Scalar gives each heading here a link of its own, and searches it.
    ObjectNode info = spec.withObjectProperty("info");
    addNames(info, "The servers are ", wholeApi.baseUrls().stream());
    addProse(info, introduction);
    addProse(info, "## Errors\n\n" + wholeApi.errorsAsHeadings());
    return spec;
  }

  /** For a property that wraps a named schema, Scalar would drop its description and nullable. */
  private static void unwrapProperties(JsonNode schema, NamedSchemas named) {
    for (var property : schema.path("properties").properties()) {
      JsonNode parts = property.getValue().path("allOf");
      if (parts.size() == 1 && parts.get(0).has("$ref")) {
        ObjectNode whole = named.merged(property.getValue()).deepCopy();
        property.setValue(whole.put("title", NamedSchemas.nameIn(parts.get(0))));
      }
    }
  }

  /** Scalar would render the HTML in a description. */
  private static void escapeProse(JsonNode part, boolean hasNamesAsKeys) {
    if (part.isArray()) {
      part.forEach(each -> escapeProse(each, false));
    }
    for (var entry : part.properties()) {
      String key = hasNamesAsKeys ? "" : entry.getKey();
      if (key.matches("description|x-enum-descriptions|x-enumDescriptions")) {
        entry.setValue(escaped(entry.getValue()));
      } else if (!DATA.contains(key)) {
        escapeProse(entry.getValue(), key.matches("properties|responses|schemas|headers|examples"));
      }
    }
  }

  private static JsonNode escaped(JsonNode prose) {
    for (var entry : prose.properties()) {
      entry.setValue(escaped(entry.getValue()));
    }
    if (prose instanceof ArrayNode list) {
      return list.arrayNode().addAll(list.valueStream().map(ShownSpec::escaped).toList());
    }
    return prose.isTextual() ? TextNode.valueOf(Text.markdown(prose.asText())) : prose;
  }

  /** Scalar neither shows nor fills in a parameter that is declared on the path. */
  private static void takeParameters(ObjectNode operation, JsonNode path) {
    ArrayNode all = operation.arrayNode();
    for (JsonNode each : OperationContract.parametersOf(path, operation)) {
      ObjectNode own = each.deepCopy();
      readyToSend(own);
      all.add(own);
    }
    operation.set("parameters", all);
    // Scalar searches an operation's description, but not its parameters.
    addNames(
        operation, "**Parameters:** ", all.valueStream().map(each -> each.path("name").asText()));
  }

  private static void readyToSend(ObjectNode parameter) {
    // Scalar shows an optional parameter's example, but sends it only with this mark.
    if (parameter.has("example") && !parameter.path("required").asBoolean()) {
      JsonNode value = parameter.remove("example");
      parameter
          .putObject("examples")
          .putObject("default")
          .put("x-disabled", false)
          .set("value", value);
    }
    // Scalar's box for these values reads as if they were the allowed ones.
    if (parameter.get("schema") instanceof ObjectNode schema && schema.path("not").has("enum")) {
      addNames(
          parameter,
          "Not allowed: ",
          schema.remove("not").get("enum").valueStream().map(JsonNode::asText));
    }
  }

  private static void describe(
      ObjectNode operation, OperationContract contract, ClientCodegen codegen) {
    String permission =
        contract.permission().isEmpty() ? "none" : "`" + contract.permission() + "`";
    addProse(operation, "**Permission:** " + Text.markdown(permission));
    operation.remove(List.of("x-code-samples", "x-custom-examples"));
    ArrayNode samples = operation.putArray("x-codeSamples");
    for (CodeSample each : SampleCalls.of(contract, codegen)) {
      samples
          .addObject()
          .put("lang", each.lang())
          .put("label", each.label())
          .put("source", each.source());
    }
  }

  /** Scalar searches a model's description, but not its properties. */
  private static void nameProperties(ObjectNode schema) {
    addNames(
        schema,
        "Properties: ",
        Streams.concat(Stream.of(schema), schema.path("allOf").valueStream())
            .flatMap(part -> Streams.stream(part.path("properties").fieldNames())));
  }

  private static void addNames(ObjectNode part, String label, Stream<String> names) {
    String list = names.map(name -> "`" + name + "`").collect(joining(", "));
    if (!list.isEmpty()) {
      addProse(part, label + Text.markdown(list));
    }
  }

  private static void addProse(ObjectNode part, String markdown) {
    part.put("description", (part.path("description").asText() + "\n\n" + markdown).strip());
  }
}
