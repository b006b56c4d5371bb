package io.dslogins.internal.reply;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.core.io.SerializedString;
import io.dslogins.model.Meta;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.Parameter;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** How a generated class is made from JSON: by its properties or, like an enum, from one value. */
final class ModelShape {
  private static final ClassValue<Optional<ModelShape>> SHAPES =
      new ClassValue<>() {
        @Override
        protected Optional<ModelShape> computeValue(Class<?> type) {
          return Stream.<Executable>concat(
                  Stream.of(type.getDeclaredConstructors()), Stream.of(type.getDeclaredMethods()))
              .filter(each -> type.getPackageName().equals(Meta.class.getPackageName()))
              .filter(each -> each.isAnnotationPresent(JsonCreator.class))
              .findFirst()
              .map(ModelShape::new);
        }
      };

  /** One parameter of the creator. */
  record Property(SerializedString name, Type type, boolean required) {}

  final Executable creator;

  /** The properties in the spec's order. An enum or a union has none. */
  final List<Property> properties = new ArrayList<>();

  final Map<String, Integer> indexes = new HashMap<>();

  /** The index of the first required text property that is named like an ID, or -1. */
  final int id;

  private ModelShape(Executable creator) {
    this.creator = creator;
    creator.setAccessible(true);
    for (Parameter parameter : creator.getParameters()) {
      JsonProperty json = parameter.getAnnotation(JsonProperty.class);
      if (json != null) {
        indexes.put(json.value(), properties.size());
        properties.add(
            new Property(
                new SerializedString(json.value()),
                parameter.getParameterizedType(),
                json.required()));
      }
    }
    id =
        properties.stream()
            .filter(
                each -> each.required && each.type == String.class && isId(each.name.getValue()))
            .mapToInt(properties::indexOf)
            .findFirst()
            .orElse(-1);
  }

  static @Nullable ModelShape of(Class<?> type) {
    return SHAPES.get(type).orElse(null);
  }

  /** Returns the property that identifies an item of this type in a message, or "" if none does. */
  static String idPropertyOf(Class<?> type) {
    ModelShape shape = of(type);
    return Stream.ofNullable(shape)
        .flatMap(each -> each.properties.stream())
        .map(each -> each.name.getValue())
        .filter(ModelShape::isId)
        .findFirst()
        .orElse("");
  }

  private static boolean isId(String property) {
    return property.matches("id|.*(_id|[a-z]I[dD])");
  }

  String name() {
    return creator.getDeclaringClass().getSimpleName();
  }

  Object create(@Nullable Object[] values) throws ReadFault {
    try {
      return creator instanceof Constructor<?> constructor
          ? constructor.newInstance(values)
          : ((Method) creator).invoke(null, values);
    } catch (ReflectiveOperationException e) {
      if (e.getCause() instanceof IllegalArgumentException refusal) {
        throw new ReadFault(String.valueOf(refusal.getMessage()));
      }
      throw e.getCause() instanceof Error error
          ? error
          : new LinkageError("Cannot call " + creator, e);
    }
  }
}
