package io.dslogins;

import io.dslogins.error.MalformedReplyException;
import io.dslogins.internal.call.CallOptions;
import io.dslogins.internal.request.Checks;
import java.time.Duration;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What {@link SupermetricsClient#withOptions} can change. Each method does what the one of its name
 * on {@link SupermetricsClient.Builder} does.
 */
public final class ClientOptions {
  private final Map<String, String> headers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

  private @Nullable Consumer<MalformedReplyException> onUnreadableItem;
  private Supplier<String> tokens =
      () ->
          Checks.key(null, "No API key is set: call apiKey(...), tokenProvider(...) or fromEnv().");
  private boolean hasTokenProvider;
  private Duration timeout = Duration.ofSeconds(30);
  private int maxRetries = 2;
  private @Nullable String label;

  /** The label of the client that these options change. It goes only with that client's key. */
  private @Nullable String inheritedLabel;

  ClientOptions() {}

  ClientOptions(CallOptions base) {
    tokens = base.tokens();
    hasTokenProvider = base.hasTokenProvider();
    onUnreadableItem = base.onUnreadableItem();
    inheritedLabel = base.label();
    timeout = base.timeout();
    maxRetries = base.maxRetries();
    headers.putAll(base.headers());
  }

  public ClientOptions apiKey(String apiKey) {
    return apiKey(
        apiKey, "The API key is missing or blank: pass apiKey(...) the key from Supermetrics.");
  }

  ClientOptions apiKey(@Nullable String apiKey, String ifMissing) {
    tokens = () -> Checks.key(apiKey, ifMissing);
    hasTokenProvider = false;
    inheritedLabel = null;
    return this;
  }

  public ClientOptions tokenProvider(Supplier<String> provider) {
    Checks.require(provider != null, "The token provider must not be null.");
    tokens = () -> Checks.key(provider.get(), "The token provider gave no token.");
    hasTokenProvider = true;
    inheritedLabel = null;
    return this;
  }

  public ClientOptions timeout(Duration timeout) {
    this.timeout = timeout;
    return this;
  }

  public ClientOptions maxRetries(int maxRetries) {
    this.maxRetries = maxRetries;
    return this;
  }

  public ClientOptions header(String name, String value) {
    Checks.require(name != null, "A header's name must not be null.");
    headers.put(name, value);
    return this;
  }

  public ClientOptions label(String label) {
    this.label = label;
    return this;
  }

  public ClientOptions onUnreadableItem(Consumer<MalformedReplyException> handler) {
    Checks.require(handler != null, "The handler of unreadable items must not be null.");
    onUnreadableItem = handler;
    return this;
  }

  CallOptions checked() {
    // A fixed key is checked now, and only once.
    Supplier<String> source = hasTokenProvider ? tokens : tokens.get()::toString;
    Checks.require(
        timeout != null && timeout.compareTo(Duration.ZERO) > 0, "timeout must be positive.");
    Checks.require(maxRetries >= 0, "maxRetries must be 0 or more.");
    headers.forEach(Checks::usersHeader);
    return new CallOptions(
        source,
        hasTokenProvider,
        timeout,
        maxRetries,
        Map.copyOf(headers),
        label == null ? inheritedLabel : label,
        onUnreadableItem);
  }
}
