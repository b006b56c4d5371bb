package io.dslogins.error;

/**
 * An argument of a call was refused, and nothing was sent. A wrong setting of the client is a plain
 * {@link IllegalArgumentException}, so a web application can answer this one alone with a 400.
 */
public final class InvalidArgumentException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  public InvalidArgumentException(String message) {
    super(message);
  }

  public InvalidArgumentException(String message, Throwable cause) {
    super(message, cause);
  }
}
