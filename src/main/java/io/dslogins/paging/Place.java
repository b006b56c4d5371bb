package io.dslogins.paging;

import org.jspecify.annotations.Nullable;

/**
 * Where a walk stands: the offset to ask for next, and what that page is checked against.
 *
 * @param total the last total that the server has stated
 */
record Place(long offset, @Nullable Long total, @Nullable Slice<?> previous) {
  static Place at(int offset) {
    return new Place(offset, null, null);
  }

  Place after(Slice<?> page) {
    return new Place(offset + page.entries.size(), page.total == null ? total : page.total, page);
  }

  /** Without a total, only an empty page is surely the last. */
  boolean hasMore() {
    return total == null ? previous == null || !previous.entries.isEmpty() : offset < total;
  }
}
