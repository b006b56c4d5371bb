package io.dslogins.internal.json;

import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Stands in a list for an item that cannot be read. Two are equal if their JSON is, so that a pager
 * can check a page's boundary at one.
 *
 * @param digest is kept in place of the JSON, which may hold secrets
 * @param fault what the user's handler is told
 */
public record Gap(UUID digest, RuntimeException fault) {
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Gap that && digest.equals(that.digest);
  }

  @Override
  public int hashCode() {
    return digest.hashCode();
  }
}
