package io.dslogins;

import io.dslogins.model.Login;
import java.time.Instant;
import java.time.OffsetDateTime;
import org.jspecify.annotations.Nullable;

/** Whether a login can be used, by what the API said of it. The first rule that fits decides. */
public enum LoginState {
  /** It has a time of revocation. That may lie ahead, as our clock need not match the API's. */
  REVOKED,
  /** It has no expiry time, has not reached it, or is refreshable and so needs no owner. */
  ACTIVE,
  /** It has reached its expiry time and is not refreshable: its owner must authenticate again. */
  EXPIRED,
  /** It has reached its expiry time, and the reply does not say whether it is refreshable. */
  UNKNOWN;

  /** Returns the state of a login at an instant. A time that was left out counts as none. */
  public static LoginState of(Login login, Instant instant) {
    if (login.getRevokedTime() != null) {
      return REVOKED;
    }
    Boolean refreshable = login.getRefreshable();
    if (!isReached(login.getExpiryTime(), instant) || Boolean.TRUE.equals(refreshable)) {
      return ACTIVE;
    }
    return refreshable == null ? UNKNOWN : EXPIRED;
  }

  private static boolean isReached(@Nullable OffsetDateTime time, Instant instant) {
    return time != null && !time.toInstant().isAfter(instant);
  }
}
