package io.dslogins.internal;

import com.fasterxml.jackson.databind.JsonNode;
import io.dslogins.error.MalformedReplyException;
import io.dslogins.error.PageSequenceException;
import io.dslogins.internal.json.Json;
import io.dslogins.internal.json.PartialList;
import io.dslogins.internal.json.Unmodifiable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The items that the API sent for a whole list.
 *
 * @param shortfall why the API may have held some back, or null if it has not
 */
public record ReceivedList<T>(List<T> items, @Nullable String shortfall) {
  /** Takes the one reply of a list that the spec does not page. */
  static <T> ReceivedList<T> of(
      String operation,
      @Nullable List<T> items,
      @Nullable Number total,
      @Nullable Integer cap,
      @Nullable Object meta) {
    if (items == null) {
      throw new MalformedReplyException(operation + " got no list of items.", null, false);
    }
    // The items that were left out as unreadable count too.
    int held = PartialList.entriesOf(items).size();
    // The vendor's other replies have this link, so it is read whether or not the spec lists it.
    JsonNode next = Json.MAPPER.valueToTree(meta).at("/paginate/next");
    String got = operation + " got " + held;
    if (total != null && total.longValue() > held) {
      return new ReceivedList<>(items, got + " of " + total + " items.");
    } else if (next.isTextual() && !next.asText().isEmpty()) {
      return new ReceivedList<>(items, got + " items, and a link to more.");
    } else if (cap != null && held == cap && (total == null || total.longValue() != held)) {
      return new ReceivedList<>(items, got + " items, which is the most that the API sends.");
    }
    return new ReceivedList<>(items, null);
  }

  public boolean isComplete() {
    return shortfall == null && !(items instanceof PartialList);
  }

  /** Returns the items, or throws if the API may have held some back. */
  public List<T> whole() {
    if (shortfall != null) {
      throw new PageSequenceException(
          shortfall + " The list may not be whole. To work with what came, call listing().");
    }
    return Unmodifiable.list(items);
  }
}
