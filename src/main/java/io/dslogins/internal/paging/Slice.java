package io.dslogins.internal.paging;

import io.dslogins.internal.json.PartialList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A page as the server sent it, before it is checked against the pages before it.
 *
 * @param items the reply's own list, which knows the unreadable items that it lacks
 * @param offset where the reply says that the page starts
 * @param cursor what the reply gives to ask for the next page by
 */
public record Slice(
    @Nullable List<?> items,
    @Nullable Number offset,
    @Nullable Number total,
    @Nullable String cursor) {
  /** What a reply with no body stands for. */
  public static final Slice EMPTY = new Slice(List.of(), null, null, null);

  /** Returns the items, with a stand-in for each that was left out as unreadable. */
  List<?> entries() {
    return items == null ? List.of() : PartialList.entriesOf(items);
  }
}
