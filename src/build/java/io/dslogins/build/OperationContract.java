package io.dslogins.build;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import io.swagger.v3.core.util.Json;
import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.Operation;
import io.swagger.v3.oas.models.media.Content;
import io.swagger.v3.oas.models.media.Schema;
import io.swagger.v3.oas.models.responses.ApiResponse;
import io.swagger.v3.oas.models.security.SecurityRequirement;
import io.swagger.v3.oas.models.security.SecurityScheme;
import io.swagger.v3.oas.models.servers.Server;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.openapitools.codegen.CodegenOperation;

/**
 * What an operation asks for and answers, beside its arguments. The templates call these methods.
 */
final class OperationContract {
  private static final String JSON = "(?i)[^;]+[+/]json\\s*(;.*)?";

  final Operation operation;
  final String route;
  final String place;
  final Map<String, ApiResponse> successes = new LinkedHashMap<>();
  final @Nullable Schema<?> result;
  private final OpenAPI spec;
  private final ClientCodegen codegen;
  final String server;
  private final @Nullable SecurityRequirement security;

  OperationContract(
      OpenAPI spec,
      String route,
      CodegenOperation generated,
      Operation operation,
      ClientCodegen codegen) {
    this.spec = spec;
    this.route = route;
    this.operation = operation;
    this.codegen = codegen;
    place = Schemas.placeOf(operation.getExtensions());
    successes.putAll(Schemas.orEmpty(operation.getResponses()));
    successes.keySet().removeIf(status -> !status.startsWith("2"));
    result = generated.httpMethod.equals("HEAD") ? null : readResult();
    server = readServer();
    security = readSecurity();
    if (!route.matches("(/([\\w.~:@,=+$!'()*-]|%\\p{XDigit}{2}|\\{[\\w-]+(\\.[\\w-]+)*})*)+")) {
      fault("Feign cannot send this route; percent-encode its special characters");
    }
    if (operation.getRequestBody() != null && generated.httpMethod.matches("GET|HEAD")) {
      fault("servers and proxies drop a body on " + generated.httpMethod + "; use parameters");
    }
  }

  void fault(String message) {
    codegen.faults().add(place, message);
  }

  /** Returns the schema of a JSON body, or null if there is no body or it is of another type. */
  @Nullable Schema<?> schemaOf(@Nullable Content content) {
    for (var media : Schemas.orEmpty(content).entrySet()) {
      if (media.getKey().matches(JSON)) {
        return media.getValue().getSchema();
      }
      String message =
          "only JSON bodies are supported; add application/json, or leave the operation out with a FILTER";
      codegen.faults().add(Schemas.placeOf(media.getValue().getExtensions()), message);
    }
    return null;
  }

  private @Nullable Schema<?> readResult() {
    if (successes.isEmpty()) {
      fault("a 2xx reply is needed; list one under responses");
    }
    List<Schema<?>> bodies = new ArrayList<>();
    successes
        .values()
        .forEach(reply -> Optional.ofNullable(schemaOf(reply.getContent())).ifPresent(bodies::add));
    // Two inline copies of one schema differ only in their places and notes.
    String notes = "(?m)^ *\"(x-[\\w-]+|title|description)\" :.*|,$";
    if (bodies.stream()
            .map(
                each ->
                    Json.pretty(codegen.schemas().merged(each).example(null))
                        .replaceAll(notes, "")
                        .replaceAll("\\s", ""))
            .distinct()
            .count()
        > 1) {
      fault("its 2xx replies have different bodies; give them all one oneOf schema");
    }
    return bodies.isEmpty() ? null : bodies.get(0);
  }

  private String readServer() {
    List<Server> own = Schemas.orEmpty(operation.getServers());
    own =
        own.isEmpty()
            ? Schemas.orEmpty(requireNonNull(spec.getPaths().get(route)).getServers())
            : own;
    String base = codegen.urlOf(spec.getServers().get(0));
    String url = own.isEmpty() ? base : codegen.urlOf(own.get(0));
    url = url.matches("(/(?!/).*)?") ? base.replaceFirst("(//[^/]+).*", "$1") + url : url;
    if (!url.equals(base) && !url.matches("https://[\\w.:\\[\\]-]+(/[\\w.~%/-]*)?")) {
      fault("its server would get the key, so it must be a plain https:// URL; correct servers");
    }
    return url.equals(base) ? "" : url;
  }

