package io.dslogins.paging;

import org.jspecify.annotations.Nullable;

/**
 * Where an iteration stands: the offset to ask for next, and what that page is checked against.
 *
 * @param total the last total that the server has stated
 */
record Position(long offset, @Nullable Long total, @Nullable Slice<?> previous) {
  static Position at(int offset) {
    return new Position(offset, null, null);
  }

  Position after(Slice<?> page) {
    return new Position(
        offset + page.entries.size(), page.total == null ? total : page.total, page);
  }

  /** Without a total, only an empty page is surely the last. */
  boolean hasMore() {
    return total == null ? previous == null || !previous.entries.isEmpty() : offset < total;
  }
}
