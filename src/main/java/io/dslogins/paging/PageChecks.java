package io.dslogins.paging;

import io.dslogins.error.PageSequenceException;
import java.util.Collections;
import java.util.List;
import java.util.Set;

/**
 * Throws if the page at a position would make an iteration skip or repeat items.
 *
 * @param resumeOffset the first item that the iteration's caller has not got
 */
record PageChecks<T>(PagerSettings<T> settings, Position<T> position, int resumeOffset) {
  /** A caller who wants every item or none is told as soon as the total rules that out. */
  void checkIsReachable(boolean wantsAll) {
    if (position.previous() == null) {
      return;
    }
    long reach =
        (long) settings.maxOffset + Math.max(settings.pageSize, position.previous().entries.size());
    boolean endsBeyond = wantsAll && position.total() != null && position.total() > reach;
    if (position.offset() > settings.maxOffset || endsBeyond) {
      throw broken(
          "The list does not end by the highest offset that the API takes, %s."
              .formatted(settings.maxOffset));
    }
  }

  /** Takes the IDs that must not come again. */
  void check(Slice<T> page, Set<Object> seen) {
    Position<T> next = position.after(page);
    Long total = next.total();
    if (page.offset != null && page.offset != position.offset()) {
      throw broken("The server ignored the offset and answered from " + page.offset + ".");
    }
    if (position.previous() != null && !settings.isInMemory) {
      checkFollows(position.previous(), page, seen);
    }
    // Changes do not disturb a cursor, but they do make the count differ from the total.
    if (total == null || (page.isLinked && settings.changesAllowed)) {
      return;
    } else if ((page.isLinked ? !next.hasMore() : page.entries.isEmpty())
        && next.offset() < total) {
      throw broken("The server ran out of items before its total of " + total + ".");
    } else if (!page.entries.isEmpty() && next.offset() > total) {
      throw broken("The server sent items past its total of " + total + ".");
    }
  }

  private void checkFollows(Slice<?> previous, Slice<?> page, Set<Object> seen) {
    boolean totalChanged =
        position.total() != null && page.total != null && !position.total().equals(page.total);
    // Two unreadable items may look alike, so they show a repeat only where no total ends the list.
    boolean isTelling = !page.items.isEmpty() || position.total() == null;
    if (!totalChanged
        && isTelling
        && !page.entries.isEmpty()
        && page.entries.equals(previous.entries)) {
      throw broken("The server ignored which page was asked for, and sent the same page again.");
    }
    if (settings.changesAllowed) {
      return;
    } else if (totalChanged) {
      throw moved("The total changed from " + position.total() + " to " + page.total);
    } else if (overlaps(previous.items, page.items) || !Collections.disjoint(seen, page.ids())) {
      throw moved("Items of an earlier page came again");
    }
  }

  /** One item added and one removed leave the total alone, but push seen items onto this page. */
  private static boolean overlaps(List<?> before, List<?> items) {
    int start = items.isEmpty() ? -1 : before.indexOf(items.get(0));
    if (start < 0) {
      return false;
    }
    int length = Math.min(before.size() - start, items.size());
    return before.subList(start, start + length).equals(items.subList(0, length));
  }

  private PageSequenceException broken(String message) {
    return new PageSequenceException(message, resumeOffset);
  }

  /** Items may have moved into the part that was read, so no later offset is safe. */
  private PageSequenceException moved(String sign) {
    return new PageSequenceException(
        sign + ", so the list moved while it was read. Start over, or go on with allowChanges().",
        settings.start);
  }
}
