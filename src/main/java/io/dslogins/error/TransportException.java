package io.dslogins.error;

import org.jspecify.annotations.Nullable;

/** No whole reply came: the connection could not be made, or it broke. */
public final class TransportException extends SupermetricsException {
  private static final long serialVersionUID = 1L;

  private boolean lasting;

  public TransportException(String message, @Nullable Throwable cause, boolean outcomeUnknown) {
    super(message, cause, outcomeUnknown);
  }

  /** Returns a failure that no retry can mend, such as a certificate that is not trusted. */
  public static TransportException lasting(
      String message, @Nullable Throwable cause, boolean outcomeUnknown) {
    var failure = new TransportException(message, cause, outcomeUnknown);
    failure.lasting = true;
    return failure;
  }

  @Override
  boolean isTransient() {
    return !lasting;
  }
}
