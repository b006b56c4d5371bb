package io.dslogins.internal.task;

import java.util.function.UnaryOperator;

/**
 * How a client or a pager works ahead of its caller.
 *
 * @param wasAskedFor whether the user set the pages, or added a decorator of their own
 */
public record ReadAheadSettings(int pages, UnaryOperator<Runnable> decorator, boolean wasAskedFor) {
  public static final ReadAheadSettings DEFAULT =
      new ReadAheadSettings(8, UnaryOperator.identity(), false);

  public ReadAheadSettings withPages(int count) {
    return new ReadAheadSettings(count, decorator, true);
  }

  public ReadAheadSettings withDecorator(UnaryOperator<Runnable> wrap) {
    boolean isUsers = !(wrap instanceof OwnHook);
    return new ReadAheadSettings(
        pages, task -> wrap.apply(decorator.apply(task)), wasAskedFor || isUsers);
  }
}
