package io.dslogins.build.apicheck;

import static java.lang.Boolean.TRUE;
import static java.util.stream.Collectors.toMap;

import com.google.common.collect.Streams;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedParameterizedType;
import java.lang.reflect.AnnotatedType;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.Parameter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the breaks that leave every signature as it was, which japicmp cannot see. */
final class SameSignatureBreaks {
  private static final String BUILDER = "io\\.dslogins\\.model\\..+\\$.+Builder";

  private SameSignatureBreaks() {}

  static List<ApiChange> between(Class<?> before, Class<?> after)
      throws ReflectiveOperationException {
    Map<String, Executable> old = membersOf(before);
    List<ApiChange> breaks = new ArrayList<>();
    for (var entry : membersOf(after).entrySet()) {
      Executable now = entry.getValue();
      Executable was = old.get(entry.getKey());

      if (was != null) {
        reasons(was, now)
            .forEach(
                reason -> breaks.add(new ApiChange(after.getName(), now.getName(), "", reason)));
      } else if (after.getName().matches(BUILDER)
          && now.getParameterCount() == 1
          && old.values().stream().noneMatch(each -> each.getName().equals(now.getName()))
          && !isNullable(now.getAnnotatedParameterTypes()[0])) {
        breaks.add(new ApiChange(after.getName(), now.getName(), "", ApiChange.NEW_REQUIRED));
      }
    }
    return breaks;
  }

  private static List<String> reasons(Executable was, Executable now)
      throws ReflectiveOperationException {
    List<String> reasons = new ArrayList<>();
    if (widens(was.getAnnotatedReturnType(), now.getAnnotatedReturnType())) {
      reasons.add("may now give null, which breaks Kotlin callers");
    }
    for (int i = 0; i < now.getParameterCount(); i++) {
      Parameter parameter = now.getParameters()[i];
      if (widens(parameter.getAnnotatedType(), was.getAnnotatedParameterTypes()[i])) {
        reasons.add("no longer takes null");
      }
      List<Object> barred = valuesOf(parameter.getAnnotations(), "not");
      barred.removeAll(valuesOf(was.getParameters()[i].getAnnotations(), "not"));
      barred.forEach(id -> reasons.add(parameter.getName() + " \"" + id + "\" is now refused"));
    }
    if (!valuesOf(was.getAnnotations(), "server")
        .equals(valuesOf(now.getAnnotations(), "server"))) {
      reasons.add("it now goes to another server");
    }
    List<String> order = Stream.of(was.getParameters()).map(Parameter::getName).toList();
    List<String> newOrder = Stream.of(now.getParameters()).map(Parameter::getName).toList();
    if (!order.equals(newOrder) && order.containsAll(newOrder)) {
      reasons.add("its arguments changed order, from " + order + " to " + newOrder);
    }
    return reasons;
  }

  /** Reads a member of any annotation by name, since each build has its own annotation classes. */
  private static List<Object> valuesOf(Annotation[] annotations, String name)
      throws ReflectiveOperationException {
    List<Object> values = new ArrayList<>();
    for (Annotation annotation : annotations) {
      for (Method member : annotation.annotationType().getDeclaredMethods()) {
        Object value = member.invoke(annotation);
        if (value instanceof Annotation[] repeated) {
          values.addAll(valuesOf(repeated, name));
        } else if (member.getName().equals(name) && !value.equals("")) {
          values.addAll(value instanceof Object[] several ? List.of(several) : List.of(value));
        }
      }
    }
    return values;
  }

  /** Returns whether the second type allows a null, at any depth, where the first does not. */
  private static boolean widens(AnnotatedType first, AnnotatedType second) {
    return (isNullable(second) && !isNullable(first))
        || Streams.zip(argumentsOf(first), argumentsOf(second), SameSignatureBreaks::widens)
            .anyMatch(TRUE::equals);
  }

  private static Stream<AnnotatedType> argumentsOf(AnnotatedType type) {
    return type instanceof AnnotatedParameterizedType generic
        ? Stream.of(generic.getAnnotatedActualTypeArguments())
        : Stream.empty();
  }

  private static boolean isNullable(AnnotatedType type) {
    return type.isAnnotationPresent(Nullable.class);
  }

  private static Map<String, Executable> membersOf(Class<?> type) {
    return Stream.<Executable>concat(
            Stream.of(type.getMethods()), Stream.of(type.getConstructors()))
        .filter(
            each ->
                each.getDeclaringClass() == type
                    && !(each instanceof Method method && method.isBridge()))
        .collect(toMap(each -> each.getName() + List.of(each.getParameterTypes()), each -> each));
  }
}
