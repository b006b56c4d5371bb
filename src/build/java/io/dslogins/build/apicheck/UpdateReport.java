package io.dslogins.build.apicheck;

import static io.dslogins.build.drift.Finding.Kind.ADDITION;
import static io.dslogins.build.drift.Finding.Kind.BREAK;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import io.dslogins.build.drift.Finding;
import io.dslogins.build.drift.Findings;
import io.dslogins.build.spec.BuildFailure;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.math.NumberUtils;

/** Writes what an update found, as the text of a pull request or an issue. */
public final class UpdateReport {
  /** GitHub takes 65,536 characters in a pull request's text. */
  private static final int LONGEST_SECTION = 12_000;

  private final String version;
  private Findings drift = new Findings();
  private ApiChanges api = new ApiChanges(List.of(), List.of(), Set.of());
  private List<String> warnings = List.of();
  private boolean isRegenerated;

  public UpdateReport(String version) {
    this.version = version;
  }

  public void noteDrift(Findings drift) {
    this.drift = drift;
  }

  public void noteNewClient(ApiChanges api, List<String> warnings) {
    this.api = api;
    this.warnings = warnings;
    isRegenerated = true;
  }

  /** Returns the word by which a job tells what happened. */
  public String status() {
    return isRegenerated ? "updated" : drift.all().isEmpty() ? "unchanged" : "needs-edit";
  }

  public String markdown() {
    if (!isRegenerated) {
      return drift.all().isEmpty()
          ? "Nothing that the client uses has changed.\n"
          : findings() + "\ngenerated/ has not changed.\n";
    }
    var signatures =
        Iterables.concat(
            api.broken(), api.refused(), Iterables.transform(api.added(), each -> each + ": new"));
    return findings()
        + "\n## Version\n\nThe client was regenerated. "
        + nextVersion()
        + folded("Java signatures and requests", Lists.newArrayList(signatures))
        + folded("Warnings of the build", warnings);
  }

  public String afterFailure(BuildFailure failure) {
    return "## The update failed, and no file was changed\n\n"
        + list(String.valueOf(failure.getMessage()).lines().toList())
        + (drift.all().isEmpty() ? "" : "\n" + findings());
  }

  private String findings() {
    boolean needsEdit = drift.all().stream().anyMatch(Finding::needsEdit);
    return "## What can break\n\n"
        + list(linesOf(BREAK, api.broken()))
        + "\n## What is new\n\n"
        + list(linesOf(ADDITION, api.added()))
        + (needsEdit
            ? "\nWhere a line starts with a file, the client follows only once you edit that file.\n"
            : "");
  }

  /** A Java member stands beside the finding that explains it, and has a line only if none does. */
  private List<String> linesOf(Finding.Kind kind, List<ApiChange> changes) {
    List<ApiChange> unexplained = new ArrayList<>(changes);
    List<String> lines = new ArrayList<>();
    for (Finding each : Iterables.filter(drift.all(), finding -> finding.kind() == kind)) {
      var own =
          changes.stream()
              .filter(
                  change -> !each.needsEdit() && !change.isMirror() && change.isAbout(each.name()))
              .toList();
      unexplained.removeAll(own);
      String inJava =
          own.isEmpty() ? "" : " (" + String.join("; ", ApiChanges.summaryOf(own)) + ")";
      lines.add((each.needsEdit() ? each.line() + ": " : "") + drift.describe(each) + inJava);
    }
    lines.addAll(ApiChanges.summaryOf(unexplained));
    return lines.isEmpty() && kind == BREAK ? List.copyOf(api.refused()) : lines;
  }

  private String nextVersion() {
    int[] parts =
        Stream.of((version.replaceFirst("[^\\d.].*", "") + ".0.0").split("\\.+"))
            .mapToInt(part -> NumberUtils.toInt(part))
            .toArray();
    String advice = "This is a %s change, so the next version is **%d.%d.%d**.\n";
    if (api.isMajor()) {
      return advice.formatted("major", parts[0] + 1, 0, 0);
    }
    return api.added().isEmpty()
        ? advice.formatted("patch", parts[0], parts[1], parts[2] + 1)
        : advice.formatted("minor", parts[0], parts[1] + 1, 0);
  }

  private static String folded(String heading, List<?> lines) {
    return lines.isEmpty()
        ? ""
        : "\n<details><summary>" + heading + "</summary>\n\n" + list(lines) + "\n</details>\n";
  }

  /** Each line is a code span, in which the vendor's text can be no link, tag or mention. */
  private static String list(List<?> lines) {
    StringBuilder text = new StringBuilder(lines.isEmpty() ? "Nothing.\n" : "");
    for (int i = 0; i < lines.size(); i++) {
      if (text.length() > LONGEST_SECTION) {
        return text + "- and " + (lines.size() - i) + " more\n";
      }
      String line =
          lines.get(i).toString().replace('`', '\'').replaceAll("[\\p{C}\\p{Zl}\\p{Zp}]", " ");
      text.append("- `").append(StringUtils.abbreviate(line, 500)).append("`\n");
    }
    return text.toString();
  }
}
