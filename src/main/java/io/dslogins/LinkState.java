package io.dslogins;

import io.dslogins.model.LoginLink;
import io.dslogins.model.LoginLinkStatus;
import java.time.Instant;
import java.time.OffsetDateTime;

/**
 * Whether a link can still be opened, by what the API said of it. That is apart from whether it was
 * {@linkplain #isUsed used}: an open link can be used more than once, and an attempt that has begun
 * can finish after the link has ended.
 */
public enum LinkState {
  /** Its status is open, and it has not reached its expiry time. */
  OPEN,
  /** It is closed or expired. */
  ENDED,
  /** Its status is missing or new, and it has not reached its expiry time, so it may be open. */
  UNKNOWN;

  /** Returns the state of a link at an instant. */
  public static LinkState of(LoginLink link, Instant instant) {
    LoginLinkStatus status = link.getStatusCode();
    OffsetDateTime expiry = link.getExpiryTime();
    if (LoginLinkStatus.CLOSED.equals(status)
        || LoginLinkStatus.EXPIRED.equals(status)
        || (expiry != null && !expiry.toInstant().isAfter(instant))) {
      return ENDED;
    }
    return LoginLinkStatus.OPEN.equals(status) ? OPEN : UNKNOWN;
  }

  /**
   * Returns whether someone has authenticated through a link. Take the link from {@link
   * LoginLinks#get}, as a list may leave its login out.
   */
  public static boolean isUsed(LoginLink link) {
    return link.getLoginId() != null && !link.getLoginId().isEmpty();
  }
}
