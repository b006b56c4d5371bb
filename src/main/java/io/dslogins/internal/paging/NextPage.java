package io.dslogins.internal.paging;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The way to a page. It is a value, so any later pass can use it, and more than once. */
interface NextPage {
  /**
   * A page that has been checked against the one before it.
   *
   * @param entries what is new in it
   * @param end where the list stands after it
   * @param next null if the list ends here
   */
  record Fetched(List<?> entries, Position end, @Nullable NextPage next) {}

  Fetched fetch(Pass<?> pass);
}
