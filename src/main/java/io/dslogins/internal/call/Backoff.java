package io.dslogins.internal.call;

import java.time.Duration;
import java.util.concurrent.ThreadLocalRandom;

/** How long to wait after a failure. */
final class Backoff {
  private static final long FIRST_MILLIS = 250;
  private static final int MOST_DOUBLINGS = 5;

  private Backoff() {}

  /** Doubles with each failure, less up to half at random, so that clients do not march in step. */
  static Duration after(int failures) {
    long ceiling = FIRST_MILLIS << Math.min(failures - 1, MOST_DOUBLINGS);
    return Duration.ofMillis(ThreadLocalRandom.current().nextLong(ceiling / 2, ceiling + 1));
  }
}
