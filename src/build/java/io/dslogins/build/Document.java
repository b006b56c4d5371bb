package io.dslogins.build;

import com.fasterxml.jackson.databind.JsonNode;
import io.swagger.v3.core.util.Json;
import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.media.Content;
import io.swagger.v3.oas.models.media.MediaType;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.openapitools.codegen.utils.ModelUtils;

/** What the spec says of the API as a whole. The templates call these methods. */
record Document(OpenAPI spec, ClientCodegen codegen) {
  record Sample(String label, String json) {}

  record ErrorCode(String constant, String code, Map<?, ?> facts) {}

  List<String> baseUrls() {
    return spec.getServers().stream()
        .map(codegen::urlOf)
        .filter(url -> url.contains("://"))
        .toList();
  }

  String prefix() {
    return codegen.urlOf(spec.getServers().get(0)).replaceFirst(".*?//[^/]+", "");
  }

  List<ErrorCode> errorCodes() {
    List<ErrorCode> codes = new ArrayList<>();
    for (var entry :
        ((Map<?, ?>) spec.getExtensions().getOrDefault("x-error-codes", Map.of())).entrySet()) {
      String code = entry.getKey().toString();
      codegen
          .faults()
          .claim("error codes", JavaNames.constant(code), "x-error-codes." + code, "remove one");
      codes.add(new ErrorCode(JavaNames.constant(code), code, (Map<?, ?>) entry.getValue()));
    }
    return codes;
  }

  List<Sample> errorSamples() {
    return Schemas.orEmpty(spec.getComponents().getResponses()).entrySet().stream()
        .flatMap(reply -> samples(reply.getKey(), reply.getValue().getContent()).stream())
        .toList();
  }

  Set<Map.Entry<String, String>> replyHeaders() {
    Map<String, String> headers = new LinkedHashMap<>();
    spec.getPaths().values().stream()
        .flatMap(path -> path.readOperations().stream())
        .flatMap(operation -> Schemas.orEmpty(operation.getResponses()).values().stream())
        .flatMap(reply -> Schemas.orEmpty(reply.getHeaders()).entrySet().stream())
        .forEach(
            each ->
                headers.putIfAbsent(
                    each.getKey(),
                    ModelUtils.getReferencedHeader(spec, each.getValue()).getDescription()));
    return headers.entrySet();
  }

  /** Returns the examples of a body by their names; a lone example has the name "". */
  static Map<String, JsonNode> examplesOf(@Nullable Content content) {
    Map<String, JsonNode> examples = new LinkedHashMap<>();
    for (MediaType media : Schemas.orEmpty(content).values()) {
      examples.put("", Json.mapper().valueToTree(media.getExample()));
      Schemas.orEmpty(media.getExamples())
          .forEach(
              (name, example) -> examples.put(name, Json.mapper().valueToTree(example.getValue())));
    }
    examples.values().removeIf(JsonNode::isNull);
    return examples;
  }

  static List<Sample> samples(String label, @Nullable Content content) {
    return examplesOf(content).entrySet().stream()
        .map(
            each ->
                new Sample(
                    label + (each.getKey().isEmpty() ? "" : ", " + each.getKey()),
                    each.getValue()
                        .toPrettyString()
                        .replace("\r\n", "\n")
                        .replaceAll("(?m)^( *\"[^\"]*\") :", "$1:")))
        .toList();
  }
}
