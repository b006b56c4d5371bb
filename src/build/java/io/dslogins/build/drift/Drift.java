package io.dslogins.build.drift;

import static io.dslogins.build.drift.ComparedSpec.readable;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.google.common.collect.Iterables;
import io.dslogins.build.codegen.OperationContract;
import io.dslogins.build.drift.ComparedSpec.Endpoint;
import io.dslogins.build.spec.BuildFailure;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/**
 * Lists what our spec lacks or contradicts in the vendor's. openapi-diff does not fit here, since
 * it knows no lines, and counts each of our deliberate differences.
 */
public final class Drift {
  private static final String JSON_SCHEMA = "/content/application~1json/schema";

  private final ComparedSpec ours;
  private final ComparedSpec theirs;
  private final Set<String> lines = new LinkedHashSet<>();

  private Drift(ComparedSpec ours, ComparedSpec theirs) {
    this.ours = ours;
    this.theirs = theirs;
  }

  /** Takes the vendor's file and the project's folder. */
  public static void main(String[] args) {
    try {
      if (args[0] == null || args[0].isBlank()) {
        throw new BuildFailure("Name a local copy of the vendor's spec with -Dupstream=FILE.");
      }
      Path ours = Path.of("").toAbsolutePath().relativize(Path.of(args[1], "openapi/logins.yaml"));
      List<String> lines = between(ours, Path.of(args[0]));
      lines.forEach(System.out::println);
      if (!lines.isEmpty()) {
        throw new BuildFailure("The spec has drifted from " + args[0] + ".");
      }
      System.out.println("No drift: the spec has all that " + args[0] + " says of its operations.");
    } catch (BuildFailure failure) {
      failure.exit();
    }
  }

  public static List<String> between(Path ours, Path theirs) {
    Drift drift = new Drift(new ComparedSpec(ours), new ComparedSpec(theirs));
    drift.compareOperations();
    return List.copyOf(drift.lines);
  }

  private void compareOperations() {
    Map<String, Endpoint> unmatched = theirs.endpoints();
    Set<JsonNode> ourTags = new HashSet<>();
    for (var entry : ours.endpoints().entrySet()) {
      Endpoint our = entry.getValue();
      Endpoint their = unmatched.remove(entry.getKey());
      if (their == null) {
        report(our.name(), "the operation is gone", ours.lineOf(our.json(), ""));
      } else if (!our.json().path("x-docs-only").asBoolean()) {
        their.json().path("tags").forEach(ourTags::add);
        compare(our, their);
      }
    }
    for (Endpoint their : unmatched.values()) {
      if (their.json().path("tags").valueStream().anyMatch(ourTags::contains)) {
        String request = their.method().toUpperCase(Locale.ROOT) + " " + their.route();
        report(
            their.name(),
            "new operation " + request,
            ours.lineOf(ours.root.path("paths"), their.route()));
      }
    }
  }

  private void compare(Endpoint our, Endpoint their) {
    if (readable(their.json()).path("deprecated").asBoolean()
        && !our.json().path("deprecated").asBoolean()) {
      report(our.name(), "the operation is deprecated", ours.lineOf(our.json(), ""));
    }
    for (var entry : their.parameters().entrySet()) {
      JsonNode parameter = entry.getValue();
      String subject =
          our.name()
              + ", "
              + parameter.path("in").asText()
              + " parameter "
              + parameter.path("name").asText();
      JsonNode known = our.parameters().get(entry.getKey());
      if (known == null) {
        report(
            subject,
            isRequired(parameter) ? "new required parameter" : "new parameter",
            ours.lineOf(our.json(), "parameters"));
      } else {
        compareInput(subject, known, parameter, "/schema");
      }
    }
    compareRequest(our, readable(their.json().path("requestBody")));
    OperationContract.successesOf(their.json())
        .forEach((status, reply) -> compareReply(our, status, readable(reply)));
  }

  private void compareRequest(Endpoint our, JsonNode body) {
    String subject = our.name() + ", request";
    if (our.json().has("requestBody")) {
      compareInput(subject, our.json().get("requestBody"), body, JSON_SCHEMA);
    } else if (!body.isMissingNode()) {
      report(subject, "new body", ours.lineOf(our.json(), ""));
    }
  }

  private void compareInput(String subject, JsonNode our, JsonNode their, String schema) {
    if (isRequired(their) && !isRequired(our)) {
      report(subject, "newly required", ours.lineOf(our, "required"));
    }
    compareSchemas(subject, our.at(schema), their.at(schema), true);
  }

  /**
   * The client reads every 2xx alike, so a status that we do not list is held against our first.
   */
  private void compareReply(Endpoint our, String status, JsonNode reply) {
    Map<String, JsonNode> replies = OperationContract.successesOf(our.json());
    JsonNode first =
        Iterables.find(replies.values(), each -> each.has("content"), MissingNode.getInstance());
    JsonNode known = replies.getOrDefault(status, first).at(JSON_SCHEMA);
    String subject = our.name() + ", reply";
    if (!known.isMissingNode()) {
      compareSchemas(subject, known, reply.at(JSON_SCHEMA), false);
    } else if (!reply.at(JSON_SCHEMA).isMissingNode()) {
      report(subject, "new body", ours.lineOf(our.json(), "responses"));
    }
  }

  private void compareSchemas(String subject, JsonNode our, JsonNode their, boolean isInput) {
    for (SchemaDrift.Change change :
        new SchemaDrift(ours, theirs, isInput).between(our, their, "")) {
      report((subject + " " + change.path()).strip(), change.what(), change.line());
    }
  }

  private static boolean isRequired(JsonNode input) {
    return input.path("required").asBoolean();
  }

  /** The vendor's names may hold anything, and each change must stay one line. */
  private void report(String subject, String change, String line) {
    lines.add((line + ": " + subject + ": " + change).replaceAll("\\p{Cntrl}", " "));
  }
}
