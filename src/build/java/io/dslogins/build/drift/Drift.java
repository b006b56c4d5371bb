package io.dslogins.build.drift;

import static io.dslogins.build.drift.ComparedSpec.isOursOnly;
import static io.dslogins.build.drift.Finding.Kind.ADDITION;
import static io.dslogins.build.drift.Finding.Kind.BREAK;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.collect.Iterables;
import com.google.common.collect.Maps;
import io.dslogins.build.drift.ComparedSpec.Endpoint;
import io.dslogins.build.spec.BuildFailure;
import io.dslogins.build.spec.Keys;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Lists how the client's operations differ from a file of the vendor's, in both directions.
 * openapi-diff does not fit here, since it knows no lines, and counts each of our deliberate
 * differences.
 *
 * @param last the vendor's file that the adopted operations were generated from
 */
public record Drift(ComparedSpec ours, ComparedSpec last, ComparedSpec theirs, Findings found) {
  /** Takes the vendor's file and the project's folder. */
  public static void main(String[] args) {
    try {
      Findings found = between(specOf(Path.of(args[1])), fileNamedBy(args[0]));
      print("What can break the client:", found.lines(BREAK));
      print("Additions:", found.lines(ADDITION));
      found.requireAllCompared();
      if (!found.all().isEmpty()) {
        throw new BuildFailure("The spec has drifted from " + args[0] + ".");
      }
      System.out.println("No drift: the spec agrees with " + args[0] + " on its operations.");
    } catch (BuildFailure failure) {
      failure.exit();
    }
  }

  /** Returns the spec's path as messages should show it. */
  public static Path specOf(Path project) {
    return Path.of("").toAbsolutePath().relativize(project.resolve("openapi/logins.yaml"));
  }

  public static Path fileNamedBy(@Nullable String upstream) {
    if (upstream == null || upstream.isBlank()) {
      throw new BuildFailure("Name a local copy of the vendor's spec with -Dupstream=FILE.");
    }
    return Path.of(upstream);
  }

  private static void print(String heading, List<String> lines) {
    if (!lines.isEmpty()) {
      System.out.println(heading + "\n" + String.join("\n", lines));
    }
  }

  /** Returns every difference between our spec and a file. */
  public static Findings between(Path spec, Path file) {
    return of(spec, file).compare();
  }

  /** Leaves out the differences that vendor.yaml had already. */
  public static Findings sinceLastFile(Path spec, Path next) {
    Drift drift = of(spec, next);
    Findings found = drift.compare();
    if (drift.last != drift.theirs) {
      try {
        found.removeAll(new Drift(drift.ours, drift.last, drift.last, new Findings()).compare());
      } catch (BuildFailure unreadable) {
        // A fault in the last file must not keep a team from the next, so all is reported.
      }
    }
    return found;
  }

  private static Drift of(Path spec, Path file) {
    Path vendor = spec.resolveSibling("vendor.yaml");
    // Our own spec refers to vendor.yaml, so it cannot stand in for that file.
    if (isSame(spec, file)) {
      var ours = new ComparedSpec(spec, Files.exists(vendor) ? vendor : file);
      return new Drift(ours, ours, ours, new Findings());
    }
    var theirs = new ComparedSpec(vendor, file);
    var last = Files.exists(vendor) ? new ComparedSpec(vendor, vendor) : theirs;
    return new Drift(new ComparedSpec(spec, file), last, theirs, new Findings());
  }

  private static boolean isSame(Path a, Path b) {
    return a.toAbsolutePath().normalize().equals(b.toAbsolutePath().normalize());
  }

  private Findings compare() {
    ErrorCodeDrift codes = new ErrorCodeDrift(ours, theirs, found);
    Map<String, Endpoint> unmatched = theirs.endpoints();
    Map<String, Endpoint> before = last.endpoints();
    Set<JsonNode> ourTags = new HashSet<>();
    for (var entry : ours.endpoints().entrySet()) {
      Endpoint our = entry.getValue();
      Endpoint their = unmatched.remove(entry.getKey());
      if (their == null && !isOursOnly(our.json()) && !ours.adopts(our)) {
        reportGone(our);
      } else if (their != null && !our.json().path("x-docs-only").asBoolean()) {
        their.json().path("tags").forEach(ourTags::add);
        codes.compare(our.name(), their);
        if (ours.adopts(our) && ours != theirs) {
          compareAdopted(before.get(entry.getKey()), their);
        } else {
          compare(ours, our, their);
        }
      }
    }
    codes.reportMissing();
    for (Endpoint was : before.values()) {
      // A path whose reference leads nowhere has no operations of its own.
      if (ours.root.path("paths").path(was.route()).has(Keys.FAULT) && last != theirs) {
        reportGone(was);
      }
    }
    Set<String> ourRoutes = new HashSet<>();
    ours.endpoints().values().forEach(our -> ourRoutes.add(ComparedSpec.withoutNames(our.route())));
    for (Endpoint their : unmatched.values()) {
      if (ourRoutes.contains(ComparedSpec.withoutNames(their.route()))
          || their.json().path("tags").valueStream().anyMatch(ourTags::contains)) {
        String line = ours.lineOf(ours.root.path("paths"), their.route());
        found.add(
            their.name(), new Finding(ADDITION, line, "", "new operation " + their.request()));
      }
    }
    return found;
  }

  private void compareAdopted(@Nullable Endpoint atSameRoute, Endpoint their) {
    Endpoint was = atSameRoute == null ? movedTo(last, theirs, their) : atSameRoute;
    if (isSame(last.file, theirs.file)) {
      found.uncompared.add(their.name());
    } else if (was != null) {
      if (atSameRoute == null) {
        String what = "it has moved from " + was.request() + " to " + their.request();
        found.add(was.name(), new Finding(BREAK, last.lineOf(was.json(), ""), "", what));
      }
      compare(last, was, their);
    }
  }

  private void compare(ComparedSpec spec, Endpoint our, Endpoint their) {
    new OperationDrift(spec, theirs, our, their, found).compare();
    new AccessDrift(spec, theirs, our, their, found).compare();
  }

  private void reportGone(Endpoint our) {
    JsonNode paths = ours.root.path("paths");
    String line =
        ours.files.origins.containsKey(our.json())
            ? ours.lineOf(our.json(), "")
            : ours.lineOf(paths, our.route());
    Endpoint now = movedTo(theirs, last == theirs ? ours : last, our);
    String what =
        now == null
            ? "the operation is gone"
            : "the operation is gone; it may now be " + now.request();
    found.add(our.name(), new Finding(BREAK, line, "", what));
  }

  /** Returns the operation that is like this one, and that only the first spec has. */
  private static @Nullable Endpoint movedTo(ComparedSpec spec, ComparedSpec other, Endpoint like) {
    var own = Maps.difference(spec.endpoints(), other.endpoints()).entriesOnlyOnLeft();
    return Iterables.find(own.values(), like::resembles, null);
  }
}
