package io.dslogins.paging;

import io.dslogins.error.PageSequenceException;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.function.Supplier;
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
  private final @Nullable Long total;

  Page(Pager<T> pager, int offset, Supplier<Slice<T>> fetch, @Nullable Page<T> previous) {
    Slice<T> slice;
    try {
      slice = fetch.get();
    } catch (RuntimeException e) {
      e.addSuppressed(new PageSequenceException("A page failed.", offset));
      throw e;
    }
    this.pager = pager;
    this.offset = offset;
    this.items = slice.items;
    this.total = slice.total == null && previous != null ? previous.total : slice.total;
    if (slice.offset != null && slice.offset != offset) {
      throw broken("The server ignored the offset and answered from " + slice.offset + ".");
    }
    if (previous != null) {
      checkFollows(previous);
    }
    if (total != null && items.isEmpty() && offset < total) {
      throw broken("The server ran out of items before its total of " + total + ".");
    }
    if (total != null && !items.isEmpty() && end() > total) {
      throw broken("The server sent items past its total of " + total + ".");
    }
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
    return total == null ? !items.isEmpty() : end() < total;
  }

  /**
   * Fetches the page after this one.
   *
   * @throws NoSuchElementException if this is the last
   */
  public Page<T> next() {
    int next = nextOffset();
    return new Page<>(pager, next, () -> pager.fetch(next), this);
  }

  int nextOffset() {
    if (!hasNext()) {
      throw new NoSuchElementException("This is the last page.");
    }
    if (end() > pager.maxOffset) {
      throw new PageSequenceException(
          "The list does not end by the highest offset that the API takes, "
              + pager.maxOffset
              + ".",
          (int) Math.min(end(), Integer.MAX_VALUE));
    }
    return (int) end();
  }

  private long end() {
    return (long) offset + items.size();
  }

  private void checkFollows(Page<T> previous) {
    boolean totalChanged = previous.total != null && !previous.total.equals(total);
    if (!totalChanged && items.equals(previous.items)) {
      throw broken("The server ignored the offset and sent the same page again.");
    }
    if (!pager.changesAllowed && (totalChanged || overlaps(previous.items))) {
      throw broken(
          (totalChanged
                  ? "The total changed from " + previous.total + " to " + total
                  : "Items of the page before came again")
              + ", so the list moved during the walk. Start over, or go on with allowChanges().");
    }
  }

  /** One item added and one removed leave the total alone, but push seen items onto this page. */
  private boolean overlaps(List<T> before) {
    int start = items.isEmpty() ? -1 : before.indexOf(items.get(0));
    if (start < 0) {
      return false;
    }
    int length = Math.min(before.size() - start, items.size());
    return before.subList(start, start + length).equals(items.subList(0, length));
  }

  private PageSequenceException broken(String message) {
    return new PageSequenceException(message, offset);
  }

  @Override
  public String toString() {
    return "Page(offset=" + offset + ", items=" + items.size() + ", total=" + total + ")";
  }
}
