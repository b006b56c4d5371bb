package io.dslogins.internal.reply;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.util.JsonParserDelegate;
import io.dslogins.internal.json.JsonFaults;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;

/**
 * Refuses a property that appears twice, and notices one that may be an error. Jackson's own check
 * makes a new set for each object, which is a quarter of all that a page allocates.
 */
final class CheckingParser extends JsonParserDelegate {
  /** The names of the open object at each depth. Jackson has one string for each name. */
  private final List<Set<String>> names = new ArrayList<>();

  boolean mentionsError;

  CheckingParser(JsonParser parser) {
    super(parser);
  }

  @Override
  public JsonToken nextToken() throws IOException {
    JsonToken token = delegate.nextToken();
    if (token == JsonToken.START_OBJECT) {
      namesHere().clear();
    } else if (token == JsonToken.FIELD_NAME) {
      mentionsError |= currentName().startsWith("error");
      if (!namesHere().add(currentName())) {
        throw JsonFaults.refusal(this, "a property appears twice");
      }
    }
    return token;
  }

  private Set<String> namesHere() {
    int depth = getParsingContext().getNestingDepth();
    while (names.size() <= depth) {
      names.add(Collections.newSetFromMap(new IdentityHashMap<>(8)));
    }
    return names.get(depth);
  }
}
