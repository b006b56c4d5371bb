package io.dslogins.error;

/** A 404. Only the code tells a missing resource from a wrong route or a proxy's page. */
public final class NotFoundException extends ApiException {
  private static final long serialVersionUID = 1L;

  NotFoundException(Builder builder) {
    super(builder);
  }
}
