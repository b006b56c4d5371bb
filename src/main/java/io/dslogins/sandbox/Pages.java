package io.dslogins.sandbox;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.dslogins.sandbox.Behaviour.Answer;
import io.dslogins.sandbox.Behaviour.Input;
import io.dslogins.sandbox.Behaviour.Refusal;
import io.dslogins.sandbox.SpecRoutes.Paging;
import io.dslogins.sandbox.SpecRoutes.Style;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Cuts a list into pages, in the style that the spec gives its operation. */
final class Pages {
  private static final String CURSOR_PREFIX = "cursor";

  private Pages() {}

  /**
   * Puts the page that a request asks for into a reply, and returns that reply.
   *
   * @param usualSize the size of a page by cursor or by number if the request and the spec give
   *     none
   */
  static JsonNode fill(JsonNode reply, List<?> all, Input input, Paging paging, int usualSize) {
    boolean isByOffset = paging.style() == Style.OFFSET;
    int limit =
        wholeNumber(input, paging.limit(), "", isByOffset ? Math.max(1, all.size()) : usualSize);
    int first = requireNonNullElse(paging.first(), 0);
    int position =
        wholeNumber(
            input, paging.position(), paging.style() == Style.CURSOR ? CURSOR_PREFIX : "", first);
    long offset = paging.style() == Style.PAGE ? Math.max(0L, position - first) * limit : position;
    JsonNode items = Answer.JSON.valueToTree(all.stream().skip(offset).limit(limit).toList());
    if (paging.items().isEmpty()) {
      return items;
    }
    set(reply, paging.items(), items);
    set(reply, paging.total(), all.size());
    set(
        reply,
        paging.next(),
        offset + limit < all.size() ? CURSOR_PREFIX + (offset + limit) : null);
    if (isByOffset && reply.at("/meta/paginate") instanceof ObjectNode paginate) {
      paginate.put("offset", offset).put("limit", limit);
    }
    return reply;
  }

  private static void set(JsonNode reply, @Nullable String pointer, @Nullable Object value) {
    if (pointer != null) {
      JsonPointer at = JsonPointer.compile(pointer);
      reply
          .withObject(at.head())
          .set(at.last().getMatchingProperty(), Answer.JSON.valueToTree(value));
    }
  }

  private static int wholeNumber(Input input, @Nullable String name, String prefix, int otherwise) {
    String text = input.query().getOrDefault(name, "");
    if (name == null || !input.query().containsKey(name) || (text.isEmpty() && !prefix.isEmpty())) {
      return otherwise;
    } else if (!text.matches(prefix + "\\d{1,9}")) {
      throw new Refusal(
          400,
          "BAD_REQUEST",
          name + (prefix.isEmpty() ? " must be a whole number." : " is no cursor of the sandbox."));
    }
    return Integer.parseInt(text.substring(prefix.length()));
  }
}
