package io.dslogins.internal.reply;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Makes a server's text safe to show. It takes out a call's tokens and what the spec marks secret,
 * and can keep the rest to a line.
 */
public final class Redactor {
  public static final Redactor NONE = hiding(List.of());

  private static final String MARK = "[redacted]";
  private static final int SHORT_TOKEN = 8;
  private static final int LONGEST_QUOTE = 300;
  private static final Pattern BREAKS =
      Pattern.compile("[\\s\\p{Cc}\\p{Zl}\\p{Zp}\\u202A-\\u202E\\u2066-\\u2069]+");

  /** A character as JSON, a URL or HTML may escape it: in hex, in decimal, or after backslashes. */
  private static final Pattern ESCAPE =
      Pattern.compile("(?i)(?:\\\\{1,4}u00|%|&#x)([0-9a-f]{2});?|&#(\\d{2,3});|\\\\{1,4}([/\"])");

  /**
   * What follows the name of a secret property. This works on JSON that is broken or quoted too.
   * Nothing says where a broken list or object ends, so one hides the rest of the text.
   */
  private static final String VALUE =
      "\\\\*\"\\s*:\\s*)(?:\\\\*\"((?:[^\"\\\\]++|\\\\.)*+)\"?|[\\[{].*|-?\\d[\\d.eE+-]*)";

  private final Pattern secretProperty;
  private final List<String> secrets;

  private Redactor(Pattern secretProperty, List<String> secrets) {
    this.secretProperty = secretProperty;
    this.secrets = secrets;
  }

  /** Returns a redactor that hides the values of the properties with these names. */
  public static Redactor hiding(List<String> properties) {
    String names = properties.stream().map(name -> "|" + Pattern.quote(name)).collect(joining());
    return new Redactor(Pattern.compile("(?s)(\"(?:(?!)" + names + ")" + VALUE), List.of());
  }

  /** Returns a redactor that knows these secrets too, such as a token. */
  public Redactor with(List<String> more) {
    Stream<String> all = Stream.concat(secrets.stream(), more.stream());
    return new Redactor(secretProperty, all.filter(each -> !each.isEmpty()).distinct().toList());
  }

  /** Returns a redactor that knows the secrets in this body, which its words may repeat. */
  Redactor withSecretsOf(String body) {
    Stream<String> values = secretProperty.matcher(body).results().map(found -> found.group(2));
    return with(values.filter(Objects::nonNull).map(it -> it.replace("\\/", "/")).toList());
  }

  /** Redacts a text that may hold JSON. */
  public String redactBody(String body) {
    return redact(secretProperty.matcher(body).replaceAll("$1\"" + MARK + "\""));
  }

  public String redact(String text) {
    String result = withoutSecrets(text);
    String unescaped = unescaped(result);
    String redacted = withoutSecrets(unescaped);
    return redacted.equals(unescaped) ? result : redacted;
  }

  private String withoutSecrets(String text) {
    String result = text;
    for (String secret : secrets) {
      result = without(secret, result);
    }
    return result;
  }

  private static String without(String token, String text) {
    // A test key such as "k" must not be cut out of every word.
    return token.length() < SHORT_TOKEN && text.contains(token)
        ? text.replaceAll("(?<![\\w-])" + Pattern.quote(token) + "(?![\\w-])", MARK)
        : text.replace(token, MARK);
  }

  /** Undoes only the escapes of the secrets' characters, so that JSON stays JSON. */
  private String unescaped(String text) {
    return ESCAPE
        .matcher(text)
        .replaceAll(
            escape -> {
              String character = characterOf(escape);
              boolean isOfSecret = secrets.stream().anyMatch(each -> each.contains(character));
              return Matcher.quoteReplacement(isOfSecret ? character : escape.group());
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
    String result = redactBody(text);
    // An encoder may write each character that is no letter or digit as six.
    int longest =
        secrets.stream()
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
