package io.dslogins.error;

import org.jspecify.annotations.Nullable;

/** The thread was interrupted, and the request aborted. The interrupt flag is still set. */
public final class CallInterruptedException extends SupermetricsException {
  private static final long serialVersionUID = 1L;

  public CallInterruptedException(
      String message, @Nullable Throwable cause, boolean outcomeUnknown) {
    super(message, cause, outcomeUnknown);
  }

  @Override
  public boolean shouldStopBatch() {
    return true;
  }
}
