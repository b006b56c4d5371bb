// Generated from openapi/logins.yaml. Change the spec or a template, not this file.


package io.dslogins.internal;

/** The limits of an operation that is paged by offset, for a pager that is not generated. */
public record PageLimits(int pageSize, int maxOffset) {

  /** Returns the limits of the operation of this name. */
  public static PageLimits ofListAccounts() {
    return new PageLimits(1000, 1000000);
  }
}
