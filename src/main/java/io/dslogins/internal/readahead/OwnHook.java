package io.dslogins.internal.readahead;

import java.util.function.UnaryOperator;

/**
 * Marks a Feign hook or a read-ahead decorator as the library's own. Only the user's say whether it
 * is safe to read ahead.
 */
public interface OwnHook {
  /** A decorator with that mark. */
  interface OwnDecorator extends OwnHook, UnaryOperator<Runnable> {}
}
