package io.dslogins.internal.json;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.deser.std.DelegatingDeserializer;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Reads an object in an array of one, and reads what PHP writes for none, false or [], as null. */
final class ObjectDeserializer extends DelegatingDeserializer {
  private static final long serialVersionUID = 1L;

  ObjectDeserializer(JsonDeserializer<?> usual) {
    super(usual);
  }

  @Override
  protected JsonDeserializer<?> newDelegatingInstance(JsonDeserializer<?> usual) {
    return new ObjectDeserializer(usual);
  }

  @Override
  public @Nullable Object deserialize(JsonParser parser, DeserializationContext context)
      throws IOException {
    if (!parser.isExpectedStartArrayToken()) {
      return parser.hasToken(JsonToken.VALUE_FALSE) ? null : super.deserialize(parser, context);
    } else if (parser.nextToken() == JsonToken.END_ARRAY) {
      return null;
    }
    Object only = super.deserialize(parser, context);
    if (parser.nextToken() != JsonToken.END_ARRAY) {
      throw JsonFaults.refusal(parser, "several objects stand where one belongs");
    }
    return only;
  }
}
