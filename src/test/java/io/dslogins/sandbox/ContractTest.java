package io.dslogins.sandbox;

import static org.assertj.core.api.Assertions.assertThat;

import com.atlassian.oai.validator.OpenApiInteractionValidator;
import com.atlassian.oai.validator.model.Request;
import com.atlassian.oai.validator.model.SimpleRequest;
import com.atlassian.oai.validator.model.SimpleResponse;
import com.atlassian.oai.validator.report.LevelResolverFactory;
import com.atlassian.oai.validator.report.ValidationReport;
import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.collect.Iterables;
import io.dslogins.SupermetricsClient;
import io.dslogins.build.spec.Bundle;
import io.dslogins.build.spec.SpecReader;
import io.dslogins.model.NewLoginLink;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Holds the client, the sandbox and the spec's examples to the spec, by another's validator. */
class ContractTest {
  private record Operation(Request.Method method, String path, JsonNode json) {
    String name() {
      return json.path("operationId").asText();
    }
  }

  private static final List<Operation> OPERATIONS = new ArrayList<>();
  private static JsonNode spec;
  private static OpenApiInteractionValidator validator;

  @BeforeAll
  static void readSpec() {
    spec = Bundle.of(Path.of("openapi/logins.yaml"), new SpecReader());
    validator =
        OpenApiInteractionValidator.createForInlineApiSpecification(spec.toString())
            .withLevelResolver(LevelResolverFactory.withAdditionalPropertiesIgnored())
            .build();
    for (var path : spec.get("paths").properties()) {
      for (var entry : path.getValue().properties()) {
        if (entry.getValue().has("operationId")) {
          String route =
              SpecRoutes.PREFIX + filled(path.getKey(), path.getValue(), entry.getValue());
          OPERATIONS.add(
              new Operation(
                  Request.Method.valueOf(entry.getKey().toUpperCase(Locale.ROOT)),
                  route,
                  entry.getValue()));
        }
      }
    }
  }

  /** Returns a route with a value for each variable, so that the validator finds its operation. */
  private static String filled(String route, JsonNode path, JsonNode operation) {
    String result = route;
    for (JsonNode parameter :
        Iterables.concat(operation.path("parameters"), path.path("parameters"))) {
      result =
          result.replace(
              "{" + parameter.get("name").asText() + "}", parameter.path("example").asText("1"));
    }
    return result;
  }

  private static List<RecordedRequest> callEveryOperation() {
    try (Sandbox sandbox = Sandbox.start();
        SupermetricsClient client = sandbox.clientBuilder().build()) {
      client.logins().list().forEach(login -> client.logins().get(login.getLoginId()));
      client.logins().find("dsl_404");
      client.logins().accounts("dsl_2", 5, 3);
      client.logins().revoke("dsl_4");
      var request =
          NewLoginLink.builder()
              .dsId("AW")
              .description("d")
              .redirectUrl("https://example.com")
              .build();
      String linkId = client.loginLinks().create(request, Duration.ofHours(1)).getLinkId();
      client.loginLinks().renew(client.logins().get("dsl_2"));
      client.loginLinks().update(linkId, "changed");
      client.loginLinks().get(linkId);
      client.loginLinks().list();
      client.loginLinks().close(linkId);
      return sandbox.requests();
    }
  }

  @Test
  void theClientsRequestsFollowTheSpec() {
    for (RecordedRequest sent : callEveryOperation()) {
      var request = new SimpleRequest.Builder(sent.getMethod(), sent.getUri().getPath());
      sent.getHeaders().forEach(request::withHeader);
      for (String pair : Objects.toString(sent.getUri().getQuery(), "").split("&", -1)) {
        if (!pair.isEmpty()) {
          request.withQueryParam(
              pair.substring(0, pair.indexOf('=')), pair.substring(pair.indexOf('=') + 1));
        }
      }
      if (!sent.getBody().isEmpty()) {
        request.withBody(sent.getBody());
      }
      assertThat(validator.validateRequest(request.build()).getMessages()).as("%s", sent).isEmpty();
    }
  }

