package io.dslogins.build.drift;

/**
 * One difference between two specs.
 *
 * @param line the file and line that it concerns
 * @param place where it stands in an operation, or "" for the operation as a whole
 */
public record Finding(Kind kind, String line, String place, String what) {
  /** Whether a difference can break the client, or only offers something that it lacks. */
  public enum Kind {
    BREAK,
    ADDITION
  }

  /** Returns the property or the parameter that it is about. */
  public String name() {
    return place.replaceAll(".*[ .]", "");
  }

  /** Returns whether it is in a hand-written file. Regenerating follows the rest. */
  public boolean needsEdit() {
    return !line.matches("(.*[/\\\\])?(vendor|overlay)\\.yaml:\\d+");
  }
}
