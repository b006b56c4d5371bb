package io.dslogins.internal.reply;

import com.fasterxml.jackson.core.JsonParser;
import io.dslogins.model.ModelConverter;
import java.io.IOException;
import java.lang.reflect.Type;
import org.jspecify.annotations.Nullable;

/** Lends the reader to the generated models, which find it as a service. */
public final class JsonConverter implements ModelConverter {
  @Override
  public @Nullable Object convert(Object json, Type type) {
    try (JsonParser parser =
        JsonReader.FACTORY.createParser(JsonReader.OtherTypes.MAPPER.writeValueAsBytes(json))) {
      parser.nextToken();
      return new JsonReader(parser).read(type, JsonReader.Place.DATA);
    } catch (IOException e) {
      throw new IllegalArgumentException(
          e instanceof ReadFault ? e.getMessage() : "the value is not JSON");
    }
  }
}
