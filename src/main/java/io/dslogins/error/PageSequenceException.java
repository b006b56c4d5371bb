package io.dslogins.error;

import java.util.Objects;

/**
 * The pages do not add up to the whole list, so going on would skip or repeat items.
 *
 * <ul>
 *   <li>The server ignores the offset, repeats a cursor, runs out of items before its total, or
 *       goes past its total.
 *   <li>The list goes on past the operation's highest offset. {@code toList()} throws as soon as
 *       the total shows it.
 *   <li>The list moved: the total changes, or an item of the page before comes again, or for {@code
 *       toList()} an ID of any earlier page.
 * </ul>
 */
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
