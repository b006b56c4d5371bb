package io.dslogins.internal;

import io.dslogins.error.ApiException;
import io.dslogins.model.ErrorCodes;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicLong;

/** Spreads a client's requests out, as the vendor asks, and holds them all back after a 429. */
final class Pacer {
  /** 2% over a second, so that jitter on the way does not put one more into the server's second. */
  private static final long WINDOW_NANOS = 1_020_000_000;

  /** A second's requests take at least this long: no burst, but room to make up for a late one. */
  private static final long SPREAD_NANOS = 750_000_000;

  /** The rate limit is hourly, so a longer wait is a mistake that must not stop the client. */
  private static final Duration LONGEST_HOLD = Duration.ofHours(1);

  private static final String WAITING = "waiting for its turn under the rate limit";

  private final Ticker ticker;
  private final int perSecond;
  private final AtomicLong heldUntil;
  private final Gate beforeConnect = new Gate();
  private final Gate beforeSend = new Gate();

  Pacer(int perSecond, Ticker ticker) {
    this.ticker = ticker;
    this.perSecond = perSecond;
    heldUntil = new AtomicLong(ticker.nanoTime());
  }

  void hold(Duration wait) {
    long until =
        ticker.nanoTime() + (wait.compareTo(LONGEST_HOLD) < 0 ? wait : LONGEST_HOLD).toNanos();
    heldUntil.accumulateAndGet(until, (old, given) -> given - old > 0 ? given : old);
  }

  /**
   * Waits until no 429 holds the client back, or throws at once if the call cannot wait so long.
   */
  void awaitRelease(Call call) {
    for (long wait = heldFor(); wait > 0; wait = heldFor()) {
      if (wait >= call.remainingNanos()) {
        String message =
            call.operation.name
                + " was not sent: after a 429 the client is holding back for "
                + wait / 1_000_000
                + " ms more, which is past this call's timeout.";
        throw ApiException.builder(429, message)
            .code(ErrorCodes.TOO_MANY_REQUESTS)
            .retryAfter(Duration.ofNanos(wait))
            .build();
      }
      call.sleep(wait, WAITING);
    }
  }

  void awaitTurn(Call call) {
    do {
      awaitRelease(call);
      beforeConnect.pass(call);
    } while (heldFor() > 0);
  }

  /** Slow connects would let requests that started apart leave together, so space them again. */
  void awaitSend(Call call) {
    beforeSend.pass(call);
  }

  private long heldFor() {
    return heldUntil.get() - ticker.nanoTime();
  }

  /** Lets callers through in order. One that gives up wastes no turn. */
  private final class Gate {
    private final Semaphore head = new Semaphore(1, true);
    private final Deque<Long> lastSecond = new ArrayDeque<>();

    void pass(Call call) {
      if (perSecond == 0) {
        return;
      }
      call.acquire(head, WAITING);
      try {
        long now = ticker.nanoTime();
        while (!lastSecond.isEmpty() && now - lastSecond.getFirst() >= WINDOW_NANOS) {
          lastSecond.removeFirst();
        }
        long gap = lastSecond.isEmpty() ? 0 : lastSecond.getLast() + SPREAD_NANOS / perSecond - now;
        long room = lastSecond.size() < perSecond ? 0 : lastSecond.getFirst() + WINDOW_NANOS - now;
        call.sleep(Math.max(gap, room), WAITING);
        lastSecond.addLast(ticker.nanoTime());
      } finally {
        head.release();
      }
    }
  }
}
