package io.dslogins.internal.paging;

import io.dslogins.internal.json.Gap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How far a list has been read, and the checks on the next page that all styles of paging share.
 *
 * @param offset how many entries have been passed
 * @param total the last total that the server has stated
 * @param lastPage the entries of the last page that had any
 */
record Position(long offset, @Nullable Long total, List<?> lastPage) {
  static Position at(int offset) {
    return new Position(offset, null, List.of());
  }

  /** Checks a page of which these entries are new, and returns the position after it. */
  Position after(Slice page, List<?> fresh, Pass<?> pass) {
    Long stated = page.total() == null ? total : Long.valueOf(page.total().longValue());
    Position end =
        new Position(offset + fresh.size(), stated, fresh.isEmpty() ? lastPage : page.entries());
    boolean totalChanged = total != null && !total.equals(stated);
    if (page.items() == null && end.compareToTotal() < 0) {
      throw pass.malformed("got a page with no list of items.");
    } else if (totalChanged && !pass.pager.allowsChanges) {
      throw pass.moved("The total changed from " + total + " to " + stated);
    } else if (fresh.isEmpty()) {
      return end;
    } else if (!totalChanged && page.entries().equals(lastPage) && !mayRepeatByChance()) {
      throw pass.broken(
          "The server ignored which page was asked for, and sent the same page again.");
    } else if (end.compareToTotal() > 0 && !pass.pager.allowsChanges) {
      throw pass.broken("The server sent items past its total of " + stated + ".");
    }
    pass.refuseRepeats(lastPage, fresh);
    return end;
  }

  /** Unreadable items may look alike, so they show a repeat only where no total bounds the list. */
  private boolean mayRepeatByChance() {
    return total != null && offset < total && lastPage.stream().allMatch(Gap.class::isInstance);
  }

  /** A list with no total has never reached it. */
  int compareToTotal() {
    return total == null ? -1 : Long.compare(offset, total);
  }

  /**
   * Returns whether a list that has no cursor goes on after this page. A total may be capped, so it
   * ends a list only on a page that had room for more.
   */
  boolean goesOn(List<?> fresh, Position end, int limit) {
    int room = lastPage.isEmpty() ? limit : Math.min(limit, lastPage.size());
    return !fresh.isEmpty() && (end.compareToTotal() != 0 || end.lastPage.size() >= room);
  }
}
