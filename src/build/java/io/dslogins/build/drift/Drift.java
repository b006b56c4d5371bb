package io.dslogins.build.drift;

import static io.dslogins.build.drift.ComparedSpec.isOursOnly;
import static io.dslogins.build.drift.Findings.Kind.ADDITION;
import static io.dslogins.build.drift.Findings.Kind.BREAK;

import com.fasterxml.jackson.databind.JsonNode;
import io.dslogins.build.drift.ComparedSpec.Endpoint;
import io.dslogins.build.drift.Findings.Change;
import io.dslogins.build.spec.BuildFailure;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * Lists how our spec and the vendor's differ, in both directions. openapi-diff does not fit here,
 * since it knows no lines, and counts each of our deliberate differences.
 */
public final class Drift {
  private Drift() {}

  /** Takes the vendor's file and the project's folder. */
  public static void main(String[] args) {
    try {
      Findings found = of(Objects.toString(args[0], ""), Path.of(args[1]));
      print("What can break the client:", found.breaks());
      print("Additions:", found.additions());
      found.requireAllCompared();
      if (!found.breaks().isEmpty() || !found.additions().isEmpty()) {
        throw new BuildFailure("The spec has drifted from " + args[0] + ".");
      }
      System.out.println("No drift: the spec agrees with " + args[0] + " on its operations.");
    } catch (BuildFailure failure) {
      failure.exit();
    }
  }

  /** Compares a project's spec with the file that the user has named. */
  public static Findings of(String upstream, Path project) {
    if (upstream.isBlank()) {
      throw new BuildFailure("Name a local copy of the vendor's spec with -Dupstream=FILE.");
    }
    Path ours = Path.of("").toAbsolutePath().relativize(project.resolve("openapi/logins.yaml"));
    return between(ours, Path.of(upstream));
  }

  private static void print(String heading, List<String> lines) {
    if (!lines.isEmpty()) {
      System.out.println(heading);
      lines.forEach(System.out::println);
    }
  }

  public static Findings between(Path ourFile, Path theirFile) {
    ComparedSpec ours = new ComparedSpec(ourFile, ourFile);
    // Our own spec refers to vendor.yaml, so it cannot stand in for that file.
    boolean isOurs =
        theirFile.toAbsolutePath().normalize().equals(ourFile.toAbsolutePath().normalize());
    var theirs =
        new ComparedSpec(theirFile, isOurs ? ourFile : ourFile.resolveSibling("vendor.yaml"));
    Findings found = new Findings(ours.files.hasRead(ourFile.resolveSibling("vendor.yaml")));
    ErrorCodeDrift codes = new ErrorCodeDrift(ours, theirs, found);
    Map<String, Endpoint> unmatched = theirs.endpoints();
    Set<JsonNode> ourTags = new HashSet<>();
    for (var entry : ours.endpoints().entrySet()) {
      Endpoint our = entry.getValue();
      Endpoint their = unmatched.remove(entry.getKey());
      Path source = ours.files.fileOf(our.json()).toAbsolutePath().normalize();
      if (!isOurs && source.equals(theirFile.toAbsolutePath().normalize())) {
        found.uncompared.add(our.name());
      }
      if (their == null && !isOursOnly(our.json())) {
        String line = ours.lineOf(our.json(), "");
        found.add(our.name(), new Change(BREAK, line, "", "the operation is gone"));
      } else if (their != null && !our.json().path("x-docs-only").asBoolean()) {
        their.json().path("tags").forEach(ourTags::add);
        new OperationDrift(ours, theirs, our, their, found).compare();
        new AccessDrift(ours, theirs, our, their, found).compare();
        codes.compare(our.name(), their);
      }
    }
    codes.reportMissing();
    Set<String> ourRoutes = new HashSet<>();
    ours.endpoints().values().forEach(our -> ourRoutes.add(ComparedSpec.withoutNames(our.route())));
    for (Endpoint their : unmatched.values()) {
      if (ourRoutes.contains(ComparedSpec.withoutNames(their.route()))
          || their.json().path("tags").valueStream().anyMatch(ourTags::contains)) {
        String line = ours.lineOf(ours.root.path("paths"), their.route());
        String request = their.method().toUpperCase(Locale.ROOT) + " " + their.route();
        found.add(their.name(), new Change(ADDITION, line, "", "new operation " + request));
      }
    }
    return found;
  }
}
