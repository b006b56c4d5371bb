package io.dslogins.error;

import org.jspecify.annotations.Nullable;

/** The call's time ran out. The cause, if any, is the failure that it was retrying. */
public final class CallTimeoutException extends SupermetricsException {
  private static final long serialVersionUID = 1L;

  private boolean unsent;
  private boolean queuedLong;

  public CallTimeoutException(String message, @Nullable Throwable cause, boolean outcomeUnknown) {
    super(message, cause, outcomeUnknown);
  }

  /**
   * Returns the failure of a call that never left the client's own queue.
   *
   * @hidden
   */
  public static CallTimeoutException unsent(String message) {
    var failure = new CallTimeoutException(message, null, false);
    failure.unsent = true;
    return failure;
  }

  /**
   * Returns the failure of a call that lost much of its time in the client's own queue.
   *
   * @hidden
   */
  public static CallTimeoutException afterQueueing(
      String message, @Nullable Throwable cause, boolean outcomeUnknown) {
    var failure = new CallTimeoutException(message, cause, outcomeUnknown);
    failure.queuedLong = true;
    return failure;
  }

  /** Returns whether the client was too busy to try the call even once. */
  public boolean isUnsent() {
    return unsent;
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
