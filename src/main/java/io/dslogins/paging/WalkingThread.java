package io.dslogins.paging;

import io.dslogins.internal.readahead.ReadAhead;
import java.time.Duration;
import java.util.function.Supplier;

/**
 * Lets a page request use the context of the thread that iterates, such as a request scope.
 *
 * @deprecated Carry the context with {@link Pager#readAheadDecorator}, or turn read-ahead off.
 * @hidden
 */
@Deprecated
public final class WalkingThread {
  private WalkingThread() {}

  /**
   * Runs a task on the thread that iterates. On a read-ahead thread this ends the page's request
   * instead: the iterating thread then makes that request, and all the later ones, itself.
   *
   * @param patience not used
   * @deprecated Carry the context with {@link Pager#readAheadDecorator}, or turn read-ahead off.
   */
  @Deprecated
  @SuppressWarnings("InlineMeSuggester") // What it calls is internal.
  public static <T> T ask(Supplier<T> task, Duration patience) {
    return ReadAhead.onReaderThread(task);
  }
}
