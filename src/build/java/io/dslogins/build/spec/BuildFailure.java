package io.dslogins.build.spec;

/** Stops the build with a message for the user. */
public final class BuildFailure extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public BuildFailure(String message) {
    super(message);
  }

  /** Ends Maven itself, which would bury the message under advice about stack traces. */
  @SuppressWarnings("SystemExitOutsideMain")
  public void exit() {
    System.err.println(getMessage());
    System.exit(1);
  }
}
