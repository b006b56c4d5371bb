package io.dslogins.error;

import io.dslogins.model.LoginLinkStatus;

/** The login link that was awaited was closed or expired before anyone authenticated through it. */
public final class LinkEndedException extends SupermetricsException {
  private static final long serialVersionUID = 1L;

  private final String status;

  public LinkEndedException(String message, LoginLinkStatus status) {
    super(message, null, false);
    this.status = status.getValue();
  }

  /** Returns how the link ended. */
  public LoginLinkStatus getStatus() {
    return LoginLinkStatus.of(status);
  }
}
