package io.dslogins.error;

import org.jspecify.annotations.Nullable;

/** The call's time ran out. The cause, if any, is the failure that it was retrying. */
public final class CallTimeoutException extends SupermetricsException {
  private static final long serialVersionUID = 1L;

  public CallTimeoutException(String message, @Nullable Throwable cause, boolean outcomeUnknown) {
    super(message, cause, outcomeUnknown);
  }

  @Override
  boolean mayPass() {
    return true;
  }
}
