package io.dslogins.internal.reply;


import java.io.IOException;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Makes a server's text safe to show: takes a call's tokens out of it, and keeps it to a line. */
public final class Redactor {
  public static final Redactor NONE = new Redactor(List.of());

  private static final String MARK = "[redacted]";
  private static final int SHORT_TOKEN = 8;
  private static final int LONGEST_QUOTE = 300;
  private static final Pattern BREAKS =
      Pattern.compile("[\\s\\p{Cc}\\p{Zl}\\p{Zp}\\u202A-\\u202E\\u2066-\\u2069]+");

  /** A character as JSON, a URL or HTML may escape it: in hex, in decimal, or after backslashes. */
  private static final Pattern ESCAPE =
      Pattern.compile("(?i)(?:\\\\{1,4}u00|%|&#x)([0-9a-f]{2});?|&#(\\d{2,3});|\\\\{1,4}([/\"])");

  private final List<String> tokens;

  private Redactor(List<String> tokens) {
    this.tokens = tokens;
  }

  /** Returns a redactor that knows this token too. */
  public Redactor with(String token) {
    return new Redactor(Stream.concat(tokens.stream(), Stream.of(token)).distinct().toList());
  }

  public String redact(String text) {
    String result = text;
    for (String token : tokens) {
      result = without(token, result);
      String unescaped = unescaped(result, token);
      String redacted = without(token, unescaped);
      result = redacted.equals(unescaped) ? result : redacted;
    }
    return result;
  }

  private static String without(String token, String text) {
    // A test key such as "k" must not be cut out of every word.
    return token.length() < SHORT_TOKEN && text.contains(token)
        ? text.replaceAll("(?<![\\w-])" + Pattern.quote(token) + "(?![\\w-])", MARK)
        : text.replace(token, MARK);
  }

  /** Undoes only the escapes of this token's characters, so that JSON stays JSON. */
  private static String unescaped(String text, String token) {
    return ESCAPE
        .matcher(text)
        .replaceAll(
            escape -> {
              String character = characterOf(escape);
              return Matcher.quoteReplacement(
                  token.contains(character) ? character : escape.group());
            });
  }

  private static String characterOf(MatchResult escape) {
    if (escape.group(1) != null) {
      return Character.toString(Integer.parseInt(escape.group(1), 16));
    }
    return escape.group(2) == null
        ? escape.group(3)
        : Character.toString(Integer.parseInt(escape.group(2)));
  }

  /** Redacts the start of a longer text, whose end may fall in the middle of a token. */
  public String redactCut(String text) {
    String result = redact(text);
    // An encoder may write each character that is no letter or digit as six.
    int longest =
        tokens.stream()
            .mapToInt(token -> token.length() + 5 * token.replaceAll("\\p{Alnum}", "").length())
            .max()
            .orElse(0);
    return result.substring(0, Math.max(0, result.length() - longest));
  }

  /** Returns text for a message: redacted, on one line, and short. */
  public String quote(String text) {
    String line = BREAKS.matcher(redact(text)).replaceAll(" ").strip();
    return line.codePointCount(0, line.length()) <= LONGEST_QUOTE
        ? line
        : line.substring(0, line.offsetByCodePoints(0, LONGEST_QUOTE)) + "...";
  }

  /** Returns the failure or, if it quotes a token, a copy that does not. */
  public Throwable redact(Throwable failure) {
    for (Throwable link = failure; link != null; link = link.getCause()) {
      if (!redact(link.toString()).equals(link.toString())) {
        IOException copy = new IOException(quote(link.toString()));
        copy.setStackTrace(link.getStackTrace());
        return copy;
      }
    }
    return failure;
  }
}
