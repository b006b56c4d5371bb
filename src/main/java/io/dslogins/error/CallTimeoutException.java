package io.dslogins.error;

import org.jspecify.annotations.Nullable;

/** The call's time ran out. The cause, if any, is the failure that it was retrying. */
public final class CallTimeoutException extends SupermetricsException {
  private static final long serialVersionUID = 1L;

  // Either of these stops a batch. Stored failures have both, under these names.
  private boolean unsent;
  private final boolean queuedLong;

  public CallTimeoutException(String message, @Nullable Throwable cause, boolean outcomeUnknown) {
    this(message, cause, outcomeUnknown, false);
  }

  /** Takes what {@link #shouldStopBatch()} returns too. */
  public CallTimeoutException(
      String message, @Nullable Throwable cause, boolean outcomeUnknown, boolean stopsBatch) {
    super(message, cause, outcomeUnknown);
    queuedLong = stopsBatch;
  }

  @Override
  public boolean shouldStopBatch() {
    return unsent || queuedLong;
  }

  @Override
  boolean isTransient() {
    return true;
  }
}
