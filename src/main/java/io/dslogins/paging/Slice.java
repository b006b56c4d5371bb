package io.dslogins.paging;

import io.dslogins.error.MalformedReplyException;
import io.dslogins.internal.json.PartialList;
import io.dslogins.internal.json.Unmodifiable;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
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

  private final Function<? super T, ? extends @Nullable Object> idOf;
  final @Nullable Integer offset;
  final @Nullable Long total;

  private Slice(
      List<T> items,
      List<?> entries,
      Function<? super T, ? extends @Nullable Object> idOf,
      @Nullable Integer offset,
      @Nullable Long total) {
    this.items = items;
    this.entries = entries;
    this.idOf = idOf;
    this.offset = offset;
    this.total = total;
  }

  /**
   * Takes the items, and the offset and total that the reply states, if it does. Pass the reply's
   * own list, not a copy: it knows how many unreadable items were left out.
   */
  public static <T> Slice<T> of(List<T> items, @Nullable Integer offset, @Nullable Long total) {
    List<T> copy = Unmodifiable.list(List.copyOf(items));
    List<?> entries = items instanceof PartialList<?> partial ? partial.entries() : copy;
    return new Slice<>(copy, entries, item -> null, offset, total);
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

  /**
   * Returns this slice with its items identified, so that a pager throws if an item of the page
   * before comes again anywhere in it, and {@link Pager#toList()} if one of any page does. An ID
   * that is null or empty identifies nothing.
   */
  public Slice<T> identifiedBy(Function<? super T, ? extends @Nullable Object> idOf) {
    return new Slice<>(items, entries, idOf, offset, total);
  }

  Set<Object> ids() {
    Set<Object> known = new HashSet<>();
    for (T item : items) {
      Object id = idOf.apply(item);
      if (id != null && !id.equals("")) {
        known.add(id);
      }
    }
    return known;
  }
}
