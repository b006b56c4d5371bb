package io.dslogins.paging;

import java.util.List;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;

/**
 * One page, checked against the page before it. It can fetch the next, so it is no value: to cache
 * or return a page, use {@link #getItems()}.
 *
 * @param <T> the item
 */
public final class Page<T> {
  private final List<T> items;
  private final int offset;

  /** The pager that goes on after this page. */
  private final Pager<T> rest;

  Page(List<T> items, int offset, Pager<T> rest) {
    this.items = items;
    this.offset = offset;
    this.rest = rest;
  }

  /** Returns a first and last page that holds these items, for a test's stub. */
  public static <T> Page<T> fromList(List<T> items) {
    return Pager.fromList(items).pageSize(Math.max(1, items.size())).firstPage();
  }

  /** Returns the items, unmodifiable. */
  public List<T> getItems() {
    return items;
  }

  /** Returns how many items come before this page, however the list is paged. */
  public int getOffset() {
    return offset;
  }

  /** Returns the size of the whole list, or null if the server has not said. */
  public @Nullable Long getTotal() {
    return rest.settings.from.total();
  }

  /**
   * Returns whether to ask for more. Without a total or a cursor, only an empty page is surely the
   * last.
   */
  public boolean hasNext() {
    return rest.settings.from.hasMore();
  }

  /**
   * Fetches the page after this one.
   *
   * @throws NoSuchElementException if this is the last
   */
  public Page<T> next() {
    if (!hasNext()) {
      throw new NoSuchElementException("This is the last page.");
    }
    return rest.firstPage();
  }

  @Override
  public String toString() {
    return "Page(offset=" + offset + ", items=" + items.size() + ", total=" + getTotal() + ")";
  }
}
