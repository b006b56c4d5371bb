package io.dslogins.internal.call;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** Time and sleep, which tests replace so that they need not wait. */
public interface Ticker {
  Ticker SYSTEM = new Ticker() {};

  default long nanoTime() {
    return System.nanoTime();
  }

  /** Sleeps for this long, or until the latch opens. */
  default void sleep(long nanos, CountDownLatch wake) throws InterruptedException {
    boolean unused = wake.await(nanos, TimeUnit.NANOSECONDS);
  }

  /** Waits for the work of another thread, which a replaced clock cannot skip as it can a sleep. */
  default void await(CountDownLatch done, long nanos) throws InterruptedException {
    boolean unused = done.await(nanos, TimeUnit.NANOSECONDS);
  }
}
