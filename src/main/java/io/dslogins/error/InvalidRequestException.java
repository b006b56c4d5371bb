package io.dslogins.error;

/** The API refused a parameter or the body: 400 or 422. */
public final class InvalidRequestException extends ApiException {
  private static final long serialVersionUID = 1L;

  InvalidRequestException(Builder builder) {
    super(builder);
  }
}
