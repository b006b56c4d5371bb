package io.dslogins.build;

/** Stops the build with a message for the user. */
final class BuildFailure extends RuntimeException {
  private static final long serialVersionUID = 1L;

  BuildFailure(String message) {
    super(message);
  }

  /** Ends Maven itself, which would bury the message under advice about stack traces. */
  @SuppressWarnings("SystemExitOutsideMain")
  void exit() {
    System.err.println(getMessage());
    System.exit(1);
  }
}
