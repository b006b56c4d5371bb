package io.dslogins.paging;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.dslogins.error.PageSequenceException;
import java.util.Map;
import java.util.UUID;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * Links the pages of one pass over a list by their cursors.
 *
 * @param firstSeen the page on which each cursor first came, by a digest since cursors may be long
 */
record CursorPages<T>(
    BiFunction<@Nullable String, Integer, Slice<T>> request,
    int limit,
    Map<UUID, Integer> firstSeen) {
  private static final int MOST_EMPTY_IN_A_ROW = 100;

  Slice<T> fetch(@Nullable String cursor, int number, int emptyBefore) {
    Slice<T> page = request.apply(cursor, limit);
    String next = page.cursor;
    int empty = page.entries.isEmpty() ? emptyBefore + 1 : 0;
    if (next.isEmpty() || (empty > 0 && next.equals(cursor))) {
      return page.linkedTo(null);
    } else if (firstSeen.merge(UUID.nameUUIDFromBytes(next.getBytes(UTF_8)), number, Math::min)
        < number) {
      throw new PageSequenceException("The server sent a cursor that it had sent before.", 0);
    } else if (empty > MOST_EMPTY_IN_A_ROW) {
      throw new PageSequenceException("The server sent " + empty + " empty pages in a row.", 0);
    }
    return page.linkedTo(() -> fetch(next, number + 1, empty));
  }
}
