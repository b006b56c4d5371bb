package io.dslogins.error;

import org.jspecify.annotations.Nullable;

/** No whole reply came: the connection could not be made, or it broke. */
public final class TransportException extends SupermetricsException {
  private static final long serialVersionUID = 1L;

  private final boolean lasting;

  public TransportException(String message, @Nullable Throwable cause, boolean outcomeUnknown) {
    this(message, cause, outcomeUnknown, false);
  }

  private TransportException(
      String message, @Nullable Throwable cause, boolean outcomeUnknown, boolean lasting) {
    super(message, cause, outcomeUnknown);
    this.lasting = lasting;
  }

  /** Returns a failure that no retry can mend, such as a certificate that is not trusted. */
  public static TransportException lasting(
      String message, @Nullable Throwable cause, boolean outcomeUnknown) {
    return new TransportException(message, cause, outcomeUnknown, true);
  }

  @Override
  boolean mayPass() {
    return !lasting;
  }
}
