package io.dslogins.build;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import io.swagger.v3.core.util.Json;
import io.swagger.v3.oas.models.media.Schema;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.openapitools.codegen.utils.ModelUtils;

/** An operation's examples, for the reference and the sandbox. The templates call these methods. */
record OperationSamples(JavaMethod method, ClientCodegen codegen) {
  List<Document.Sample> bodies() {
    var request = method.contract.operation.getRequestBody();
    List<Document.Sample> samples =
        new ArrayList<>(
            Document.samples("Example request", request == null ? null : request.getContent()));
    method
        .contract
        .successes
        .values()
        .forEach(reply -> samples.addAll(Document.samples("Example reply", reply.getContent())));
    return samples;
  }

  /** Returns the status of the reply that the sandbox gives. */
  String status() {
    return method.contract.successes.entrySet().stream()
        .min(
            Comparator.comparing(
                reply -> Document.examplesOf(reply.getValue().getContent()).isEmpty()))
        .map(reply -> reply.getKey().replaceFirst("(?i)XX", "00"))
        .orElse("200");
  }

  /** Returns the JSON of that reply, or "" if the spec has no example. */
  String reply() {
    return method.contract.successes.values().stream()
        .flatMap(reply -> Document.examplesOf(reply.getContent()).values().stream())
        .findFirst()
        .or(
            () ->
                Optional.ofNullable(method.contract.result)
                    .map(each -> codegen.schemas().merged(each).getExample())
                    .map(Json.mapper()::valueToTree))
        .map(JsonNode::toString)
        .orElse("");
  }

  /** Returns the Java arguments of a call with the spec's example values. */
  String arguments() {
    List<String> values = new ArrayList<>();
    method.allArguments().forEach(each -> values.add(valueOf(each)));
    String options =
        method.optional().stream()
            .filter(each -> each.example() != null)
            .map(each -> "." + each.name() + "(" + valueOf(each) + ")")
            .collect(joining());
    if (!options.isEmpty()) {
      String api =
          codegen.toApiName(
              codegen.sanitizeTag(
                  Schemas.orEmpty(method.contract.operation.getTags()).stream()
                      .findFirst()
                      .orElse("default")));
      values.add(api + "." + method.paramsClass() + ".builder()" + options + ".build()");
    }
    boolean wrap = values.stream().anyMatch(value -> value.contains("builder()"));
    return wrap ? "\n    " + String.join(",\n    ", values) : String.join(", ", values);
  }

  private String valueOf(Argument argument) {
    return valueOf(argument.rules(), Json.mapper().valueToTree(argument.example()), 2);
  }

  private String valueOf(ValueRules rules, JsonNode example, int depth) {
    String type = rules.type();
    Schema<?> schema = rules.schema();
    String text = example.isValueNode() && !example.isNull() ? example.asText() : "";
    String number = example.isNumber() ? text : "1";
    if (depth > 6) {
      return "null";
    } else if (schema.getItems() != null) {
      return "List.of("
          + (depth > 3
              ? ""
              : valueOf(
                  codegen.rulesOf(schema.getItems(), true, false), example.path(0), depth + 1))
          + ")";
    } else if (ModelUtils.isEnumSchema(schema)) {
      return type + ".values().get(0)";
    } else if (!Schemas.variantsOf(schema).isEmpty()) {
      Variant first = Variant.allOf(schema, type, codegen).get(0);
      return type + ".of" + first.name() + "(" + valueOf(first.rules(), example, depth + 1) + ")";
    } else if (ModelUtils.hasProperties(schema)) {
      StringBuilder out = new StringBuilder(type + ".builder()");
      for (var property : schema.getProperties().entrySet()) {
        ValueRules inner =
            codegen.rulesOf(
                property.getValue(),
                Schemas.orEmpty(schema.getRequired()).contains(property.getKey()),
                false);
        if (!inner.isOptional() || example.hasNonNull(property.getKey())) {
          out.append(
              "\n"
                  + "    ".repeat(depth)
                  + "."
                  + codegen.propertyName(property.getKey(), property.getValue()));
          out.append("(" + valueOf(inner, example.path(property.getKey()), depth + 1) + ")");
        }
      }
      return out + ".build()";
    }
    return switch (type) {
      case "String" -> Text.literal(text.isEmpty() ? "text" : text);
      case "Boolean" -> String.valueOf(!text.equals("false"));
      case "Integer" -> number;
      case "Long", "Float", "Double" -> number + type.charAt(0);
      case "BigDecimal", "BigInteger" -> "new " + type + "(" + Text.literal(number) + ")";
      case "UUID" -> "UUID.randomUUID()";
      case "URI" -> "URI.create(\"https://example.com\")";
      default -> type.matches("Map<.*|Object") ? "Map.of()" : type + ".now()";
    };
  }
}
