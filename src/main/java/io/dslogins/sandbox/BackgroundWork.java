package io.dslogins.sandbox;

import io.dslogins.internal.readahead.OwnHook.OwnDecorator;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/**
 * Knows what the sandbox's own clients have started on other threads. A dropped iterator leaves
 * pages in flight, which a reset waits for, or they would reach the next test.
 */
final class BackgroundWork implements OwnDecorator {
  /** Whatever takes longer has sent its request by then, or was cancelled before it began. */
  private static final long LONGEST_WAIT_NANOS = TimeUnit.SECONDS.toNanos(1);

  private final Set<CountDownLatch> unfinished = ConcurrentHashMap.newKeySet();

  @Override
  public Runnable apply(Runnable task) {
    CountDownLatch end = new CountDownLatch(1);
    unfinished.add(end);
    return () -> {
      try {
        task.run();
      } finally {
        unfinished.remove(end);
        end.countDown();
      }
    };
  }

  void awaitEnd() {
    long deadline = System.nanoTime() + LONGEST_WAIT_NANOS;
    try {
      // A task may start others before it ends.
      while (!unfinished.isEmpty()) {
        for (CountDownLatch end : List.copyOf(unfinished)) {
          boolean unused = end.await(deadline - System.nanoTime(), TimeUnit.NANOSECONDS);
          unfinished.remove(end);
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
