package io.dslogins.internal.call;

import static java.util.Objects.requireNonNull;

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
  /**
   * Returns the options of an early fetch, which may not ask the user's provider for its token.
   * Call this on the reader's thread.
   *
   * @param onRequest runs as each of its requests begins
   */
  public CallOptions forEarlyFetch(int retries, Runnable onRequest) {
    String token = tokens.get();
    Supplier<String> fixed =
        () -> {
          onRequest.run();
          return token;
        };
    return new CallOptions(fixed, false, timeout, retries, headers, label, onUnreadableItem);
  }

  /** Returns options that leave out the same items, and tell this handler in the user's place. */
  public CallOptions tellingInstead(Consumer<MalformedReplyException> handler) {
    return onUnreadableItem == null
        ? this
        : new CallOptions(tokens, hasTokenProvider, timeout, maxRetries, headers, label, handler);
  }

  /** Tells the user's handler of an item that was left out. */
  public void tell(RuntimeException fault) {
    requireNonNull(onUnreadableItem).accept((MalformedReplyException) fault);
  }

  /** Leaves the headers out, as they may be credentials too. */
  @Override
  public String toString() {
    return "timeout=" + timeout + ", maxRetries=" + maxRetries;
  }
}
