package io.dslogins;

import static java.util.concurrent.TimeUnit.NANOSECONDS;

import io.dslogins.error.ApiException;
import io.dslogins.error.CallInterruptedException;
import io.dslogins.error.CallTimeoutException;
import io.dslogins.error.LinkEndedException;
import io.dslogins.error.RateLimitException;
import io.dslogins.error.ServerException;
import io.dslogins.error.SupermetricsException;
import io.dslogins.error.TransportException;
import io.dslogins.internal.Ticker;
import io.dslogins.model.LoginLink;
import io.dslogins.model.LoginLinkStatus;
import java.time.Duration;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One wait for a link to be used. People take minutes, so it looks less and less often. */
final class LinkPoller {
  private static final long SECOND = 1_000_000_000;
  private static final Set<LoginLinkStatus> ENDED =
      Set.of(LoginLinkStatus.CLOSED, LoginLinkStatus.EXPIRED);

  private final SupermetricsClient client;
  private final String linkId;
  private final long timeout;
  private final Ticker ticker;
  private final long start;

  LinkPoller(SupermetricsClient client, String linkId, Duration timeout) {
    this.client = client;
    this.linkId = linkId;
    this.timeout = NANOSECONDS.convert(timeout);
    ticker = client.engine.settings().ticker();
    start = ticker.nanoTime();
  }

  String awaitLoginId() {
    for (long pause = SECOND; ; pause = Math.min(pause * 3 / 2, 10 * SECOND)) {
      SupermetricsException failure = null;
      try {
        String loginId = look();
        if (loginId != null) {
          return loginId;
        }
      } catch (TransportException | CallTimeoutException | ServerException | RateLimitException e) {
        failure = e;
      }
      long asked =
          failure instanceof ApiException api && api.getRetryAfter() != null
              ? NANOSECONDS.convert(api.getRetryAfter())
              : 0;
      // The last look would come sooner than the server allows.
      if (remaining() <= 0 || asked > remaining()) {
        String state = failure == null ? " is still unused" : " could not be checked";
        throw new CallTimeoutException(
            "The link "
                + linkId
                + state
                + " within the timeout of "
                + NANOSECONDS.toMillis(timeout)
                + " ms.",
            failure,
            false);
      }
      try {
        client.engine.sleep(Math.min(Math.max(pause, asked), remaining()));
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new CallInterruptedException(
            "Interrupted while waiting on the link " + linkId + ".", e, false);
      }
    }
  }

  private @Nullable String look() {
    Duration limit =
        Duration.ofNanos(
            Math.min(Math.max(remaining(), SECOND), NANOSECONDS.convert(client.options.timeout())));
    LoginLink link = client.withOptions(options -> options.timeout(limit)).loginLinks().get(linkId);
    if (link.getLoginId() != null && !link.getLoginId().isEmpty()) {
      return link.getLoginId();
    }
    LoginLinkStatus status = link.getStatusCode();
    if (status != null && ENDED.contains(status)) {
      throw new LinkEndedException(
          "The link " + linkId + " is " + status + " and was not used. Create a new one.", status);
    }
    return null;
  }

  private long remaining() {
    return timeout - (ticker.nanoTime() - start);
  }
}
