package io.dslogins.internal.readahead;

import io.dslogins.error.CallInterruptedException;
import io.dslogins.internal.task.DaemonThread;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicInteger;

/** The thread of one early fetch. There is no pool, so an abandoned iterator needs no closing. */
final class PrefetchThread extends DaemonThread {
  private final Future<?> task;

  /** Counts the pages of an early login, so that its reader can tell that it is not stuck. */
  final AtomicInteger pages = new AtomicInteger();

  PrefetchThread(FutureTask<?> task) {
    super(task, "read-ahead");
    this.task = task;
  }

  static void countPage() {
    if (currentThread() instanceof PrefetchThread thread) {
      thread.pages.incrementAndGet();
    }
  }

  /** Cancels as well as throws, because a user's page request may catch the exception. */
  static void cancelIfCurrent() {
    if (currentThread() instanceof PrefetchThread thread) {
      thread.task.cancel(true);
      throw new CallInterruptedException("This page is left to the reader's thread.", null, false);
    }
  }
}