  @Test
  void theSandboxsRepliesFollowTheSpecAndItsPermissions() throws Exception {
    Set<Integer> statuses = new TreeSet<>();
    try (Sandbox sandbox = Sandbox.start()) {
      for (RecordedRequest sent : callEveryOperation()) {
        JsonNode operation =
            OPERATIONS.stream()
                .map(Operation::json)
                .filter(json -> json.get("operationId").asText().equals(sent.getOperation()))
                .findFirst()
                .orElseThrow();
        sandbox.addKey("exact", operation.get("x-permission").asText()).addKey("none");
        sandbox.script(Fault.rateLimit(Duration.ofSeconds(1))).script(Fault.error(500, "ANY"));
        List<Integer> got = new ArrayList<>();
        for (String key : List.of("exact", "exact", "stranger", "none", "exact")) {
          got.add(replay(sandbox, sent, key));
        }
        assertThat(got).startsWith(429, 500, 401, 403).last().isIn(200, 201, 404);
        statuses.addAll(got);
        if ("updateLink".equals(sent.getOperation())) {
          sandbox.completeLink("lnk_1");
        }
      }
    }
    assertThat(statuses).contains(200, 201, 404);
  }

  private static int replay(Sandbox sandbox, RecordedRequest sent, String key) throws Exception {
    HttpRequest request =
        HttpRequest.newBuilder(URI.create(sandbox.baseUrl()).resolve(sent.getUri()))
            .method(sent.getMethod(), HttpRequest.BodyPublishers.ofString(sent.getBody()))
            .header("Authorization", "Bearer " + key)
            .build();
    var reply = HttpClient.newHttpClient().send(request, HttpResponse.BodyHandlers.ofString());
    var response = new SimpleResponse.Builder(reply.statusCode()).withBody(reply.body());
    reply.headers().map().forEach(response::withHeader);
    var report =
        validator.validateResponse(
            sent.getUri().getPath(), Request.Method.valueOf(sent.getMethod()), response.build());
    assertThat(report.getMessages()).as("%s: %s", sent, reply.body()).isEmpty();
    return reply.statusCode();
  }

  @Test
  void theSpecsExamplesFollowIt() {
    for (Operation operation : OPERATIONS) {
      for (var entry : operation.json.get("responses").properties()) {
        JsonNode media = entry.getValue().at("/content/application~1json");
        List<JsonNode> examples = examplesOf(media);
        String reply = operation.name() + ", reply " + entry.getKey();
        int status =
            Integer.parseInt(entry.getKey().replace("default", "500").replaceAll("(?i)x", "0"));
        // An operation with samples of its own is one that the site presents in full.
        if (operation.json.has("x-codeSamples") && !media.isMissingNode()) {
          assertThat(examples).as("%s: give it an example in the spec", reply).isNotEmpty();
        }
        for (JsonNode example : examples) {
          assertThat(check(operation, status, example.toString()))
              .as("%s: correct its example or its schema", reply)
              .isEmpty();
        }
      }
      for (JsonNode body :
          examplesOf(operation.json.at("/requestBody/content/application~1json"))) {
        var request =
            new SimpleRequest.Builder(operation.method, operation.path)
                .withContentType("application/json")
                .withBody(body.toString());
        assertThat(validator.validateRequest(request.build()).getMessages())
            .as("%s, request: correct its example or its schema", operation.name())
            .noneMatch(
                message -> message.getKey().matches("validation.request.(body|path|operation).*"));
      }
    }
  }

  private static List<JsonNode> examplesOf(JsonNode media) {
    return Stream.concat(
            media.path("examples").valueStream().map(each -> each.path("value")),
            Stream.of(media.path("example")))
        .filter(example -> !example.isMissingNode())
        .toList();
  }

  @Test
  void theValidatorCanFail() {
    Operation list = new Operation(Request.Method.GET, SpecRoutes.PREFIX + "/ds/logins", null);
    assertThat(check(list, 200, "{\"data\":[{}]}")).isNotEmpty();
    assertThat(check(list, 200, "{\"data\":[{\"login_id\":\"a\",\"auth_time\":\"soon\"}]}"))
        .isNotEmpty();
    assertThat(check(list, 401, "{\"error\":7}")).isNotEmpty();
  }

  private static List<ValidationReport.Message> check(
      Operation operation, int status, String body) {
    var response =
        new SimpleResponse.Builder(status).withContentType("application/json").withBody(body);
    return validator
        .validateResponse(operation.path, operation.method, response.build())
        .getMessages();
  }
}
