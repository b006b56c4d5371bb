package io.dslogins.paging;

import org.jspecify.annotations.Nullable;

/**
 * Where an iteration stands: how many items it has passed, and what the next page is checked
 * against.
 *
 * @param total the last total that the server has stated
 */
record Position<T>(long offset, @Nullable Long total, @Nullable Slice<T> previous) {
  static <T> Position<T> at(int offset) {
    return new Position<>(offset, null, null);
  }

  Position<T> after(Slice<T> page) {
    return new Position<>(
        offset + page.entries.size(), page.total == null ? total : page.total, page);
  }

  /** By offset and with no total, only an empty page is surely the last. */
  boolean hasMore() {
    if (previous != null && previous.isLinked) {
      return previous.next != null;
    }
    return total == null ? previous == null || !previous.entries.isEmpty() : offset < total;
  }
}
