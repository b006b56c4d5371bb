package io.dslogins.internal.call;

import static java.util.concurrent.TimeUnit.NANOSECONDS;

import io.dslogins.error.ApiException;
import io.dslogins.model.ErrorCodes;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;

/** Remembers which keys must wait after a 429, and until when. */
final class CoolDowns {
  /** The rate limit is hourly, so a longer wait is a mistake that must not stop the key. */
  private static final long LONGEST = TimeUnit.HOURS.toNanos(1);

  private final Ticker ticker;
  private final Map<String, Long> until = new ConcurrentHashMap<>();

  CoolDowns(Ticker ticker) {
    this.ticker = ticker;
  }

  void start(String key, Duration wait) {
    long now = ticker.nanoTime();
    until.merge(
        key,
        now + Math.min(NANOSECONDS.convert(wait), LONGEST),
        (old, given) -> given - old > 0 ? given : old);
    until.values().removeIf(end -> end - now <= 0);
  }

  long remaining(String key) {
    Long end = until.get(key);
    return end == null ? 0 : end - ticker.nanoTime();
  }

  /** Waits until the key is free, or throws at once if the call cannot wait so long. */
  void awaitEnd(String key, Deadline deadline) {
    for (long wait = remaining(key); wait > 0; wait = remaining(key)) {
      if (!deadline.queueFor(wait, RateLimiter.WAITING)) {
        String held = " was not sent: after a 429 its key must wait " + wait / 1_000_000;
        throw ApiException.builder(
                429,
                deadline.call.get() + held + " ms more, which is too long for this call's timeout.")
            .code(ErrorCodes.TOO_MANY_REQUESTS)
            .retryAfter(Duration.ofNanos(wait))
            .build();
      }
    }
  }
}
