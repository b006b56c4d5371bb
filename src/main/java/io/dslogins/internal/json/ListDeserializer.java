package io.dslogins.internal.json;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonStreamContext;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.deser.std.DelegatingDeserializer;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reads a list, also from an object with numeric keys, as PHP writes a list that has gaps. In a
 * reply's data it can skip an item that cannot be read.
 */
final class ListDeserializer extends DelegatingDeserializer {
  private static final long serialVersionUID = 1L;

  private final JavaType itemType;

  ListDeserializer(JsonDeserializer<?> usual, JavaType itemType) {
    super(usual);
    this.itemType = itemType;
  }

  @Override
  protected JsonDeserializer<?> newDelegatingInstance(JsonDeserializer<?> usual) {
    return new ListDeserializer(usual, itemType);
  }

  @Override
  public Object deserialize(JsonParser parser, DeserializationContext context) throws IOException {

    JsonStreamContext list = parser.getParsingContext();
    DataReading data = dataAt(list.pathAsPointer().toString(), DataReading.of(context));
    if (!parser.isExpectedStartObjectToken()
        && (data == null || !parser.isExpectedStartArrayToken())) {
      return super.deserialize(parser, context);
    }
    JsonDeserializer<Object> items = context.findRootValueDeserializer(itemType);
    List<@Nullable Object> entries = new ArrayList<>();
    while (!parser.nextToken().isStructEnd()) {
      if (list.inObject()) {
        requireIndex(parser, parser.currentName().matches("\\d+"));
        parser.nextToken();
      }
      entries.add(
          data == null
              ? read(items, parser, context)
              : readOrSkip(items, parser, context, list, data));
    }
    // An empty object has no key to show that it is a list.
    requireIndex(parser, list.inArray() || !entries.isEmpty());
    return entries.stream().anyMatch(Gap.class::isInstance) ? new PartialList<>(entries) : entries;
  }

  private static @Nullable DataReading dataAt(String pointer, @Nullable DataReading reading) {
    return reading != null && (pointer.isEmpty() || pointer.equals(reading.dataPointer()))
        ? reading
        : null;
  }

  private static void requireIndex(JsonParser parser, boolean condition) throws IOException {
    if (!condition) {
      throw JsonFaults.refusal(parser, "the value is an object, not an array");
    }
  }

  private static @Nullable Object read(
      JsonDeserializer<Object> items, JsonParser parser, DeserializationContext context)
      throws IOException {
    return parser.hasToken(JsonToken.VALUE_NULL) ? null : items.deserialize(parser, context);
  }

  private static @Nullable Object readOrSkip(
      JsonDeserializer<Object> items,
      JsonParser parser,
      DeserializationContext context,
      JsonStreamContext list,
      DataReading data)
      throws IOException {
    try {
      Object item = read(items, parser, context);
      if (item == null && !data.allowsNullItems()) {
        throw JsonFaults.refusal(parser, "the list holds a null");
      }
      return item;
    } catch (JsonMappingException fault) {
      // After broken JSON, nothing says where the next item starts.
      Gap gap =
          JsonFaults.isOfSyntax(fault)
              ? null
              : data.skip(list.pathAsPointer().toString(), JsonFaults.describe(fault, parser));
      if (gap == null) {
        throw fault;
      }
      while (!parser.getParsingContext().equals(list)) {
        parser.nextToken();
      }
      return gap;
    }
  }
}
