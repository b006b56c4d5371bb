package io.dslogins.build.apicheck;

import io.dslogins.build.text.JavaNames;
import org.apache.commons.lang3.StringUtils;

/**
 * One change to the public Java API.
 *
 * @param type the binary name of the class
 * @param member the method or the field, or "" for the class itself and its constructors
 * @param parameters the parameter list in parentheses, or ""
 * @param what what broke, or "" for something new
 */
public record ApiChange(String type, String member, String parameters, String what) {
  static final String NEW_REQUIRED = "a new required property, so build() throws for old callers";

  /** Returns whether this only follows from a change to a model or an operation. */
  boolean isMirror() {
    boolean isNested = type.endsWith("Builder") || type.endsWith("$Known");
    return type.startsWith("io.dslogins.kotlin.") || (isNested && !what.equals(NEW_REQUIRED));
  }

  /** Returns whether this is about the property, the parameter or the value of this name. */
  boolean isAbout(String wireName) {
    String name = JavaNames.upperCamel(wireName.replaceFirst("^is_", ""));
    return !name.isEmpty()
        && (member.equalsIgnoreCase(name) || member.equalsIgnoreCase("get" + name));
  }

  /** Returns the operation or the class, as callers know it. */
  String subject() {
    String name = StringUtils.substringAfterLast(type, ".").replaceFirst("\\$\\w+Builder$", "");
    return isOperation()
        ? "operation " + member
        : (type.startsWith("io.dslogins.model.") ? "model " : "class ") + name;
  }

  /** Returns what happened to the subject. */
  String detail() {
    String detail = ((isOperation() ? "" : member) + " " + what).strip();
    return detail.isEmpty() ? "new" : detail;
  }

  private boolean isOperation() {
    return type.endsWith("Api") && !member.isEmpty();
  }

  @Override
  public String toString() {
    return type
        + (member.isEmpty() ? "" : "." + member)
        + parameters
        + (what.isEmpty() ? "" : ": " + what);
  }
}
