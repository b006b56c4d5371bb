package io.dslogins.internal.json;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Makes unmodifiable lists and maps that a JSON cache can read back. */
public final class Unmodifiable {
  private Unmodifiable() {}

  /**
   * Returns an unmodifiable view of a list that nobody changes. Spring's JSON serializer for Redis
   * cannot read back a list whose class is final, as those of {@code List.of} are.
   */
  public static <T extends @Nullable Object> List<T> list(List<T> items) {
    return Collections.unmodifiableList(items);
  }

  /** Copies lists and maps at every depth, and passes each other value through the function. */
  @SuppressWarnings("unchecked") // A list stays a list, and a map a map.
  public static <T extends @Nullable Object> T copy(T value, UnaryOperator<@Nullable Object> leaf) {
    // A list with unreadable items left out knows its gaps, which a copy would forget.
    if (value instanceof List<?> items && !(value instanceof PartialList)) {
      return (T) list(items.stream().map(item -> copy((Object) item, leaf)).toList());
    } else if (value instanceof Map<?, ?> map) {
      Map<Object, @Nullable Object> copy = new LinkedHashMap<>();
      map.forEach((key, item) -> copy.put(key, copy((Object) item, leaf)));
      return (T) Collections.unmodifiableMap(copy);
    }
    return (T) leaf.apply(value);
  }
}
