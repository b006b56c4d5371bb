package io.dslogins.internal.call;

import static java.util.concurrent.TimeUnit.NANOSECONDS;
import static java.util.concurrent.TimeUnit.SECONDS;

import io.dslogins.error.CallInterruptedException;
import io.dslogins.error.CallTimeoutException;
import io.dslogins.error.RateLimitException;
import io.dslogins.error.SupermetricsException;
import io.dslogins.error.TransportException;
import io.dslogins.internal.task.Lifetime;
import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Semaphore;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * When a call must stop: at its timeout, on an interrupt, or when the client closes. Every wait of
 * a call goes through here.
 *
 * <p>With the default 30 s timeout, a call waits in the queue for up to 27 s. After that it fails
 * and is not sent. The reserve that is kept for the request itself is a tenth of the timeout, but
 * at least a second and at most half.
 */
final class Deadline {
  final Supplier<String> call;
  private final Ticker ticker;
  private final Lifetime lifetime;
  private final Thread caller = Thread.currentThread();
  private final long start;
  private final long timeout;
  private final long reserve;

  /** The failure that the call is retrying, which becomes the cause if the call has to stop. */
  private @Nullable Throwable cause;

  /** The time spent waiting for a connection, the rate limiter or the end of a 429's cool-down. */
  private long queued;

  Deadline(Supplier<String> call, Duration limit, Ticker ticker, Lifetime lifetime) {
    this.call = call;
    this.ticker = ticker;
    this.lifetime = lifetime;
    start = ticker.nanoTime();
    timeout = NANOSECONDS.convert(limit);
    reserve = Math.min(Math.max(timeout / 10, SECONDS.toNanos(1)), timeout / 2);
  }

  void noteFailure(Throwable failure) {
    cause = failure;
  }

  boolean mustStop() {
    return caller.isInterrupted() || lifetime.isOver() || remaining() <= 0;
  }

  /** Returns whether a wait of this length would leave the reserve. */
  boolean canWait(long nanos) {
    return nanos < remaining() - reserve;
  }

  /** Waits before a retry. The wait after a 429 is for the key, so it counts as queueing. */
  void backOff(long nanos) {
    queued += cause instanceof RateLimitException ? nanos : 0;
    sleep(nanos, "waiting to retry");
  }

  private void sleep(long nanos, String doing) {
    try {
      ticker.sleep(nanos, lifetime.end);
    } catch (InterruptedException e) {
      caller.interrupt();
    }
    if (mustStop()) {
      throw refused(doing);
    }
  }

  /** Waits this long in a queue, or returns false at once if that would not leave the reserve. */
  boolean queueFor(long nanos, String doing) {
    if (!canWait(nanos)) {
      return false;
    }
    queued += nanos;
    sleep(nanos, doing);
    return true;
  }

  /** Waits until the latch opens, the time runs out or the thread is interrupted. */
  void await(CountDownLatch done) {
    try {
      ticker.await(done, remaining());
    } catch (InterruptedException e) {
      caller.interrupt();
    }
  }

  /** Takes a permit that is free, or else queues for one. Returns false if none came in time. */
  boolean acquire(Semaphore permits) {
    long before = ticker.nanoTime();
    try {
      return permits.tryAcquire(remaining() - reserve, NANOSECONDS);
    } catch (InterruptedException e) {
      caller.interrupt();
      return false;
    } finally {
      queued += ticker.nanoTime() - before;
    }
  }

  SupermetricsException stopped(String doing, boolean mayHaveWritten) {
    if (lifetime.isOver()) {
      return new TransportException(
          call.get() + " was aborted, because the client was closed.", cause, mayHaveWritten, true);
    } else if (caller.isInterrupted()) {
      return new CallInterruptedException(
          call.get() + " was interrupted while " + doing + ".", cause, mayHaveWritten);
    }
    return timedOut(call.get() + " ran out of" + timeoutWhile(doing), mayHaveWritten);
  }

  /** Returns the failure of a call that cannot wait for its next attempt. */
  SupermetricsException refused(String doing) {
    if (caller.isInterrupted() || lifetime.isOver()) {
      return stopped(doing, false);
    }
    String message =
        call.get() + " was not sent, as it would use up too much of" + timeoutWhile(doing);
    return cause == null
        ? new CallTimeoutException(message, null, false, true)
        : timedOut(message, false);
  }

  private CallTimeoutException timedOut(String message, boolean mayHaveWritten) {
    return new CallTimeoutException(message, cause, mayHaveWritten, queued > timeout / 10);
  }

  private String timeoutWhile(String doing) {
    return " its timeout of %s ms while %s. It had queued for %s ms."
        .formatted(NANOSECONDS.toMillis(timeout), doing, NANOSECONDS.toMillis(queued));
  }

  long remaining() {
    return timeout - (ticker.nanoTime() - start);
  }
}
