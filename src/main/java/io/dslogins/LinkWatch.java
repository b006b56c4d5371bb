package io.dslogins;

import static java.util.Objects.requireNonNull;
import static java.util.concurrent.TimeUnit.NANOSECONDS;

import io.dslogins.error.CallTimeoutException;
import io.dslogins.error.InvalidArgumentException;
import io.dslogins.error.LinkEndedException;
import io.dslogins.error.SupermetricsException;
import io.dslogins.internal.call.Backoff;
import io.dslogins.internal.request.Checks;
import io.dslogins.model.Login;
import io.dslogins.model.LoginLink;
import io.dslogins.model.LoginLinkStatus;
import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * Polls a link until it is used, for a thread or a coroutine that does the waiting. Call {@link
 * #look()} until it gives a login, and wait for {@link #nextPause()} between looks. The rules are
 * those of {@link LoginLinks#awaitLogin}. Use it from one thread at a time.
 */
final class LinkWatch {
  private static final long SECOND = 1_000_000_000;

  private final LinkPolling polling;
  private final String linkId;
  private final long timeout;
  private final long start;
  private long growingPause;
  private long pause;

  LinkWatch(LinkPolling polling, String linkId, Duration timeout) {
    this.polling = polling;
    this.linkId = linkId;
    this.timeout = NANOSECONDS.convert(timeout);
    start = polling.ticker().nanoTime();
  }

  /**
   * Fetches the link once. Returns the login if someone has authenticated, and null if the wait
   * goes on.
   *
   * @throws CallTimeoutException if the time has run out; the link may still be used
   * @throws LinkEndedException if the link is closed or expired, and has no login
   */
  @Nullable Login look() {
    try {
      Login login = loginIfUsed();
      if (login != null) {
        return login;
      }
    } catch (SupermetricsException e) {
      if (!e.isRetryable()) {
        throw e;
      }
      planNextLook(e);
      return null;
    }
    planNextLook(null);
    return null;
  }

  private @Nullable Login loginIfUsed() {
    Duration time = Duration.ofNanos(Math.max(remaining(), SECOND));
    LoginLink link = polling.apiWithin().apply(time).getLink(linkId).getData();
    if (LinkState.isUsed(link)) {
      try {
        return polling.logins().get(requireNonNull(link.getLoginId()));
      } catch (InvalidArgumentException badId) {
        throw Checks.faultOfReply(badId);
      }
    } else if (LinkState.of(link, Instant.MIN) == LinkState.ENDED) {
      // Only the API's status ends the wait, as our clock may be ahead of its own.
      LoginLinkStatus status = requireNonNull(link.getStatusCode());
      String state = "The link " + linkId + " is " + status + ", and has no login yet.";
      throw new LinkEndedException(
          state + " An attempt that has begun can still finish, so get the link again later.",
          status);
    }
    return null;
  }

  /** Returns how long to wait after the last look. */
  Duration nextPause() {
    return Duration.ofNanos(pause);
  }

  /** People take minutes, so the pauses grow. */
  private void planNextLook(@Nullable SupermetricsException failure) {
    long asked = Backoff.askedBy(failure);
    // The last look must not come sooner than the server allows.
    if (remaining() <= 0 || asked > remaining()) {
      String state = failure == null ? " is still unused" : " could not be checked";
      String limit = " within the timeout of " + NANOSECONDS.toMillis(timeout) + " ms.";
      throw new CallTimeoutException("The link " + linkId + state + limit, failure, false);
    }
    growingPause = Math.max(SECOND, Math.min(growingPause * 3 / 2, 10 * SECOND));
    pause = Math.min(Math.max(growingPause, asked), remaining());
  }

  private long remaining() {
    return timeout - (polling.ticker().nanoTime() - start);
  }
}
