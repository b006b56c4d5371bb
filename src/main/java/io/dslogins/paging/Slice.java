package io.dslogins.paging;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A page as the server gave it, before it is checked against the pages around it.
 *
 * @param <T> the item
 */
public final class Slice<T> {
  final List<T> items;
  final @Nullable Integer offset;
  final @Nullable Long total;

  private Slice(List<T> items, @Nullable Integer offset, @Nullable Long total) {
    this.items = List.copyOf(items);
    this.offset = offset;
    this.total = total;
  }

  /** Takes the items, and the offset and total that the reply states, if it does. */
  public static <T> Slice<T> of(List<T> items, @Nullable Integer offset, @Nullable Long total) {
    return new Slice<>(items, offset, total);
  }
}
