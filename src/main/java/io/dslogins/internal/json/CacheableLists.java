package io.dslogins.internal.json;

import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Makes unmodifiable lists that a JSON cache can read back. */
public final class CacheableLists {
  private CacheableLists() {}

  /**
   * Returns an unmodifiable view of a list that nobody changes. Spring's JSON serializer for Redis
   * cannot read back a list whose class is final, as those of {@code List.of} are.
   */
  public static <T extends @Nullable Object> List<T> of(List<T> items) {
    return Collections.unmodifiableList(items);
  }
}
