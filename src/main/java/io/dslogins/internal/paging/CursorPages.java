package io.dslogins.internal.paging;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Pages by cursor, for one reading of a list. The list ends at a cursor that is null or empty, or
 * at an empty page that repeats the cursor just sent.
 *
 * @param firstSeen the page on which each cursor first came, by a digest since cursors may be long
 */
record CursorPages(PageRequest<Object, @Nullable String> request, Map<UUID, Integer> firstSeen) {
  private static final int MOST_EMPTY_IN_A_ROW = 100;

  @SuppressWarnings(
      "NullAway") // It does not see that the type argument of the request is nullable.
  NextPage.Fetched fetch(
      Pass<?> pass, Position at, @Nullable String cursor, int number, int emptyBefore) {
    if (cursor != null && firstSeen.merge(digestOf(cursor), number, Math::min) < number) {
      throw pass.broken("The server sent a cursor that it had sent before.");
    } else if (emptyBefore > MOST_EMPTY_IN_A_ROW) {
      throw pass.broken("The server sent " + emptyBefore + " empty pages in a row.");
    }
    Slice page = request.fetch(pass.pager.api, cursor, pass.pager.pageSize);
    String next = requireNonNullElse(page.cursor(), "");
    int empty = page.entries().isEmpty() ? emptyBefore + 1 : 0;
    boolean isLast = next.isEmpty() || (empty > 0 && next.equals(cursor));
    // Some servers write null for the list of an empty last page.
    Position end =
        at.after(isLast && page.items() == null ? Slice.EMPTY : page, page.entries(), pass);
    return new NextPage.Fetched(
        page.entries(), end, isLast ? null : later -> fetch(later, end, next, number + 1, empty));
  }

  private static UUID digestOf(String cursor) {
    return UUID.nameUUIDFromBytes(cursor.getBytes(UTF_8));
  }
}
