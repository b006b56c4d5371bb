package io.dslogins.error;

/** A 429, or a call held back unsent after another one's 429. See {@link #getRetryAfter()}. */
public final class RateLimitException extends ApiException {
  private static final long serialVersionUID = 1L;

  RateLimitException(Builder builder) {
    super(builder);
  }
}
