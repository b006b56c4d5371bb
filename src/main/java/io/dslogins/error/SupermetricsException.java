package io.dslogins.error;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The root of every failure but a caller's own mistake, such as an {@link
 * InvalidArgumentException}.
 */
public abstract class SupermetricsException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final boolean outcomeUnknown;

  SupermetricsException(String message, @Nullable Throwable cause, boolean outcomeUnknown) {
    super(message, cause);
    this.outcomeUnknown = outcomeUnknown;
  }

  /** Returns whether this was a write that may have taken effect. Check before you repeat it. */
  public final boolean isOutcomeUnknown() {
    return outcomeUnknown;
  }

  @Override
  public final String getMessage() {
    return Objects.requireNonNullElse(super.getMessage(), "")
        + (outcomeUnknown ? " The outcome is unknown: check before you repeat this call." : "");
  }

  /**
   * Returns whether the same call may safely be made again, and might then succeed. It is never
   * true for a write whose outcome is unknown. Give it to a circuit breaker or a retry policy.
   */
  public final boolean isRetryable() {
    return !outcomeUnknown && isTransient();
  }

  /**
   * Returns whether a loop over many logins should stop, because the rest would fail too. That is
   * so after a 401, a 429, an interrupt, and a 403 about the key or the team. It is also so after a
   * timeout that the client caused: the call was never sent, or spent over a tenth of its time in
   * the client's queue.
   *
   * <p>The API does not say which 403s those are. Going by their names, we take them to be {@code
   * API_KEY_DISABLED}, {@code ACCESS_DENIED_IP}, {@code ACCESS_DENIED_PERMISSIONS}, {@code
   * LICENSE_EXPIRED}, {@code LICENSE_QUERIES_SUSPENDED} and {@code LINK_LIMIT_EXCEEDED}. A plain
   * {@code FORBIDDEN} may be about one login, so it does not stop a loop.
   */
  public boolean shouldStopBatch() {
    return false;
  }

  /** Returns whether the cause of this failure can go away by itself. */
  boolean isTransient() {
    return false;
  }
}
