package io.dslogins.internal.call;

import static java.util.Objects.requireNonNull;

import io.dslogins.error.MalformedReplyException;
import io.dslogins.internal.request.Checks;
import io.dslogins.internal.task.ReadAheadThread;
import java.time.Duration;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What {@code withOptions} can change. The provider is asked only if there is no fixed key. */
public record CallOptions(
    @Nullable String key,
    @Nullable Supplier<String> tokenProvider,
    Duration timeout,
    int maxRetries,
    Map<String, String> headers,
    @Nullable Consumer<MalformedReplyException> onUnreadableItem) {
  public CallOptions {
    Checks.require(
        timeout != null && timeout.compareTo(Duration.ZERO) > 0, "timeout must be positive.");
    Checks.require(maxRetries >= 0, "maxRetries must be 0 or more.");
    for (String name : headers.keySet()) {
      Checks.header(name, headers.get(name));
      Checks.require(
          !name.matches("(?i)authorization|host|content-length|transfer-encoding"),
          "The client sets the header " + name + " itself.");
    }
    headers = Map.copyOf(headers);
  }

  /** Returns the fixed key, or asks the provider. */
  String token() {
    if (tokenProvider == null) {
      return requireNonNull(key);
    }
    ReadAheadThread.leaveToReader();
    return Checks.key(tokenProvider.get(), "The token provider gave no token.");
  }

  /**
   * Returns the options for a call that another thread makes ahead of time. They hold none of the
   * user's code: the token is taken now, on this thread, and an unreadable item fails the call.
   */
  public CallOptions forCallAhead(int retries) {
    return new CallOptions(token(), null, timeout, retries, headers, null);
  }

  /** Leaves the headers out, as they may be credentials too. */
  @Override
  public String toString() {
    return "timeout=" + timeout + ", maxRetries=" + maxRetries;
  }
}
