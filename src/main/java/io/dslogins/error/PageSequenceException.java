package io.dslogins.error;

import java.util.Objects;

/** The pages do not add up to the whole list, so going on would skip or repeat items. */
public final class PageSequenceException extends SupermetricsException {
  private static final long serialVersionUID = 1L;

  private final int offset;

  public PageSequenceException(String message, int offset) {
    super(message, null, false);
    this.offset = offset;
  }

  @Override
  public Integer getResumeOffset() {
    return Objects.requireNonNullElse(super.getResumeOffset(), offset);
  }
}
