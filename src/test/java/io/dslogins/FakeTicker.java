package io.dslogins;

import io.dslogins.internal.call.Ticker;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicLong;

/** A clock that moves only when something sleeps or a test moves it. */
final class FakeTicker implements Ticker {
  final List<Duration> sleeps = new CopyOnWriteArrayList<>();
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

  void advance(Duration time) {
    now.addAndGet(time.toNanos());
  }

  Duration elapsed() {
    return Duration.ofNanos(now.get());
  }
}
