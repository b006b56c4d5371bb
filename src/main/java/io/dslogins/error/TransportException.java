package io.dslogins.error;

import org.jspecify.annotations.Nullable;

/** No whole reply came: the connection could not be made, or it broke. */
public final class TransportException extends SupermetricsException {
  private static final long serialVersionUID = 1L;

  public TransportException(String message, @Nullable Throwable cause, boolean outcomeUnknown) {
    super(message, cause, outcomeUnknown);
  }
}
