package io.dslogins.internal.reply;

import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonStreamContext;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectReader;
import io.dslogins.internal.json.Json;
import io.dslogins.internal.json.JsonReadException;
import io.dslogins.internal.json.VerbatimNumberFactory;
import java.io.IOException;

/** Parses a body into a tree, or says in our own words why it is not JSON. */
final class JsonText {
  static final ObjectReader FIRST_VALUE =
      Json.MAPPER.reader().without(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);

  private JsonText() {}

  static JsonNode parse(String text) throws JsonReadException {
    if (text.isBlank()) {
      throw new JsonReadException("the body is empty", "", true);
    }
    try (JsonParser parser = Json.MAPPER.createParser(text)) {
      JsonNode tree = firstValue(parser, text);
      if (parser.nextToken() == null) {
        return tree;
      }
    } catch (IOException garbage) {
      // This is the same fault as a second value.
    }
    throw new JsonReadException("there is trailing garbage after the JSON");
  }

  private static JsonNode firstValue(JsonParser parser, String text) throws JsonReadException {
    try {
      return FIRST_VALUE.with(new VerbatimNumberFactory(parser)).readTree(parser);
    } catch (IOException | NumberFormatException e) {
      JsonStreamContext place = parser.getParsingContext();
      boolean isAtEnd = parser.currentLocation().getCharOffset() >= text.length();
      boolean endsEarly = e instanceof JsonParseException && isAtEnd && !place.inRoot();
      throw new JsonReadException(explain(e, text), place.pathAsPointer().toString(), endsEarly);
    }
  }

  private static String explain(Exception e, String text) {
    if (e instanceof StreamConstraintsException) {
      return "the JSON is nested past %s levels, or has an overlong number or name"
          .formatted(Json.DEEPEST);
    } else if (e instanceof NumberFormatException
        || e.getCause() instanceof NumberFormatException) {
      return "a number is out of range";
    } else if (String.valueOf(e.getMessage()).startsWith("Duplicate field")) {
      return "a property appears twice";
    }
    boolean isMarkup = text.stripLeading().startsWith("<");
    return isMarkup ? "the body is HTML or XML, not JSON" : "the body is not valid JSON";
  }
}
