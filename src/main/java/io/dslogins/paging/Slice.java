package io.dslogins.paging;

import io.dslogins.error.MalformedReplyException;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A page as the server gave it, before it is checked against the pages around it.
 *
 * @param <T> the item
 */
public final class Slice<T> {
  final List<T> items;

  /** The items, with a stand-in for each that was left out as unreadable. */
  final List<?> entries;

  final @Nullable Integer offset;
  final @Nullable Long total;

  private Slice(List<T> items, @Nullable Integer offset, @Nullable Long total) {
    this.items = List.copyOf(items);
    // A list from which the client has left items out supplies all its entries.
    this.entries =
        items instanceof Supplier<?> partial && partial.get() instanceof List<?> all
            ? all
            : this.items;
    this.offset = offset;
    this.total = total;
  }

  /**
   * Takes the items, and the offset and total that the reply states, if it does. Pass the reply's
   * own list, not a copy: it knows how many unreadable items were left out.
   */
  public static <T> Slice<T> of(List<T> items, @Nullable Integer offset, @Nullable Long total) {
    return new Slice<>(items, offset, total);
  }

  /**
   * Takes the same from a reply that may lack its list, and whose numbers may be of any type.
   *
   * @throws MalformedReplyException if the list is missing, unless the total is 0
   */
  public static <T> Slice<T> ofReply(
      @Nullable List<T> items, @Nullable Number offset, @Nullable Number total) {
    if (items == null && (total == null || total.longValue() != 0)) {
      throw new MalformedReplyException("A page has no list of items.", null, false);
    }
    return of(
        items == null ? List.of() : items,
        offset == null ? null : Math.toIntExact(offset.longValue()),
        total == null ? null : total.longValue());
  }
}
