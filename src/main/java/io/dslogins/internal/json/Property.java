package io.dslogins.internal.json;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.BeanDescription;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.introspect.AnnotatedField;
import com.fasterxml.jackson.databind.util.ClassUtil;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A property of a class that Jackson binds by name. */
public record Property(
    String name, JavaType type, boolean isRequired, @Nullable AnnotatedField field) {
  private static final Pattern ID = Pattern.compile("id|.*(_id|[a-z]I[dD])");
  private static final Map<JavaType, List<Property>> OF_TYPE = new ConcurrentHashMap<>();

  /** Returns a type's properties in order. A scalar, a container, an enum or a union has none. */
  public static List<Property> allOf(JavaType type) {
    return OF_TYPE.computeIfAbsent(type, Property::introspect);
  }

  public static Optional<Property> named(String name, JavaType owner) {
    return allOf(owner).stream().filter(each -> each.name.equals(name)).findFirst();
  }

  public boolean isNullIn(Object model) {
    requireNonNull(field).fixAccess(true);
    return field.getValue(model) == null;
  }

  public static boolean isNamedLikeId(String name) {
    return ID.matcher(name).matches();
  }

  private static List<Property> introspect(JavaType type) {
    if (type.isContainerType() || type.isEnumType() || ClassUtil.isJDKClass(type.getRawClass())) {
      return List.of();
    }
    BeanDescription bean = Json.MAPPER.getDeserializationConfig().introspect(type);
    if (bean.findJsonValueAccessor() != null) {
      return List.of();
    }
    return bean.findProperties().stream()
        .map(
            each ->
                new Property(
                    each.getName(), each.getPrimaryType(), each.isRequired(), each.getField()))
        .toList();
  }
}
