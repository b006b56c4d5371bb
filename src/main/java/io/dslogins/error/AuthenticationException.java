package io.dslogins.error;

/** The key or token is missing, wrong or expired: 401. */
public final class AuthenticationException extends ApiException {
  private static final long serialVersionUID = 1L;

  AuthenticationException(Builder builder) {
    super(builder);
  }
}
