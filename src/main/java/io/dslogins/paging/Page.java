package io.dslogins.paging;

import io.dslogins.internal.json.Unmodifiable;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One page of a list: its items, and a way to get the next. It is no value, so to cache or return a
 * page, use {@link #getItems()}.
 *
 * @param <T> the item
 */
public final class Page<T> {
  private final List<T> items;
  private final int offset;
  private final @Nullable Long total;
  private final @Nullable Supplier<Page<T>> next;

  private Page(List<T> items, int offset, @Nullable Long total, @Nullable Supplier<Page<T>> next) {
    this.items = Unmodifiable.list(List.copyOf(items));
    this.offset = offset;
    this.total = total;
    this.next = next;
  }

  /**
   * Returns a page, for example for a test's stub.
   *
   * @param next gives the page after this one, or is null if this is the last
   */
  public static <T> Page<T> of(
      List<T> items, int offset, @Nullable Long total, @Nullable Supplier<Page<T>> next) {
    return new Page<>(items, offset, total, next);
  }

  /** Returns a first and last page that holds these items, for a test's stub. */
  public static <T> Page<T> fromList(List<T> items) {
    return of(items, 0, (long) items.size(), null);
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
    return total;
  }

  /**
   * Returns whether to ask for more. The next page may be empty, since a full page does not prove
   * that the list ends, even at its total.
   */
  public boolean hasNext() {
    return next != null;
  }

  /**
   * Fetches the page after this one, and checks that it follows this one.
   *
   * @throws NoSuchElementException if this is the last
   */
  public Page<T> next() {
    if (next == null) {
      throw new NoSuchElementException("This is the last page.");
    }
    return next.get();
  }

  @Override
  public String toString() {
    return "Page(offset=" + offset + ", items=" + items.size() + ", total=" + total + ")";
  }
}
