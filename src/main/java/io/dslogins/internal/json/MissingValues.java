package io.dslogins.internal.json;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.BeanDescription;
import com.fasterxml.jackson.databind.DeserializationConfig;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.deser.ValueInstantiator;
import java.io.IOException;
import java.lang.reflect.Field;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Sets two things in a model's builder that a reply may leave out, before the model would refuse
 * it. A nested object is still of use with "" for its ID, and a total of 0 means an empty list.
 */
final class MissingValues extends ValueInstantiator.Delegating {
  private static final long serialVersionUID = 1L;

  private final transient Property property;
  private final transient Field inBuilder;

  private MissingValues(ValueInstantiator usual, Property property, Class<?> builder) {
    super(usual);
    this.property = property;
    inBuilder = requireNonNull(fieldOf(builder, requireNonNull(property.field()).getName()));
  }

  /** Returns the usual instantiator unless the type is a model that has such a property. */
  static ValueInstantiator around(
      DeserializationConfig config, BeanDescription bean, ValueInstantiator usual) {
    JavaType builder = usual.getDelegateType(config);
    if (builder == null || !builder.getRawClass().getName().equals(builderNameOf(bean))) {
      return usual;
    }
    return Property.allOf(bean.getType()).stream()
        .filter(each -> each.isRequired() && (isId(each) || isData(each)))
        .findFirst()
        .<ValueInstantiator>map(each -> new MissingValues(usual, each, builder.getRawClass()))
        .orElse(usual);
  }

  private static String builderNameOf(BeanDescription bean) {
    return bean.getBeanClass().getName() + "$" + bean.getBeanClass().getSimpleName() + "Builder";
  }

  private static boolean isId(Property property) {
    return property.type().hasRawClass(String.class) && Property.isNamedLikeId(property.name());
  }

  private static boolean isData(Property property) {
    return property.type().hasRawClass(List.class) && property.name().equals("data");
  }

  @Override
  public Object createUsingDelegate(DeserializationContext context, Object builder)
      throws IOException {
    try {
      if (builder != null && inBuilder.get(builder) == null) {
        inBuilder.set(builder, isId(property) ? missingId(context) : missingData(builder));
      }
    } catch (IllegalAccessException e) {
      throw new LinkageError("Cannot reach " + inBuilder, e);
    }
    return super.createUsingDelegate(context, builder);
  }

  /** The reply, its data and the items of that are of no use without an ID. */
  private static @Nullable String missingId(DeserializationContext context) {
    DataReading reading = DataReading.of(context);
    String place = context.getParser().getParsingContext().pathAsPointer() + "/";
    String data = (reading == null ? "" : reading.dataPointer()) + "/";
    return data.startsWith(place.replaceAll("/\\d+(?=/)", "")) ? null : "";
  }

  private static @Nullable List<?> missingData(Object builder) throws IllegalAccessException {
    Field meta = fieldOf(builder.getClass(), "meta");
    JsonNode stated = Json.MAPPER.valueToTree(meta == null ? null : meta.get(builder));
    return stated.at("/paginate/total").asLong(-1) == 0 ? List.of() : null;
  }

  private static @Nullable Field fieldOf(Class<?> builder, String name) {
    return Stream.of(builder.getDeclaredFields())
        .filter(field -> field.getName().equals(name) && field.trySetAccessible())
        .findFirst()
        .orElse(null);
  }
}
