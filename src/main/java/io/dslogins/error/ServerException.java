package io.dslogins.error;

/** The API, or a gateway before it, failed: 5xx. */
public final class ServerException extends ApiException {
  private static final long serialVersionUID = 1L;

  ServerException(Builder builder) {
    super(builder);
  }
}
