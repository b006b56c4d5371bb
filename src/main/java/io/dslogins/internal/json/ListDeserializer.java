package io.dslogins.internal.json;

import static java.util.Objects.requireNonNull;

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
    DataReading reading = DataReading.of(context);
    String pointer = list.pathAsPointer().toString();
    boolean isData =
        reading != null && (pointer.isEmpty() || pointer.equals(reading.dataPointer()));
    if (!parser.isExpectedStartObjectToken() && !(isData && parser.isExpectedStartArrayToken())) {
      return super.deserialize(parser, context);
    }
    JsonDeserializer<Object> items = context.findRootValueDeserializer(itemType);
    List<@Nullable Object> entries = new ArrayList<>();
    // An empty object has no key to show that it is a list, so it is refused too.
    while (!parser.nextToken().isStructEnd() || (list.inObject() && entries.isEmpty())) {
      if (list.inObject()
          && !(parser.hasToken(JsonToken.FIELD_NAME) && parser.currentName().matches("\\d+"))) {
        throw JsonFaults.refusal(parser, "the value is an object, not an array");
      } else if (list.inObject()) {
        parser.nextToken();
      }
      try {
        Object item =
            parser.hasToken(JsonToken.VALUE_NULL) ? null : items.deserialize(parser, context);
        if (item == null && isData && !requireNonNull(reading).allowsNullItems()) {
          throw JsonFaults.refusal(parser, "the list holds a null");
        }
        entries.add(item);
      } catch (JsonMappingException fault) {
        entries.add(skip(fault, parser, list, isData ? reading : null));
      }
    }
    return entries.stream().anyMatch(Gap.class::isInstance) ? new PartialList<>(entries) : entries;
  }

  /** Moves the parser to the end of the item that has this fault, or else throws the fault. */
  private static Gap skip(
      JsonMappingException fault,
      JsonParser parser,
      JsonStreamContext list,
      @Nullable DataReading data)
      throws IOException {
    // After broken JSON, nothing says where the next item starts.
    Gap gap =
        data == null || JsonFaults.isOfSyntax(fault)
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
