package io.dslogins.internal.json;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.exc.StreamReadException;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import io.dslogins.internal.json.MissingValues.MissingException;
import java.nio.charset.CharacterCodingException;

/** Says what is wrong with some JSON, and where. Jackson's own words may quote a secret value. */
public final class JsonFaults {
  private JsonFaults() {}

  /** Returns a fault in our own words, which must quote no value. */
  public static JsonMappingException refusal(JsonParser parser, String what) {
    return JsonMappingException.from(parser, what, new IllegalArgumentException(what));
  }

  public static boolean isOfSyntax(Exception fault) {
    return fault instanceof StreamReadException || fault.getCause() instanceof StreamReadException;
  }

  /** Takes the parser as it stood when it failed. */
  public static String describe(Exception fault, JsonParser parser) {
    String place = parser.getParsingContext().pathAsPointer().toString();
    return describe(fault) + (place.isEmpty() ? "" : " at " + place);
  }

  private static String describe(Exception fault) {
    Throwable cause = requireNonNullElse(fault.getCause(), fault);
    if (cause instanceof Error error) {
      throw error;
    } else if (fault instanceof MismatchedInputException wrong && wrong.getTargetType() != null) {
      String type = wrong.getTargetType().getSimpleName().replaceFirst("^Array|Builder$", "");
      return "the value is not a valid " + type;
    } else if (cause.getClass() == IllegalArgumentException.class
        || cause instanceof MissingException) {
      // A model or a deserializer of ours has refused the value.
      return String.valueOf(cause.getMessage());
    } else if (cause instanceof CharacterCodingException) {
      return "the body is not text in its declared charset, or else in UTF-8";
    } else if (cause instanceof StreamConstraintsException) {
      return "the JSON is nested past "
          + Json.DEEPEST
          + " levels, or has an overlong number or name";
    }
    return isOfSyntax(fault) ? "the body is not valid JSON" : "the value does not fit its type";
  }
}
