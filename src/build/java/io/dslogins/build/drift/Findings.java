package io.dslogins.build.drift;

import io.dslogins.build.spec.BuildFailure;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The differences that were found. One that several operations share is one line. */
public final class Findings {
  /** Whether a difference can break the client, or only offers something that it lacks. */
  enum Kind {
    BREAK,
    ADDITION
  }

  /**
   * One difference.
   *
   * @param line the file and line of our spec to edit
   * @param place where it stands in an operation, or "" for the operation as a whole
   */
  record Change(Kind kind, String line, String place, String what) {
    /** A shared schema has another path in each operation, but one line and one last name. */
    private List<String> identity() {
      return List.of(line, place.replaceAll(".*[ .]", ""), what);
    }
  }

  /** The operations that our spec takes from the very file that it is compared with. */
  final List<String> uncompared = new ArrayList<>();

  private final Map<List<String>, Change> changes = new LinkedHashMap<>();
  private final Map<List<String>, List<String>> operations = new LinkedHashMap<>();

  private final boolean isAdopting;

  Findings(boolean isAdopting) {
    this.isAdopting = isAdopting;
  }

  /** Returns whether our spec takes anything from vendor.yaml. */
  public boolean isAdopting() {
    return isAdopting;
  }

  public void requireAllCompared() {
    if (!uncompared.isEmpty()) {
      throw new BuildFailure(
          "These are adopted from that very file, so they could not be compared: %s. Save the vendor's new file elsewhere, and run -Pupdate with it."
              .formatted(String.join(", ", uncompared)));
    }
  }

  /** Takes "" as the operation of a change that belongs to none. */
  void add(String operation, Change change) {
    changes.put(change.identity(), change);
    List<String> names = operations.computeIfAbsent(change.identity(), key -> new ArrayList<>());
    if (!names.contains(operation)) {
      names.add(operation);
    }
  }

  public List<String> breaks() {
    return linesOf(Kind.BREAK);
  }

  public List<String> additions() {
    return linesOf(Kind.ADDITION);
  }

  private List<String> linesOf(Kind kind) {
    return changes.values().stream().filter(each -> each.kind == kind).map(this::lineOf).toList();
  }

  /** The vendor's names may hold anything, and each change must stay one line. */
  private String lineOf(Change change) {
    List<String> names = operations.getOrDefault(change.identity(), List.of());
    String all = String.join(", ", names).replaceFirst(", ([^,]*)$", " and $1");
    String subject = all + (all.isEmpty() || change.place.isEmpty() ? "" : ", ") + change.place;
    return (change.line + ": " + subject + ": " + change.what).replaceAll("\\p{Cc}", " ");
  }
}
