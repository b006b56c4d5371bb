package io.dslogins.internal.call;

import static java.util.concurrent.TimeUnit.NANOSECONDS;

import io.dslogins.error.CallInterruptedException;
import io.dslogins.error.CallTimeoutException;
import io.dslogins.error.SupermetricsException;
import io.dslogins.error.TransportException;
import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Semaphore;
import org.jspecify.annotations.Nullable;

/**
 * When a call must stop: at its timeout, on an interrupt, or when the client closes. Every wait of
 * a call goes through here.
 *
 * @param reserve the nanoseconds that a wait must leave over for the exchange itself
 * @param cause the failure that the call is retrying
 */
record Deadline(
    String operation,
    Ticker ticker,
    CountDownLatch closed,
    Thread thread,
    long start,
    long timeout,
    long reserve,
    @Nullable Throwable cause) {
  static Deadline of(String operation, Duration timeout, Ticker ticker, CountDownLatch closed) {
    long nanos = NANOSECONDS.convert(timeout);
    Thread caller = Thread.currentThread();
    return new Deadline(operation, ticker, closed, caller, ticker.nanoTime(), nanos, 0, null);
  }

  Deadline leaving(long nanos) {
    return new Deadline(operation, ticker, closed, thread, start, timeout, nanos, cause);
  }

  Deadline after(Throwable failure) {
    return new Deadline(operation, ticker, closed, thread, start, timeout, reserve, failure);
  }

  long remaining() {
    return timeout - reserve - (ticker.nanoTime() - start);
  }

  boolean mustStop() {
    return thread.isInterrupted() || closed.getCount() == 0 || remaining() <= 0;
  }

  /** Throws at once if the wait would pass the deadline. */
  void sleep(long nanos, String doing) {
    try {
      if (nanos > 0 && nanos < remaining()) {
        ticker.sleep(nanos, closed);
      } else if (nanos > 0) {
        throw stopped(doing, false);
      }
    } catch (InterruptedException e) {
      thread.interrupt();
    }
    if (mustStop()) {
      throw stopped(doing, false);
    }
  }

  void acquire(Semaphore permits, String doing) {
    try {
      if (permits.tryAcquire(remaining(), NANOSECONDS)) {
        return;
      }
    } catch (InterruptedException e) {
      thread.interrupt();
    }
    throw stopped(doing, false);
  }

  SupermetricsException stopped(String doing, boolean mayHaveWritten) {
    if (closed.getCount() == 0) {
      return TransportException.lasting(
          operation + " was aborted, because the client was closed.", cause, mayHaveWritten);
    } else if (thread.isInterrupted()) {
      return new CallInterruptedException(
          operation + " was interrupted while " + doing + ".", cause, mayHaveWritten);
    }
    String what = reserve > 0 ? " was not sent, as it would use up too much of" : " ran out of";
    String limit = " its timeout of " + NANOSECONDS.toMillis(timeout) + " ms while ";
    return new CallTimeoutException(operation + what + limit + doing + ".", cause, mayHaveWritten);
  }
}
