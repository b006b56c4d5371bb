package io.dslogins.error;

import lombok.Builder;

/**
 * A 429, or a call that was not sent because of another one's 429. See {@link #getRetryAfter()}.
 *
 * <p>A key waits for at most an hour.
 */
public final class RateLimitException extends ApiException {
  private static final long serialVersionUID = 1L;

  RateLimitException(Builder builder) {
    super(builder);
  }
}
