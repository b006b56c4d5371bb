package io.dslogins.internal.json;

import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import java.util.Collection;
import java.util.Map;

/**
 * JSON that cannot be read. Jackson's exceptions quote values, which may be secret, so none is the
 * cause.
 */
public final class JsonReadException extends Exception {
  private static final long serialVersionUID = 1L;

  /** The JSON pointer to the fault, or "". */
  public final String place;

  /** Whether the text ends inside the JSON, as that of a body which was cut would. */
  public final boolean endsEarly;

  public JsonReadException(String what) {
    this(what, "", false);
  }

  public JsonReadException(String what, String place, boolean endsEarly) {
    super(what);
    this.place = place;
    this.endsEarly = endsEarly;
  }

  /** Says what is wrong and where, for a value that stands at this pointer. */
  public String describeAt(String pointer) {
    String whole = pointer + place;
    return getMessage() + (whole.isEmpty() ? "" : " at " + whole);
  }

  static JsonReadException ofBinding(Exception failure, JsonNode tree, JsonPointer place) {
    if (failure.getCause() instanceof Error error) {
      throw error;
    }
    Throwable cause = failure instanceof JsonMappingException ? failure.getCause() : failure;
    String what = "the value does not fit its type";
    if (failure instanceof MismatchedInputException mismatch && mismatch.getTargetType() != null) {
      what = mismatchOf(tree.at(place), mismatch.getTargetType());
    } else if (cause != null && cause.getClass() == IllegalArgumentException.class) {
      // A model or a scalar has refused the value in its own words.
      what = String.valueOf(cause.getMessage());
    }
    return new JsonReadException(what, place.toString(), false);
  }

  private static String mismatchOf(JsonNode value, Class<?> wanted) {
    if (wanted == String.class) {
      return "the value is not text";
    } else if (Collection.class.isAssignableFrom(wanted)) {
      return value.isObject()
          ? "the value is an object, not an array"
          : "the value is not an array";
    } else if (!Map.class.isAssignableFrom(wanted)
        && Property.allOf(Json.MAPPER.constructType(wanted)).isEmpty()) {
      return "the value is not a valid " + wanted.getSimpleName();
    } else if (value.isArray() && value.size() != 1) {
      return (value.isEmpty() ? "an empty array stands" : "several objects stand")
          + " where one object belongs";
    }
    return "the value is not an object";
  }
}
