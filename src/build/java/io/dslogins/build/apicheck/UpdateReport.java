package io.dslogins.build.apicheck;

import io.dslogins.build.drift.Findings;
import io.dslogins.build.spec.BuildFailure;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.math.NumberUtils;
import org.jspecify.annotations.Nullable;

/** Writes what an update found, as the text of a pull request or an issue. */
public final class UpdateReport {
  /** GitHub takes 65,536 characters in a pull request's text. */
  private static final int LONGEST_SECTION = 12_000;

  private static final String PLACE = "^.*?\\.(ya?ml|json):\\d+: ";

  private final String version;
  private final List<String> breaks = new ArrayList<>();
  private final List<String> edits = new ArrayList<>();
  private final List<String> additions = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();
  private @Nullable ApiChanges api;

  public UpdateReport(String version) {
    this.version = version;
  }

  public void noteDrift(Findings drift) {
    drift.breaks().forEach(line -> breaks.add(line.replaceFirst(PLACE, "")));
    drift.additions().forEach(line -> additions.add(line.replaceFirst(PLACE, "")));
    Stream.concat(drift.breaks().stream(), drift.additions().stream())
        .filter(line -> line.matches("[^:]*logins\\.yaml:.*"))
        .forEach(edits::add);
  }

  public void noteWarnings(String buildOutput) {
    buildOutput.lines().filter(line -> line.contains("): warning: ")).forEach(warnings::add);
  }

  public void noteApi(ApiChanges changes) {
    api = changes;
    breaks.addAll(ApiChanges.summaryOf(changes.broken()));
    additions.addAll(ApiChanges.summaryOf(changes.added()));
  }

  /** Returns the word by which a job tells what happened. */
  public String status() {
    return api != null ? "updated" : edits.isEmpty() ? "unchanged" : "needs-edit";
  }

  public String markdown() {
    if (api == null) {
      return "The client has not changed, so the version stays " + version + ".\n" + findings();
    }
    List<String> signatures =
        Stream.concat(api.broken().stream(), api.added().stream().map(line -> line + ": new"))
            .toList();
    return """
        The client was regenerated from the vendor's new file. This is a %s change, so the next version is **%s**.
        %s%s
        <details><summary>Java signatures</summary>

        %s
        </details>
        """
        .formatted(
            api.level(),
            nextVersion(api.level()),
            findings(),
            warnings.isEmpty() ? "" : section("Warnings of the build", warnings),
            list(signatures));
  }

  public String afterFailure(BuildFailure failure) {
    return "The update failed, and no file was changed.\n"
        + section("Why", String.valueOf(failure.getMessage()).lines().toList())
        + (breaks.isEmpty() && additions.isEmpty() ? "" : findings());
  }

  private String findings() {
    return section("What can break", breaks)
        + section("What needs an edit to logins.yaml", edits)
        + section("What is new", additions);
  }

  private String nextVersion(String level) {
    int[] parts =
        Stream.of((version.replaceFirst("[^\\d.].*", "") + ".0.0").split("\\.+"))
            .mapToInt(part -> NumberUtils.toInt(part))
            .toArray();
    return switch (level) {
      case "major" -> (parts[0] + 1) + ".0.0";
      case "minor" -> parts[0] + "." + (parts[1] + 1) + ".0";
      default -> parts[0] + "." + parts[1] + "." + (parts[2] + 1);
    };
  }

  private static String section(String heading, List<String> lines) {
    return "\n## " + heading + "\n\n" + list(lines);
  }

  /** Each line is a code span, in which the vendor's text can be no link, tag or mention. */
  private static String list(List<String> lines) {
    StringBuilder text = new StringBuilder(lines.isEmpty() ? "Nothing.\n" : "");
    for (int i = 0; i < lines.size(); i++) {
      if (text.length() > LONGEST_SECTION) {
        return text + "- and " + (lines.size() - i) + " more\n";
      }
      String line = lines.get(i).replace('`', '\'').replaceAll("[\\p{C}\\p{Zl}\\p{Zp}]", " ");
      text.append("- `").append(StringUtils.abbreviate(line, 500)).append("`\n");
    }
    return text.toString();
  }
}
