package io.dslogins.build;

/** A fault in the spec. The message starts with its place. */
final class SpecException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  SpecException(String message) {
    // A stack trace would only bury the message.
    super("\n" + message + "\n", null, false, false);
  }
}
