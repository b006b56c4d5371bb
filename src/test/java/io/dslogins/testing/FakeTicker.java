package io.dslogins.testing;

import io.dslogins.SupermetricsClient;
import io.dslogins.internal.call.Ticker;
import java.lang.reflect.Method;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;

/** A clock that moves only when something sleeps or a test moves it. */
public final class FakeTicker implements Ticker {
  public final List<Duration> sleeps = new CopyOnWriteArrayList<>();
  private final AtomicLong now = new AtomicLong();

  @Override
  public long nanoTime() {
    return now.get();
  }

  @Override
  public void sleep(long nanos, CountDownLatch wake) {
    sleeps.add(Duration.ofNanos(nanos));
    now.addAndGet(nanos);
  }

  /** Only a test moves this clock on, so the wait has to look at it now and then. */
  @Override
  public void await(CountDownLatch done, long nanos) throws InterruptedException {
    long start = now.get();
    boolean isDone = false;
    for (int i = 0; i < 12_000 && !isDone && now.get() - start < nanos; i++) {
      isDone = done.await(10, TimeUnit.MILLISECONDS);
    }
  }

  public void advance(Duration time) {
    now.addAndGet(time.toNanos());
  }

  public Duration elapsed() {
    return Duration.ofNanos(now.get());
  }

  /** Gives a client this clock. The builder's method is not public, as only tests need it. */
  public static SupermetricsClient.Builder withTicker(
      SupermetricsClient.Builder builder, Ticker ticker) {
    try {
      Method setter = builder.getClass().getDeclaredMethod("ticker", Ticker.class);
      setter.setAccessible(true);
      return (SupermetricsClient.Builder) setter.invoke(builder, ticker);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("The builder has no ticker method", e);
    }
  }
}
