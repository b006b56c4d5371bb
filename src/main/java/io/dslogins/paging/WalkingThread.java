package io.dslogins.paging;

import static java.util.concurrent.TimeUnit.NANOSECONDS;

import io.dslogins.error.CallInterruptedException;
import java.lang.reflect.UndeclaredThrowableException;
import java.time.Duration;
import java.util.Queue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;

/**
 * Lets a page that is fetched ahead use the context of the thread that walks, such as a request
 * scope or a thread-local tenant. The client asks its token provider this way.
 */
public final class WalkingThread {
  /** A read-ahead thread. The walking thread runs what is in the mailbox as it reads items. */
  static final class Helper extends Thread {
    private final Queue<Runnable> mailbox;

    Helper(Runnable task, Queue<Runnable> mailbox) {
      super(task, "supermetrics-read-ahead");
      this.mailbox = mailbox;
      setDaemon(true);
    }
  }

  /** Ends a read-ahead that the walking thread had no time for. That thread fetches the page. */
  static final class Busy extends RuntimeException {
    private static final long serialVersionUID = 1L;
  }

  private WalkingThread() {}

  /**
   * Runs a task on the walking thread, which is the current one unless that reads ahead. What the
   * task throws is thrown here. If the walking thread does not start the task within this time, the
   * read-ahead ends, and the walking thread fetches the page itself when it gets there.
   */
  public static <T> T ask(Supplier<T> task, Duration patience) {
    if (!(Thread.currentThread() instanceof Helper helper)) {
      return task.get();
    }
    FutureTask<T> answer = new FutureTask<>(() -> ask(task, patience));
    helper.mailbox.add(answer);
    try {
      answer.get(NANOSECONDS.convert(patience), NANOSECONDS);
    } catch (InterruptedException e) {
      helper.mailbox.remove(answer);
      throw interrupted(e);
    } catch (TimeoutException | ExecutionException e) {
      if (helper.mailbox.remove(answer)) {
        throw new Busy();
      }
    }
    return resultOf(answer);
  }

  /** Waits for a result, and throws its failure unchanged. */
  static <T> T resultOf(Future<T> future) {
    try {
      return future.get();
    } catch (InterruptedException e) {
      throw interrupted(e);
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException failure
          ? failure
          : new UndeclaredThrowableException(e.getCause());
    }
  }

  static CallInterruptedException interrupted(InterruptedException e) {
    Thread.currentThread().interrupt();
    return new CallInterruptedException("Interrupted while waiting for a page.", e, false);
  }
}
