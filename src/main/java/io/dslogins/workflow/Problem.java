package io.dslogins.workflow;

import io.dslogins.Listing;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A reason why a job is not done, or is not sure to be.
 *
 * @param id the login or link that it is about, if it is about one
 */
public record Problem(Kind kind, @Nullable String id, @Nullable Exception cause) {
  /** What is wrong. */
  public enum Kind {
    /** The listing of logins is not complete, so the job may have missed some. */
    LOGINS_INCOMPLETE,
    /** The same for the links. It has a cause if they could not be listed at all. */
    LINKS_INCOMPLETE,
    /** The login is live, or could not be checked. */
    NOT_REVOKED,
    /** The link may still be open. */
    NOT_CLOSED,
    /** The job stopped before this login or link, as the last failure would have come again. */
    NOT_TRIED
  }

  /** Returns a listing's items, and notes a problem if they are not all. */
  static <T> List<T> itemsOf(Listing<T> listing, Kind ifIncomplete, List<Problem> problems) {
    if (!listing.isComplete()) {
      problems.add(new Problem(ifIncomplete, null, null));
    }
    return listing.getItems();
  }

  /** An ID or a message may be anyone's text, and must not be able to forge a line of a log. */
  static String oneLine(String text) {
    return text.replaceAll("[\\p{C}\\p{Zl}\\p{Zp}]", " ");
  }

  @Override
  public String toString() {
    String why = cause == null ? "" : ": " + cause.getMessage();
    return oneLine(kind + (id == null ? "" : " " + id) + why);
  }
}
