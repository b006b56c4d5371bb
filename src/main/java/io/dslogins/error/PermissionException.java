package io.dslogins.error;

/** The key is valid but may not do this: 403. */
public final class PermissionException extends ApiException {
  private static final long serialVersionUID = 1L;

  PermissionException(Builder builder) {
    super(builder);
  }
}
