package io.dslogins.build.apicheck;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What one build of the client adds to the public API of another, and what it breaks. */
public record ApiChanges(Set<String> added, Set<String> broken) {
  /** Matches a class and what is said of it, or of one of its members. */
  private static final Pattern SIGNATURE =
      Pattern.compile(
          "io\\.dslogins\\.(?:(\\w+)\\.)??([A-Z][\\w$]*)(?:\\.(\\w+))?(?:\\(.*?\\))?(.*)");

  /** Takes two projects that have been compiled. */
  public static ApiChanges between(Path before, Path after, Path work) throws Exception {
    var changes =
        SignatureChanges.between(
            before.resolve("target/classes"), after.resolve("target/classes"), work);
    changes
        .broken()
        .addAll(
            SpecBreaks.between(
                before.resolve("openapi/logins.yaml"), after.resolve("openapi/logins.yaml")));
    return new ApiChanges(changes.added(), changes.broken());
  }

  /** Returns the part of the version to raise: major, minor or patch. */
  public String level() {
    return !broken.isEmpty() ? "major" : added.isEmpty() ? "patch" : "minor";
  }

  /** Returns one line for each operation and model, without what only mirrors those. */
  public static List<String> summaryOf(Set<String> signatures) {
    Map<String, Set<String>> bySubject = new TreeMap<>();
    List<String> lines = new ArrayList<>();
    for (String line : signatures) {
      Matcher parts = SIGNATURE.matcher(line);
      if (!parts.matches()) {
        lines.add(line);
      } else if (!line.matches(
          "io\\.dslogins\\.kotlin\\..*|[^(]*(Builder|\\$Known)\\b(?!.*required property).*")) {
        String member = Objects.toString(parts.group(3), "");
        boolean isOperation = parts.group(2).endsWith("Api") && !member.isEmpty();
        String kind = "model".equals(parts.group(1)) ? "model " : "class ";
        String subject =
            isOperation
                ? "operation " + member
                : kind + parts.group(2).replaceFirst("\\$.*Builder", "");
        String what = ((isOperation ? "" : member) + parts.group(4)).replace(":", "").strip();
        bySubject
            .computeIfAbsent(subject, key -> new TreeSet<>())
            .add(what.isEmpty() ? "new" : what);
      }
    }
    bySubject.forEach((subject, all) -> lines.add(subject + ": " + String.join(", ", all)));
    return lines;
  }
}
