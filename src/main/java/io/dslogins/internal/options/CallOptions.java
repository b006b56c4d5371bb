package io.dslogins.internal.options;

import io.dslogins.error.MalformedReplyException;
import java.time.Duration;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What {@code withOptions} can change, after it has been checked.
 *
 * @param tokens gives the fixed key, or asks the user's provider
 */
public record CallOptions(
    Supplier<String> tokens,
    boolean hasTokenProvider,
    Duration timeout,
    int maxRetries,
    Map<String, String> headers,
    @Nullable String label,
    @Nullable Consumer<MalformedReplyException> onUnreadableItem) {
  /** Leaves the headers out, as they may be credentials too. */
  @Override
  public String toString() {
    return "timeout=" + timeout + ", maxRetries=" + maxRetries;
  }
}
