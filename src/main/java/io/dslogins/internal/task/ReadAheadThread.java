package io.dslogins.internal.task;

import static java.util.Objects.requireNonNull;

import io.dslogins.error.CallInterruptedException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/**
 * The thread of one page that is fetched ahead. With no pool, a walk that is left needs no closing.
 */
public final class ReadAheadThread extends DaemonThread {
  private final Future<?> page;

  private ReadAheadThread(FutureTask<?> page) {
    super(page, "supermetrics-read-ahead");

    this.page = page;
  }

  /** Starts a request. The decorator is applied on this thread. */
  public static <T> Future<T> fetch(Supplier<T> request, UnaryOperator<Runnable> decorator) {
    AtomicReference<T> result = new AtomicReference<>();
    Runnable decorated = decorator.apply(() -> result.set(request.get()));
    FutureTask<T> page =
        new FutureTask<>(
            () -> {
              decorated.run();
              return requireNonNull(result.get());
            });
    new ReadAheadThread(page).start();
    return page;
  }

  /**
   * Guards code that must run on the walking thread, which a user's own page request can reach. On
   * a read-ahead thread this cancels the page, so the walk fetches it even if the request catches
   * the exception.
   */
  public static void leaveToWalkingThread() {
    if (currentThread() instanceof ReadAheadThread thread) {
      thread.page.cancel(true);
      throw new CallInterruptedException("This page is left to the walking thread.", null, false);
    }
  }
}
