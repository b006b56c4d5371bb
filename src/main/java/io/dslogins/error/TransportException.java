package io.dslogins.error;

import org.jspecify.annotations.Nullable;

/** No whole reply came: the connection could not be made, or it broke. */
public final class TransportException extends SupermetricsException {
  private static final long serialVersionUID = 1L;

  private final boolean lasting;

  public TransportException(String message, @Nullable Throwable cause, boolean outcomeUnknown) {
    this(message, cause, outcomeUnknown, false);
  }

  /** Takes whether no retry can mend the fault, as with a certificate that is not trusted. */
  public TransportException(
      String message, @Nullable Throwable cause, boolean outcomeUnknown, boolean lasting) {
    super(message, cause, outcomeUnknown);
    this.lasting = lasting;
  }

  @Override
  boolean isTransient() {
    return !lasting;
  }
}
