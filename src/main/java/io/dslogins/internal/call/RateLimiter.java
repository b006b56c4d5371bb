package io.dslogins.internal.call;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.Semaphore;

/** Spaces requests evenly, first come first served. A caller that gives up uses no slot. */
final class RateLimiter {
  static final String WAITING = "waiting for its turn under the rate limit";

  /** 1% over a second, so that jitter on the way does not put one more into the server's second. */
  private static final long WINDOW_NANOS = 1_010_000_000;

  /** A second's requests take at least this long: no burst, but room to make up for a late one. */
  private static final long SPREAD_NANOS = 750_000_000;

  final int perSecond;
  private final Ticker ticker;
  private final Semaphore head = new Semaphore(1, true);
  private final Deque<Long> lastSecond = new ArrayDeque<>();

  RateLimiter(int perSecond, Ticker ticker) {
    this.perSecond = perSecond;
    this.ticker = ticker;
  }

  void acquire(Deadline deadline) {
    if (perSecond == 0) {
      return;
    }
    if (!deadline.acquire(head)) {
      throw deadline.refused(WAITING);
    }
    try {
      long wait = timeToNextSlot();
      if (wait > 0 && !deadline.queueFor(wait, WAITING)) {
        throw deadline.refused(WAITING);
      }
      lastSecond.addLast(ticker.nanoTime());
    } finally {
      head.release();
    }
  }

  private long timeToNextSlot() {
    long now = ticker.nanoTime();
    lastSecond.removeIf(time -> now - time >= WINDOW_NANOS);
    long gap = lastSecond.isEmpty() ? 0 : lastSecond.getLast() + SPREAD_NANOS / perSecond - now;
    long room = lastSecond.size() < perSecond ? 0 : lastSecond.getFirst() + WINDOW_NANOS - now;
    return Math.max(gap, room);
  }
}
