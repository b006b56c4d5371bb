package io.dslogins.internal.request;

import io.dslogins.error.InvalidArgumentException;
import io.dslogins.error.MalformedReplyException;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Checks on arguments, keys and headers. No message quotes the value. */
public final class Checks {
  /** Its own type lets Spring explain it in terms of properties. */
  public static final class MissingKeyException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    MissingKeyException(String message) {
      super(message);
    }
  }

  /** Also what a copy from a web page or a file brings along unseen. */
  private static final Pattern PADDING =
      Pattern.compile("^[\\h\\v\\u200B\\uFEFF]+|[\\h\\v\\u200B\\uFEFF]+$");

  private static final Pattern HEADER_NAME = Pattern.compile("[\\w!#$%&'*+.^`|~-]+");

  private Checks() {}

  public static void require(boolean condition, String message) {
    if (!condition) {
      throw new IllegalArgumentException(message);
    }
  }

  /** Checks an argument of a call, where {@link #require} checks a setting. */
  public static void argument(boolean condition, String message) {
    if (!condition) {
      throw new InvalidArgumentException(message);
    }
  }

  /** Blames the API for an ID that it gave, and that our checks then refused. */
  public static MalformedReplyException faultOfReply(InvalidArgumentException badId) {
    return new MalformedReplyException(
        "The API gave an ID that it does not take. " + badId.getMessage(), null, false);
  }

  /** Returns a key or token with the whitespace around it trimmed. */
  public static String key(@Nullable String given, String ifMissing) {
    String key = given == null ? "" : PADDING.matcher(given).replaceAll("");
    if (key.isEmpty()) {
      throw new MissingKeyException(ifMissing);
    }
    require(
        !isInQuotes(key),
        "The API key or token is in quotes, as an env file may leave it; take them off.");
    require(
        isAsciiFrom('!', key),
        "The API key or token holds a space, a control character or a character outside ASCII;"
            + " copy it again, without \"Bearer\".");
    return key;
  }

  public static void header(String name, @Nullable String value) {
    require(
        HEADER_NAME.matcher(name).matches(),
        "A header's name is empty, or holds a space, a control character or a separator.");
    // HTTP would trim the spaces, and HttpClient would send other characters as "?".
    if (value == null || !isAsciiFrom(' ', value) || value.startsWith(" ") || value.endsWith(" ")) {
      throw new IllegalArgumentException(
          "The header %s needs a value in ASCII, with no control character and no space at either end."
              .formatted(name));
    }
  }

  /** Checks a header that the user wants sent with every request. */
  public static void usersHeader(String name, @Nullable String value) {
    header(name, value);
    require(
        !name.matches("(?i)authorization|host|content-length|transfer-encoding"),
        "The client sets the header " + name + " itself.");
  }

  static boolean isInQuotes(String text) {
    return text.matches("\".*\"|'.*'");
  }

  private static boolean isAsciiFrom(char lowest, String text) {
    return text.chars().allMatch(each -> each >= lowest && each <= '~');
  }
}
