package io.dslogins.paging;

import io.dslogins.error.MalformedReplyException;
import io.dslogins.internal.json.PartialList;
import io.dslogins.internal.json.Unmodifiable;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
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

  // The rest is set only on a fresh copy.
  private Function<? super T, ? extends @Nullable Object> idOf = item -> null;

  /** The cursor that the reply gives for the page after it, or "". */
  String cursor = "";

  /** Whether this page says how to ask for the next, as one by cursor or by number does. */
  boolean isLinked;

  /** Fetches the page after a linked one. It is null on the last. */
  @Nullable Supplier<Slice<T>> next;

  private Slice(List<T> items, List<?> entries, @Nullable Integer offset, @Nullable Long total) {
    this.items = items;
    this.entries = entries;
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
    return new Slice<>(copy, entries, offset, total);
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
    Slice<T> copy = withCursor(cursor);
    copy.idOf = idOf;
    return copy;
  }

  /** Returns this slice with the cursor of the next page, for {@link Pager#ofCursor}. */
  public Slice<T> withCursor(@Nullable String nextCursor) {
    Slice<T> copy = new Slice<>(items, entries, offset, total);
    copy.idOf = idOf;
    copy.cursor = nextCursor == null ? "" : nextCursor;
    return copy;
  }

  Slice<T> linkedTo(@Nullable Supplier<Slice<T>> nextPage) {
    Slice<T> copy = withCursor(null);
    copy.isLinked = true;
    copy.next = nextPage;
    return copy;
  }

  /** Returns the items that follow so many entries. */
  List<T> itemsAfter(long count) {
    long skipped =
        entries.stream().limit(count).filter(it -> !(it instanceof PartialList.Gap)).count();
    return items.subList((int) skipped, items.size());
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
