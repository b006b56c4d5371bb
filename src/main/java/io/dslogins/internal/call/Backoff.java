package io.dslogins.internal.call;

import static java.util.concurrent.TimeUnit.NANOSECONDS;

import io.dslogins.error.ApiException;
import io.dslogins.error.SupermetricsException;
import java.time.Duration;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;

/** How long to wait after a failure. */
public final class Backoff {
  private static final long FIRST_MILLIS = 250;
  private static final int MOST_DOUBLINGS = 5;

  private Backoff() {}

  /** Doubles with each failure, less up to half at random, so that clients do not march in step. */
  static Duration after(int failures) {
    long ceiling = FIRST_MILLIS << Math.min(failures - 1, MOST_DOUBLINGS);
    return Duration.ofMillis(ThreadLocalRandom.current().nextLong(ceiling / 2, ceiling + 1));
  }

  /** Returns the nanoseconds that the server asks for, which are 0 if it does not say. */
  public static long askedBy(@Nullable SupermetricsException failure) {
    Duration asked = failure instanceof ApiException api ? api.getRetryAfter() : null;
    return asked == null ? 0 : NANOSECONDS.convert(asked);
  }
}