  /** Returns the requirement that a bearer token meets, or null if the operation takes no key. */
  private @Nullable SecurityRequirement readSecurity() {
    List<SecurityRequirement> options =
        operation.getSecurity() != null ? operation.getSecurity() : spec.getSecurity();
    if (options == null) {
      return new SecurityRequirement();
    }
    for (SecurityRequirement option : options) {
      if (!option.isEmpty() && option.keySet().stream().allMatch(this::takesBearerToken)) {
        return option;
      }
    }
    if (!options.isEmpty() && options.stream().noneMatch(Map::isEmpty)) {
      fault(
          "a bearer token does not satisfy its security; offer http bearer, OAuth 2, or an apiKey in the Authorization header");
    }
    return null;
  }

  private boolean takesBearerToken(String name) {
    SecurityScheme scheme = Schemas.orEmpty(spec.getComponents().getSecuritySchemes()).get(name);
    return scheme != null
        && (scheme.getType()
                + " "
                + scheme.getScheme()
                + " "
                + scheme.getIn()
                + " "
                + scheme.getName())
            .matches("(?i)(oauth2|openIdConnect|http bearer) .*|apiKey .* header Authorization");
  }

  boolean isAnonymous() {
    return security == null;
  }

  String permission() {
    String scopes =
        Schemas.orEmpty(security).values().stream()
            .flatMap(List::stream)
            .distinct()
            .collect(joining(", "));
    return operation.getExtensions().getOrDefault("x-permission", scopes).toString();
  }

  /** Returns the statuses that come with no body. */
  private List<String> emptyStatuses() {
    return successes.entrySet().stream()
        .filter(reply -> result == null || Schemas.orEmpty(reply.getValue().getContent()).isEmpty())
        .map(reply -> reply.getKey().replaceFirst("(?i)2XX", "200, 201, 202, 204"))
        .toList();
  }

  boolean hasEmptyReply() {
    return !emptyStatuses().isEmpty();
  }

  /** Returns the Accept header as a list of one, or of none if plain JSON is all there is. */
  List<String> accept() {
    return successes.values().stream()
        .flatMap(reply -> Schemas.orEmpty(reply.getContent()).entrySet().stream())
        .filter(
            media -> Boolean.TRUE.equals(media.getValue().getExtensions().get("x-needs-accept")))
        .map(media -> "Accept: " + media.getKey().replaceFirst("\\s*;.*", ""))
        .limit(1)
        .toList();
  }

  /** Returns the members of the OperationFacts annotation. */
  List<String> facts() {
    List<String> facts = new ArrayList<>();
    if (!server.isEmpty()) {
      facts.add("server = " + Text.literal(server));
    }
    if (isAnonymous()) {
      facts.add("anonymous = true");
    }
    if (!emptyStatuses().isEmpty()) {
      facts.add("emptyStatuses = {" + String.join(", ", emptyStatuses()) + "}");
    }
    Object standIn = operation.getExtensions().get("x-no-content-means");
    if (standIn != null) {
      facts.add("noContentMeans = " + Text.literal(Json.mapper().valueToTree(standIn).toString()));
    }
    List<String> declared =
        Stream.of("error", "errors")
            .filter(name -> result != null && declares(result, name))
            .toList();
    if (!declared.isEmpty()) {
      facts.add("declares = " + Text.array(declared));
    }
    return facts;
  }

  private boolean declares(Schema<?> use, String property) {
    Schema<?> schema = codegen.schemas().merged(use);
    return Schemas.orEmpty(schema.getProperties()).containsKey(property)
        || Schemas.variantsOf(schema).stream().anyMatch(variant -> declares(variant, property));
  }

  /** Returns the fixed words that other routes have where this one has the variable. */
  List<String> otherRoutesAt(String variable) {
    String before =
        route
            .substring(0, Math.max(0, route.indexOf("{" + variable + "}")))
            .replaceAll("\\{[^}]*}", "{}");
    return spec.getPaths().keySet().stream()
        .map(other -> other.replaceAll("\\{[^}]*}", "{}"))
        .filter(other -> other.startsWith(before))
        .map(other -> other.substring(before.length()).replaceFirst("/.*", ""))
        .filter(word -> !word.isEmpty() && !word.contains("{"))
        .toList();
  }
}
