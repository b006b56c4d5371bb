package io.dslogins.workflow;

import static java.util.Objects.requireNonNullElse;

import io.dslogins.model.Login;
import io.dslogins.model.LoginLink;

/**
 * A username at a data source, and the one rule for whether two are the same. What is not known is
 * "". The API does not say whether case counts, so each job picks the comparison that is safe for
 * it, and {@code equals} is the exact one.
 */
record SourceUser(String dsId, String username) {
  static SourceUser of(Login login) {
    String dsId = login.getDsInfo() == null ? "" : login.getDsInfo().getDsId();
    return new SourceUser(dsId, requireNonNullElse(login.getUsername(), ""));
  }

  /** Returns whom a link is pinned to. With no username, it is for anyone. */
  static SourceUser of(LoginLink link) {
    return new SourceUser(
        requireNonNullElse(link.getDsId(), ""), requireNonNullElse(link.getRequireUsername(), ""));
  }

  boolean hasUsername() {
    return !username.isBlank();
  }

  boolean isKnown() {
    return hasUsername() && !dsId.isEmpty();
  }

  /** Returns whether the two are the same in any spelling. A query matches its login so. */
  boolean isTwinOf(SourceUser other) {
    return isKnown() && other.isKnown() && mayBe(other);
  }

  /** Does the same, and takes an unknown source for the other's. */
  boolean mayBe(SourceUser other) {
    return hasUsername() && username.equalsIgnoreCase(other.username) && mayShareSource(other);
  }

  boolean mayShareSource(SourceUser other) {
    return dsId.isEmpty() || other.dsId.isEmpty() || dsId.equals(other.dsId);
  }
}
