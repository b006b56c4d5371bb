package io.dslogins.error;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The root of every failure but a caller's own mistake, which is an IllegalArgumentException. */
public abstract class SupermetricsException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final boolean outcomeUnknown;

  SupermetricsException(String message, @Nullable Throwable cause, boolean outcomeUnknown) {
    super(message, cause);
    this.outcomeUnknown = outcomeUnknown;
  }

  /** Returns whether this was a write that may have taken effect. Check before you repeat it. */
  public final boolean isOutcomeUnknown() {
    return outcomeUnknown;
  }

  /** Returns the offset from which a walk that this ended can resume and skip nothing, or null. */
  public @Nullable Integer getResumeOffset() {
    // The pager notes the offset in a suppressed exception, so that the failure keeps its type. If
    // one walk ran inside another's page request, the last note is the outer walk's.
    Integer offset = null;
    for (Throwable note : getSuppressed()) {
      if (note instanceof PageSequenceException sequence) {
        offset = sequence.getResumeOffset();
      }
    }
    return offset;
  }

  @Override
  public final String getMessage() {
    Integer offset = getResumeOffset();
    return Objects.requireNonNullElse(super.getMessage(), "")
        + (outcomeUnknown ? " The outcome is unknown: check before you repeat this call." : "")
        + (offset == null ? "" : " Resume from offset " + offset + ".");
  }

  /**
   * Returns whether the same call may safely be made again, and might then succeed. It is never
   * true for a write whose outcome is unknown. Give it to a circuit breaker or a retry policy.
   */
  public final boolean isRetryable() {
    return !outcomeUnknown && mayPass();
  }

  /** Returns whether the cause of this failure can go away by itself. */
  boolean mayPass() {
    return false;
  }
}
