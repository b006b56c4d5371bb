package io.dslogins.paging;

import io.dslogins.error.PageSequenceException;
import java.util.Collections;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Set;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * One page, checked against the page before it.
 *
 * @param <T> the item
 */
public final class Page<T> {
  private final Pager<T> pager;
  private final List<T> items;
  private final int offset;

  /** The items and the gaps of unreadable ones, which the offsets and checks count too. */
  final List<?> entries;

  private final Set<?> ids;
  private final @Nullable Long total;

  /** Whether a failure loses the pages before it, as it does for {@link Pager#toList()}. */
  private final boolean isAllOrNothing;

  private Page(
      Pager<T> pager,
      int offset,
      IntFunction<Slice<T>> fetch,
      @Nullable Page<T> previous,
      boolean isAllOrNothing) {
    this.pager = pager;
    this.offset = offset;
    this.isAllOrNothing = isAllOrNothing;
    Slice<T> slice;
    try {
      slice = fetch.apply(offset);
    } catch (RuntimeException e) {
      e.addSuppressed(broken("The page at offset " + offset + " failed."));
      throw e;
    }
    this.items = slice.items;
    this.entries = slice.entries;
    this.ids = slice.ids;
    this.total = slice.total == null && previous != null ? previous.total : slice.total;
    if (slice.offset != null && slice.offset != offset) {
      throw broken("The server ignored the offset and answered from " + slice.offset + ".");
    }
    if (previous != null) {
      checkFollows(previous);
    }
    if (total != null && entries.isEmpty() && offset < total) {
      throw broken("The server ran out of items before its total of " + total + ".");
    }
    if (total != null && !entries.isEmpty() && end() > total) {
      throw broken("The server sent items past its total of " + total + ".");
    }
  }

  static <T> Page<T> first(Pager<T> pager, boolean isAllOrNothing) {
    return new Page<>(pager, pager.start, pager::fetch, null, isAllOrNothing);
  }

  /** Returns a first and last page that holds these items, for a test's stub. */
  public static <T> Page<T> fromList(List<T> items) {
    return Pager.fromList(items).pageSize(Math.max(1, items.size())).firstPage();
  }

  /** Returns the items, unmodifiable. */
  public List<T> getItems() {
    return items;
  }

  /** Returns how many items come before this page. */
  public int getOffset() {
    return offset;
  }

  /** Returns the size of the whole list, or null if the server has not said. */
  public @Nullable Long getTotal() {
    return total;
  }

  /** Returns whether to ask for more. Without a total, only an empty page is surely the last. */
  public boolean hasNext() {
    return total == null ? !entries.isEmpty() : end() < total;
  }

  /**
   * Fetches the page after this one.
   *
   * @throws NoSuchElementException if this is the last
   */
  public Page<T> next() {
    return next(pager::fetch);
  }

  Page<T> next(IntFunction<Slice<T>> fetch) {
    return new Page<>(pager, nextOffset(), fetch, this, isAllOrNothing);
  }

  private int nextOffset() {
    if (!hasNext()) {
      throw new NoSuchElementException("This is the last page.");
    }
    if (end() > pager.maxOffset) {
      throw new PageSequenceException(
          "The list does not end by the highest offset that the API takes, "
              + pager.maxOffset
              + ".",
          resumeOffset((int) Math.min(end(), Integer.MAX_VALUE)));
    }
    return (int) end();
  }

  private long end() {
    return (long) offset + entries.size();
  }

  private void checkFollows(Page<T> previous) {
    boolean totalChanged = previous.total != null && !previous.total.equals(total);
    if (!totalChanged && entries.equals(previous.entries)) {
      throw broken("The server ignored the offset and sent the same page again.");
    }
    if (pager.changesAllowed) {
      return;
    } else if (totalChanged) {
      throw moved("The total changed from " + previous.total + " to " + total);
    } else if (overlaps(previous.entries) || !Collections.disjoint(ids, previous.ids)) {
      throw moved("Items of the page before came again");
    }
  }

  /** One item added and one removed leave the total alone, but push seen items onto this page. */
  private boolean overlaps(List<?> before) {
    int start = entries.isEmpty() ? -1 : before.indexOf(entries.get(0));
    if (start < 0) {
      return false;
    }
    int length = Math.min(before.size() - start, entries.size());
    return before.subList(start, start + length).equals(entries.subList(0, length));
  }

  private PageSequenceException broken(String message) {
    return new PageSequenceException(message, resumeOffset(offset));
  }

  /** Items may have moved into the part that was read, so no later offset is safe. */
  private PageSequenceException moved(String sign) {
    return new PageSequenceException(
        sign + ", so the list moved during the walk. Start over, or go on with allowChanges().",
        pager.start);
  }

  private int resumeOffset(int firstUnread) {
    return isAllOrNothing ? pager.start : firstUnread;
  }

  @Override
  public String toString() {
    return "Page(offset=" + offset + ", items=" + items.size() + ", total=" + total + ")";
  }
}
