package io.dslogins.workflow;

import io.dslogins.LinkState;
import io.dslogins.model.LoginLink;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;

/** What the workflows ask of a link. */
final class Links {
  private Links() {}

  /** A link with less than a quarter of a new one's lifetime left may end before it is opened. */
  static boolean isWorthReusing(LoginLink link, Clock clock, Duration lifetime) {
    Instant soon = clock.instant().plus(lifetime.dividedBy(4));
    return link.getLoginUrl() != null && LinkState.of(link, soon) == LinkState.OPEN;
  }

  /** Only the API's status counts here, as our clock may be ahead of its own. */
  static boolean mayBeOpen(LoginLink link) {
    return LinkState.of(link, Instant.MIN) != LinkState.ENDED;
  }
}
