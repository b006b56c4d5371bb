package io.dslogins.error;

import org.jspecify.annotations.Nullable;

/** A 2xx reply is not what the spec describes, or is past a size limit. */
public final class MalformedReplyException extends SupermetricsException {
  private static final long serialVersionUID = 1L;

  private @Nullable Integer status;
  private @Nullable String requestId;
  private @Nullable String body;

  public MalformedReplyException(
      String message, @Nullable Throwable cause, boolean outcomeUnknown) {
    super(message, cause, outcomeUnknown);
  }

  /** Takes what is known of the reply too. */
  public MalformedReplyException(
      String message, boolean outcomeUnknown, int status, @Nullable String requestId, String body) {
    super(message, null, outcomeUnknown);
    this.status = status;
    this.requestId = requestId;
    this.body = body;
  }

  /** Returns the HTTP status, or null if the fault was found after the reply had been read. */
  public @Nullable Integer getStatus() {
    return status;
  }

  /** Returns the request ID from the body, else from the {@code X-Request-Id} header. */
  public @Nullable String getRequestId() {
    return requestId;
  }

  /** Returns up to 64 KiB of the body, without the key or what the spec marks secret. */
  public @Nullable String getBody() {
    return body;
  }
}
