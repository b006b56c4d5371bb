package io.dslogins.internal.paging;

import org.jspecify.annotations.Nullable;

/**
 * Asks for one page. It is given the interface to call, since an early page goes through another
 * instance than the reader's own. Read-ahead calls it from several threads at once.
 *
 * @param <A> the interface
 * @param <P> the offset, the page number, or the cursor, which is null for the first page
 */
public interface PageRequest<A, P extends @Nullable Object> {
  Slice fetch(A api, P position, int limit);
}
