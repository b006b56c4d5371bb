package io.dslogins.error;

import io.dslogins.model.LoginLinkStatus;

/**
 * The link that was awaited is closed or expired, and has no login. An attempt that has begun can
 * still finish.
 */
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
