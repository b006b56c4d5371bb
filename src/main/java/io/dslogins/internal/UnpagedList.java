package io.dslogins.internal;

import io.dslogins.error.MalformedReplyException;
import io.dslogins.error.PageSequenceException;
import io.dslogins.internal.call.Listeners;
import io.dslogins.internal.json.PartialList;
import io.dslogins.internal.json.Unmodifiable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Checks, for the generated {@code AllItems}, whether one reply holds a whole list. */
final class UnpagedList {
  private UnpagedList() {}

  /** Returns the items of a list that the spec does not page, or throws if there are more. */
  static <T> List<T> of(
      String operation, @Nullable List<T> items, @Nullable Number total, @Nullable Integer cap) {
    if (items == null) {
      throw new MalformedReplyException(operation + " got no list of items.", null, false);
    }
    // The items that were left out as unreadable count too.
    int held = PartialList.entriesOf(items).size();
    if (total != null && total.longValue() > held) {
      throw new PageSequenceException(
          "%s got only %d of %s items: the server pages this list, and the spec does not."
              .formatted(operation, held, total));
    } else if (total == null && cap != null && held == cap) {
      Listeners.LOG.warn(
          "{} got {} items, which is the most that the API sends, and no total. There may be more.",
          operation,
          held);
    }
    return Unmodifiable.list(items);
  }
}
