package io.dslogins.build.codegen;

import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Spells a Java type as Kotlin does. */
final class KotlinTypes {
  private static final Pattern CONTAINER = Pattern.compile("(List<|Map<String, )(.*)>");

  private KotlinTypes() {}

  static String of(String java) {
    if (java.startsWith("@Nullable ")) {
      return of(java.substring("@Nullable ".length())) + "?";
    }
    Matcher container = CONTAINER.matcher(java);
    return container.matches()
        ? container.group(1) + of(container.group(2)) + ">"
        : Map.of("Integer", "Int", "Object", "Any").getOrDefault(java, java);
  }
}
