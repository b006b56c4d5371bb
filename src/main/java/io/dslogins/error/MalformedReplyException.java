package io.dslogins.error;

import org.jspecify.annotations.Nullable;

/** A 2xx reply is not what the spec describes, or is past a size limit. */
public final class MalformedReplyException extends SupermetricsException {
  private static final long serialVersionUID = 1L;

  public MalformedReplyException(
      String message, @Nullable Throwable cause, boolean outcomeUnknown) {
    super(message, cause, outcomeUnknown);
  }
}
