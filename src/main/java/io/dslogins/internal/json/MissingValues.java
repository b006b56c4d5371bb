package io.dslogins.internal.json;

import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.deser.ValueInstantiator;
import com.fasterxml.jackson.databind.exc.ValueInstantiationException;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Builds a model again if it lacked one of two things that a reply may leave out. A nested object
 * is still of use with "" for its ID, and a total of 0 means an empty list.
 */
public final class MissingValues extends ValueInstantiator.Delegating {
  private static final long serialVersionUID = 1L;

  /** What a model throws for a required property that is null. */
  public static final class MissingException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    private final String name;

    public MissingException(String name) {
      super(name + " is missing");
      this.name = name;
    }
  }

  MissingValues(ValueInstantiator usual) {
    super(usual);
  }

  @Override
  public Object createUsingDelegate(DeserializationContext context, Object builder)
      throws IOException {
    try {
      return super.createUsingDelegate(context, builder);
    } catch (ValueInstantiationException refused) {
      String name = refused.getCause() instanceof MissingException missing ? missing.name : "";
      DataReading reading = DataReading.of(context);
      if (reading != null
          && reading.dataPointer().endsWith("/" + name)
          && reading.statesEmptyList()) {
        Json.fill(builder, Map.of(name, List.of()));
      } else if (Property.isNamedLikeId(name) && isNested(context, reading)) {
        Json.fill(builder, Map.of(name, ""));
      }
      return super.createUsingDelegate(context, builder);
    }
  }

  /** The reply, its data and the items of that are of no use without an ID. */
  private static boolean isNested(DeserializationContext context, @Nullable DataReading reading) {
    String place = context.getParser().getParsingContext().pathAsPointer() + "/";
    String data = (reading == null ? "" : reading.dataPointer()) + "/";
    return !data.startsWith(place.replaceAll("/\\d+(?=/)", ""));
  }
}
