package io.dslogins.internal.request;

import io.dslogins.internal.json.Json;
import io.dslogins.internal.json.Property;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * Refuses an unknown property that is a known one misspelt. The server would ignore it, and a
 * restriction such as {@code requireUsername} would be lost without a word.
 */
final class Lookalikes {
  private static final Pattern SEPARATORS = Pattern.compile("[-_. ]");

  private Lookalikes() {}

  static void check(Object model, Map<?, ?> unknown) {
    for (Object key : unknown.keySet()) {
      for (Property known : Property.allOf(Json.MAPPER.constructType(model.getClass()))) {
        if (plain(known.name()).equals(plain(key.toString()))) {
          throw new IllegalArgumentException(
              "the unknown property \"%s\" looks like %s; set that one instead."
                  .formatted(key, known.name()));
        }
      }
    }
  }

  private static String plain(String name) {
    return SEPARATORS.matcher(name).replaceAll("").toLowerCase(Locale.ROOT);
  }
}
