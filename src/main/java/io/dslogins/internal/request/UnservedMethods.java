package io.dslogins.internal.request;

import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.util.ClassUtil;
import io.dslogins.internal.json.Json;
import java.lang.reflect.Method;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Knows the methods of a user's own interface that the client would get wrong. */
public final class UnservedMethods {
  private UnservedMethods() {}

  /** Returns why a method cannot be called, with the remedy, or null if it can be. */
  public static @Nullable String faultOf(Method method) {
    List<Type> types = new ArrayList<>(List.of(method.getGenericParameterTypes()));
    types.add(method.getGenericReturnType());
    if (method.getName().endsWith("WithHttpInfo")) {
      return "the client makes no ApiResponse. Call the method without WithHttpInfo; a listener gets the status and the headers.";
    } else if (Future.class.isAssignableFrom(method.getReturnType())) {
      return "the client makes no future. Return the value, and call the method through async.";
    } else if (types.stream()
        .map(Json.MAPPER::constructType)
        .anyMatch(each -> holdsJsonNullable(each, new HashSet<>()))) {
      return "the client's mapper does not know JsonNullable. Generate with openApiNullable=false.";
    }
    return null;
  }

  private static boolean holdsJsonNullable(JavaType type, Set<JavaType> seen) {
    Stream<JavaType> fields =
        Stream.of(type.getRawClass().getDeclaredFields())
            .filter(field -> !ClassUtil.isJDKClass(field.getDeclaringClass()))
            .map(field -> Json.MAPPER.constructType(field.getGenericType()));
    Stream<JavaType> held = Stream.concat(type.getBindings().getTypeParameters().stream(), fields);
    return type.getRawClass().getSimpleName().equals("JsonNullable")
        || (seen.add(type) && held.anyMatch(each -> holdsJsonNullable(each, seen)));
  }
}
