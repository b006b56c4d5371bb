package io.dslogins.build.spec;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.collect.Iterables;
import io.dslogins.build.text.Text;
import io.swagger.v3.core.util.Json;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.text.StringSubstitutor;

/**
 * What the spec says of the API as a whole. The templates call these methods.
 *
 * @param spec the spec as the generator has it, with each inline class named
 */
public record WholeApi(JsonNode spec, Map<String, String> serverVariables) {
  private static final String ON_ERRORS =
      """
      The client throws the exception below, from `io.dslogins.error`. It goes by the status, so a
      code that is not listed gets the same one. The codes are constants in `ErrorCodes`. A write is
      retried only after a 429. After a 401, a call is sent once more if a token provider gives a
      new token.
      """;

  public record Sample(String label, JsonNode value) {
    public String json() {
      return value.toPrettyString().replace("\r", "").replaceAll("(?m)^( *\"[^\"]*\") :", "$1:");
    }
  }

  /** Returns the examples of a request's or a reply's body. */
  public static List<Sample> samplesOf(String label, JsonNode body) {
    List<Sample> samples = new ArrayList<>();
    for (JsonNode media : body.path("content")) {
      samples.add(new Sample(label, media.path("example")));
      for (var named : media.path("examples").properties()) {
        samples.add(new Sample(label + ", " + named.getKey(), named.getValue().path("value")));
      }
    }
    samples.removeIf(each -> each.value.isNull() || each.value.isMissingNode());
    return samples;
  }

  /** Returns the operations that get code, in the spec's order. */
  public List<JsonNode> keptOperations() {
    return spec.path("paths")
        .valueStream()
        .flatMap(JsonNode::valueStream)
        .filter(each -> each.has(Keys.PLACE) && !each.path(Keys.INTERNAL).asBoolean())
        .toList();
  }

  String urlOf(JsonNode server) {
    Map<String, String> values = new HashMap<>(serverVariables);
    for (var variable : server.path("variables").properties()) {
      values.putIfAbsent(variable.getKey(), variable.getValue().path("default").asText());
    }
    String url = StringSubstitutor.replace(server.path("url").asText(), values, "{", "}");
    return url.replaceFirst("/+$", "");
  }

  List<String> serverUrls() {
    return spec.path("servers").valueStream().map(this::urlOf).distinct().toList();
  }

  public List<String> baseUrls() {
    return serverUrls().stream().filter(url -> url.contains("://")).toList();
  }

  public static String hostOf(String url) {
    return url.replaceFirst(".*?//([^/]*).*", "$1");
  }

  Map<?, ?> errorCodes() {
    return requireNonNullElse(
        Json.mapper().convertValue(spec.get("x-error-codes"), Map.class), Map.of());
  }

  String prefix() {
    return urlOf(spec.at("/servers/0")).replaceFirst(".*?//[^/]+", "");
  }

  /** Returns the reference's Markdown on errors. */
  public String errorsSection() {
    String head =
        """
        | Code | Status | Exception | A read is retried | Meaning |
        | --- | --- | --- | --- | --- |
        """;
    return errors(head, "| `%s` | %s | `%s` | %s | %s |\n");
  }

  /** Returns the same for the site, where a heading can be searched for and read on a phone. */
  public String errorsAsHeadings() {
    return errors("", "### %1$s\n\n%5$s Status %2$s, `%3$s`. A read is retried: %4$s.\n\n")
        + "\n\n## Exceptions by status"
        + IntStream.of(400, 401, 403, 404, 422, 429, 500)
            .mapToObj(status -> "\n\n### " + status + " " + exceptionFor(status))
            .collect(joining())
        + "\n\n[The client's guide](client.html#errors) has every exception.";
  }

  private String errors(String head, String format) {
    StringBuilder text = new StringBuilder(ON_ERRORS + "\n" + head);
    for (var code : spec.path("x-error-codes").properties()) {
      int status = code.getValue().path("status").asInt();
      boolean isRetried =
          status == 408 || status == 429 || (status >= 500 && status != 501 && status != 505);
      text.append(
          format.formatted(
              Text.cell(code.getKey()),
              status,
              exceptionFor(status),
              isRetried ? "yes" : "no",
              Text.cell(code.getValue().path("description").asText())));
    }
    return text.toString().stripTrailing();
  }

  /** The client is not compiled yet, so a test holds the table of errors to what it does. */
  private static String exceptionFor(int status) {
    return switch (status) {
      case 400, 422 -> "InvalidRequestException";
      case 401 -> "AuthenticationException";
      case 403 -> "PermissionException";
      case 404 -> "NotFoundException";
      case 429 -> "RateLimitException";
      default -> status >= 500 ? "ServerException" : "ApiException";
    };
  }

  List<Sample> errorSamples() {
    return spec.at("/components/responses")
        .propertyStream()
        .flatMap(reply -> samplesOf(reply.getKey(), reply.getValue()).stream())
        .toList();
  }

  /** Returns the description of each header that a reply may have. */
  Map<String, String> replyHeaders() {
    Map<String, String> headers = new LinkedHashMap<>();
    for (JsonNode reply : Iterables.concat(spec.path("paths").findValues("responses"))) {
      for (var header : reply.path("headers").properties()) {
        headers.putIfAbsent(header.getKey(), header.getValue().path("description").asText());
      }
    }
    return headers;
  }
}
