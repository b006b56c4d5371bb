package io.dslogins.error;

/**
 * A list is not whole, so going on would skip or repeat items.
 *
 * <ul>
 *   <li>The API may have held back some logins or links.
 *   <li>The list moved: a page does not start with the last item of the page before, the total
 *       changes, or an item comes again.
 *   <li>The server ignores the offset, repeats a cursor, runs out of items before its total, or
 *       goes past its total.
 *   <li>The list goes on past the operation's highest offset. {@code toList()} throws as soon as
 *       the total shows it.
 * </ul>
 */
public final class PageSequenceException extends SupermetricsException {
  private static final long serialVersionUID = 1L;

  public PageSequenceException(String message) {
    super(message, null, false);
  }
}
