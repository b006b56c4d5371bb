package io.dslogins.build.samples;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import io.dslogins.build.spec.OperationContract;
import io.dslogins.build.spec.WholeApi;
import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Writes a curl command from an operation's examples. The shell takes them all as text. */
record CurlCall(OperationContract contract) {
  String text() {
    String verb = contract.verb().toUpperCase(Locale.ROOT);
    String route = contract.route();
    StringJoiner query = new StringJoiner("&", "?", "").setEmptyValue("");
    List<String> options = new ArrayList<>();
    if (!contract.isAnonymous()) {
      options.add("-H \"Authorization: Bearer $API_KEY\"");
    }
    JsonNode path = contract.wholeApi().spec().path("paths").path(route);
    for (JsonNode parameter : OperationContract.parametersOf(path, contract.json())) {
      String name = parameter.path("name").asText();
      String value = exampleOf(parameter);
      if (value != null) {
        switch (parameter.path("in").asText()) {
          case "path" -> route = route.replace("{" + name + "}", encoded(value));
          case "query" -> query.add(encoded(name) + "=" + encoded(value));
          default -> options.add("-H " + quoted(name + ": " + value));
        }
      }
    }
    if (contract.json().has("requestBody")) {
      String type = contract.contentType().isEmpty() ? "application/json" : contract.contentType();
      String json =
          contract.requestSamples().stream().map(WholeApi.Sample::json).findFirst().orElse("{}");
      options.add("-H " + quoted("Content-Type: " + type));
      options.add("-d " + quoted(json.replace("\n", "\n  ")));
    }
    String url = (contract.server() + route + query).replaceAll("[$`\"\\\\]", "\\\\$0");
    options.add(0, '"' + (contract.server().isEmpty() ? "$BASE_URL" : "") + url + '"');
    options.add(
        0, verb.equals("GET") ? "curl" : verb.equals("HEAD") ? "curl -I" : "curl -X " + verb);
    return String.join(" \\\n  ", options);
  }

  /**
   * With no plain example, a required parameter gets a placeholder and an optional one is left out.
   */
  private static @Nullable String exampleOf(JsonNode parameter) {
    JsonNode example =
        parameter.has("example") ? parameter.get("example") : parameter.at("/schema/example");
    if (example.isValueNode() && !example.isNull()) {
      return example.asText();
    }
    String placeholder = parameter.path("name").asText().toUpperCase(Locale.ROOT);
    return parameter.path("required").asBoolean() ? placeholder : null;
  }

  private static String encoded(String text) {
    return URLEncoder.encode(text, UTF_8).replace("+", "%20");
  }

  private static String quoted(String text) {
    return "'" + text.replace("'", "'\\''") + "'";
  }
}
