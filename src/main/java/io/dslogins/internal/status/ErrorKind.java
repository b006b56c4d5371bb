package io.dslogins.internal.status;

/**
 * The kind of an error reply, named after its exception. The client and the documents' table of
 * errors both ask here, so they cannot differ.
 */
public enum ErrorKind {
  INVALID_REQUEST,
  AUTHENTICATION,
  PERMISSION,
  NOT_FOUND,
  RATE_LIMIT,
  SERVER,
  API;

  public static ErrorKind of(int status) {
    return switch (status) {
      case 400, 422 -> INVALID_REQUEST;
      case 401 -> AUTHENTICATION;
      case 403 -> PERMISSION;
      case 404 -> NOT_FOUND;
      case 429 -> RATE_LIMIT;
      default -> status >= 500 ? SERVER : API;
    };
  }

  /** Returns whether the cause of such a failure can go away by itself. */
  public static boolean isTransient(int status) {
    return status == 408 || status == 429 || (status >= 500 && status != 501 && status != 505);
  }
}
