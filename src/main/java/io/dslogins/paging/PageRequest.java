package io.dslogins.paging;

/**
 * Asks for one page. Read-ahead calls it from several threads at once.
 *
 * @param <R> the reply
 */
@FunctionalInterface
public interface PageRequest<R> {
  /** Asks for at most {@code limit} items, after skipping {@code offset}. */
  R fetch(int offset, int limit);
}
