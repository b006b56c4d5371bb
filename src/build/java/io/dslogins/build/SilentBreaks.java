package io.dslogins.build;

import java.io.IOException;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.AnnotatedParameterizedType;
import java.lang.reflect.AnnotatedType;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.Parameter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the breaks that leave every signature as it was, which japicmp cannot see. */
final class SilentBreaks implements AutoCloseable {
  private final FolderFirstLoader before;
  private final FolderFirstLoader after;

  SilentBreaks(Path oldClasses, Path newClasses) throws IOException {
    before = new FolderFirstLoader(oldClasses);
    after = new FolderFirstLoader(newClasses);
  }

  List<String> in(String className) throws ClassNotFoundException {
    Map<String, Executable> old = membersOf(before.loadClass(className));
    List<String> breaks = new ArrayList<>();
    membersOf(after.loadClass(className))
        .forEach(
            (signature, now) -> {
              Executable was = old.get(signature);
              List<String> reasons = was == null ? ofNew(now) : ofChanged(was, now);
              reasons.forEach(
                  reason -> breaks.add(className + "." + now.getName() + ": " + reason));
            });
    return breaks;
  }

  private static List<String> ofNew(Executable now) {
    boolean setsRequired =
        now.getDeclaringClass().getName().matches("io\\.dslogins\\.model\\..+\\$.+Builder")
            && now.getParameterCount() == 1
            && !isNullable(now.getAnnotatedParameterTypes()[0]);
    return setsRequired
        ? List.of("a new required property, so build() throws for old callers")
        : List.of();
  }

  private static List<String> ofChanged(Executable was, Executable now) {
    List<String> reasons = new ArrayList<>();
    if (widens(was.getAnnotatedReturnType(), now.getAnnotatedReturnType())) {
      reasons.add("may now give null, which breaks Kotlin callers");
    }
    for (int i = 0; i < now.getParameterCount(); i++) {
      if (widens(now.getAnnotatedParameterTypes()[i], was.getAnnotatedParameterTypes()[i])) {
        reasons.add("no longer takes null");
      }
    }
    for (int i = 0; i < now.getParameterCount(); i++) {
      List<Object> barred = new ArrayList<>(valuesOf(now.getParameters()[i], "not"));
      barred.removeAll(valuesOf(was.getParameters()[i], "not"));
      for (Object value : barred) {
        reasons.add(now.getParameters()[i].getName() + " \"" + value + "\" is now refused");
      }
    }
    if (!valuesOf(was, "server").equals(valuesOf(now, "server"))) {
      reasons.add("it now goes to another server");
    }
    List<String> order = argumentNames(was);
    List<String> newOrder = argumentNames(now);
    if (!order.equals(newOrder) && order.containsAll(newOrder)) {
      reasons.add("its arguments changed order, from " + order + " to " + newOrder);
    }
    return reasons;
  }

  /** Reads a member of any annotation by name, since each build has its own annotation classes. */
  private static List<Object> valuesOf(AnnotatedElement element, String member) {
    List<Object> values = new ArrayList<>();
    for (Annotation annotation : element.getAnnotations()) {
      try {
        Object value = annotation.annotationType().getMethod(member).invoke(annotation);
        values.addAll(value instanceof Object[] several ? List.of(several) : List.of(value));
      } catch (ReflectiveOperationException otherAnnotation) {
        // This annotation has no such member.
      }
    }
    values.remove("");
    return values;
  }

  /** Returns whether the second type allows a null, at any depth, where the first does not. */
  private static boolean widens(AnnotatedType first, AnnotatedType second) {
    if (first instanceof AnnotatedParameterizedType a
        && second instanceof AnnotatedParameterizedType b) {
      AnnotatedType[] left = a.getAnnotatedActualTypeArguments();
      AnnotatedType[] right = b.getAnnotatedActualTypeArguments();
      for (int i = 0; i < Math.min(left.length, right.length); i++) {
        if (widens(left[i], right[i])) {
          return true;
        }
      }
    }
    return isNullable(second) && !isNullable(first);
  }

  private static boolean isNullable(AnnotatedType type) {
    return type.isAnnotationPresent(Nullable.class);
  }

  private static List<String> argumentNames(Executable member) {
    return Arrays.stream(member.getParameters()).map(Parameter::getName).toList();
  }

  private static Map<String, Executable> membersOf(Class<?> type) {
    Map<String, Executable> members = new HashMap<>();
    Stream<Method> methods =
        Arrays.stream(type.getMethods())
            .filter(method -> method.getDeclaringClass() == type && !method.isBridge());
    Stream.concat(methods, Arrays.stream(type.getConstructors()))
        .forEach(
            member ->
                members.put(
                    member.getName() + Arrays.toString(member.getParameterTypes()), member));
    return members;
  }

  @Override
  public void close() throws IOException {
    before.close();
    after.close();
  }
}
