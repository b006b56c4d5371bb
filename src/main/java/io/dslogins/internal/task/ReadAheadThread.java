package io.dslogins.internal.task;

import io.dslogins.error.CallInterruptedException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicInteger;

/** The thread of one task of a window. With no pool, a list that is left needs no closing. */
public final class ReadAheadThread extends DaemonThread {
  private final Future<?> task;

  /** How many pages the task has got, if it reads a list itself. */
  final AtomicInteger pages = new AtomicInteger();

  ReadAheadThread(FutureTask<?> task) {
    super(task, "supermetrics-read-ahead");
    this.task = task;
  }

  static void notePage() {
    if (currentThread() instanceof ReadAheadThread thread) {
      thread.pages.incrementAndGet();
    }
  }

  /**
   * Guards code that must run on the reader's thread, which a user's own page request can reach. On
   * a read-ahead thread this cancels the task, so the reader does it even if the request catches
   * the exception.
   */
  public static void leaveToReader() {
    if (currentThread() instanceof ReadAheadThread thread) {
      thread.task.cancel(true);
      throw new CallInterruptedException("This page is left to the reader's thread.", null, false);
    }
  }
}
