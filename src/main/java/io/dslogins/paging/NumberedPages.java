package io.dslogins.paging;

import io.dslogins.error.PageSequenceException;

/** Links the pages of one pass over a list by their numbers, which hold only for one page size. */
record NumberedPages<T>(PageRequest<Slice<T>> request, int limit, int highest) {
  Slice<T> fetch(int number, Position<T> before) {
    if (number > highest) {
      throw new PageSequenceException("The list does not end by page " + highest + ".", 0);
    }
    Slice<T> page = request.fetch(number, limit);
    // Unlinked, the page ends the list as one by offset would: at its total, or by being empty.
    Position<T> after = before.after(page);
    boolean isLast = page.entries.isEmpty() || !after.hasMore();
    return page.linkedTo(isLast ? null : () -> fetch(number + 1, after));
  }
}
