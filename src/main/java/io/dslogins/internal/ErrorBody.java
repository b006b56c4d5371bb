package io.dslogins.internal;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The fields of either error shape, read as far as the body goes, even if it is cut off. */
final class ErrorBody {
  private final Map<String, String> fields = new HashMap<>();
  private boolean isJsonObject;
  private boolean hasError;

  ErrorBody(byte[] bytes, int size) {
    try (JsonParser parser = Json.MAPPER.createParser(bytes, 0, size)) {
      if (parser.nextToken() == JsonToken.START_OBJECT) {
        isJsonObject = true;
        readObject(parser, "");
      }
    } catch (IOException notJson) {
      // What was read so far stands.
    }
  }

  boolean isJsonObject() {
    return isJsonObject;
  }

  /** Returns whether {@code error} is there, as a code or as an object with something in it. */
  boolean hasError() {
    return hasError;
  }

  @Nullable String code() {
    return fields.getOrDefault("error.code", fields.get("error"));
  }

  @Nullable String message() {
    return fields.getOrDefault("error.message", fields.get("message"));
  }

  @Nullable String description() {
    return fields.getOrDefault("error.description", fields.get("description"));
  }

  @Nullable String requestId() {
    return fields.get("meta.request_id");
  }

  private void readObject(JsonParser parser, String prefix) throws IOException {
    for (String key = parser.nextFieldName(); key != null; key = parser.nextFieldName()) {
      String path = prefix + key;
      JsonToken token = parser.nextToken();
      hasError |= prefix.equals("error.");
      if (token == JsonToken.START_OBJECT && (path.equals("error") || path.equals("meta"))) {
        readObject(parser, path + ".");
      } else if ((token == JsonToken.VALUE_STRING || token.isNumeric())
          && !parser.getText().isEmpty()) {
        fields.put(path, parser.getText());
        hasError |= path.equals("error") && token == JsonToken.VALUE_STRING;
      } else {
        parser.skipChildren();
      }
    }
  }
}
