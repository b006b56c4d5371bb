package io.dslogins.build;

/**
 * Stops the build with a message for the user. For a fault in the spec it starts with the place.
 */
final class BuildFailure extends RuntimeException {
  private static final long serialVersionUID = 1L;

  BuildFailure(String message) {
    // A stack trace would only bury the message.
    super("\n" + message + "\n", null, false, false);
  }
}
