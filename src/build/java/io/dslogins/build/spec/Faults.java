package io.dslogins.build.spec;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import javax.lang.model.SourceVersion;

/** The faults in a spec, collected so that one run reports them all. */
public final class Faults {
  private final Set<String> lines = new LinkedHashSet<>();
  private final Set<String> warnings = new LinkedHashSet<>();
  private final Set<String> subjects = new HashSet<>();
  private final Map<String, String> javaNames = new HashMap<>();

  /** Returns the file, line and path that {@link Dialect} has noted in a part's extensions. */
  public static String placeOf(Map<String, Object> extensions) {
    return String.valueOf(extensions.get(Keys.PLACE));
  }

  /** Notes a fault. The message says what is wrong and, after a semicolon, what to do. */
  public void add(String place, String message) {
    lines.add(place + ": " + message + adviceAt(place));
  }

  /** Notes a fault whose remedy is in our own file, wherever the fault is. */
  public void addForOurSpec(String place, String message) {
    lines.add(place + ": " + message);
  }

  /** Notes something harmless. What could give wrong code, lose data or leak is a fault. */
  public void warn(String place, String message) {
    warnings.add(place + ": warning: " + message + adviceAt(place));
  }

  private static String adviceAt(String place) {
    boolean isVendors = place.matches("(?s)(.*[/\\\\])?vendor\\.yaml:\\d+ .*");
    return isVendors
        ? ". Do that in openapi/overlay.yaml, as the next update replaces vendor.yaml"
        : "";
  }

  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  /** Returns true only the first time, for a fault that many places share. */
  public boolean isNew(String subject) {
    return subjects.add(subject);
  }

  /** Takes a Java name for the part that has these extensions. */
  public void claim(String scope, String name, Map<String, Object> extensions) {
    claim(scope, name, placeOf(extensions), "give it an x-java-name");
  }

  /** Takes a Java name in a scope. Case is ignored, as some file systems and all getters do. */
  public void claim(String scope, String name, String place, String remedy) {
    String first = javaNames.putIfAbsent(scope + " " + name.toLowerCase(Locale.ROOT), place);
    if (!SourceVersion.isIdentifier(name) || SourceVersion.isKeyword(name)) {
      add(place, "no Java name follows from this; " + remedy);
    } else if (first != null && !first.equals(place)) {
      add(place, "the Java name " + name + " is taken by " + first + "; " + remedy);
    }
  }

  public BuildFailure failure() {
    return new BuildFailure(
        String.join("\n", lines)
            + "\nNothing was generated. docs/spec-reference.md says what a spec may contain.");
  }

  public boolean hasAny() {
    return !lines.isEmpty();
  }

  public void failIfAny() {
    if (hasAny()) {
      throw failure();
    }
  }
}
