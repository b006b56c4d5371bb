package io.dslogins.internal.json;

import com.fasterxml.jackson.databind.DeserializationContext;
import org.jspecify.annotations.Nullable;

/**
 * What the deserializers have to know of the reply that they read. It is an attribute of the
 * reader, under this class. JSON that is no reply has none.
 */
public interface DataReading {
  /** Returns the JSON pointer to the reply's data. */
  String dataPointer();

  boolean allowsNullItems();

  /** Returns whether the reply gives 0 as its total, or null as the list of a last page. */
  boolean statesEmptyList();

  /** Returns the stand-in for an item of the data, or null if its fault has to end the reading. */
  @Nullable Gap skip(String itemPointer, String fault);

  static @Nullable DataReading of(DeserializationContext context) {
    return (DataReading) context.getAttribute(DataReading.class);
  }
}
