package io.dslogins.build.drift;

import com.google.common.collect.LinkedHashMultimap;
import com.google.common.collect.Multimap;
import io.dslogins.build.spec.BuildFailure;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The differences that were found. One that several operations share is listed once. */
public final class Findings {
  /** The operations that our spec takes from the very file that it is compared with. */
  final List<String> uncompared = new ArrayList<>();

  private final Map<List<String>, Finding> findings = new LinkedHashMap<>();
  private final Multimap<List<String>, String> operations = LinkedHashMultimap.create();

  public void requireAllCompared() {
    if (!uncompared.isEmpty()) {
      throw new BuildFailure(
          "These are adopted from that very file, so they could not be compared: %s. Save the vendor's new file elsewhere, and run -Pupdate with it."
              .formatted(String.join(", ", uncompared)));
    }
  }

  /** Takes "" as the operation of a finding that belongs to none. */
  void add(String operation, Finding finding) {
    findings.put(identityOf(finding), finding);
    operations.put(identityOf(finding), operation);
  }

  void removeAll(Findings known) {
    known.operations.forEach(operations::remove);
    findings.keySet().retainAll(operations.keySet());
  }

  /** A shared schema has another path in each operation, but one line and one last name. */
  private static List<String> identityOf(Finding finding) {
    return List.of(finding.line(), finding.name(), finding.what());
  }

  public List<Finding> all() {
    return List.copyOf(findings.values());
  }

  /** Returns the findings of one kind, each with its line. */
  public List<String> lines(Finding.Kind kind) {
    Stream<Finding> ofKind = all().stream().filter(each -> each.kind() == kind);
    return ofKind.map(each -> each.line() + ": " + describe(each)).toList();
  }

  /** The vendor's names may hold anything, and each finding must stay one line. */
  public String describe(Finding finding) {
    String all =
        String.join(", ", operations.get(identityOf(finding)))
            .replaceFirst(", ([^,]*)$", " and $1");
    String subject =
        all + (all.isEmpty() || finding.place().isEmpty() ? "" : ", ") + finding.place();
    return (subject + ": " + finding.what()).replaceAll("\\p{Cc}", " ");
  }
}
