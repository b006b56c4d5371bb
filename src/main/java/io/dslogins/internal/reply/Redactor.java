package io.dslogins.internal.reply;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.URLEncoder;
import java.nio.charset.Charset;
import java.util.List;
import java.util.function.UnaryOperator;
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

  /** Each token as it is, and as JSON and a URL may spell it. */
  private final List<String> spellings;

  private Redactor(List<String> spellings) {
    this.spellings = spellings;
  }

  /** Returns a redactor that knows this token too. */
  public Redactor with(String token) {
    Stream<String> more =
        Stream.of(token, token.replace("/", "\\/"), URLEncoder.encode(token, UTF_8));
    return new Redactor(
        Stream.concat(spellings.stream(), more)
            .filter(each -> !each.isEmpty())
            .distinct()
            .toList());
  }

  public String redact(String text) {
    String result = text;
    for (String secret : spellings) {
      if (result.contains(secret)) {
        // A test key such as "k" must not be cut out of every word.
        result =
            secret.length() < SHORT_TOKEN
                ? result.replaceAll("(?<![\\w-])" + Pattern.quote(secret) + "(?![\\w-])", MARK)
                : result.replace(secret, MARK);
      }
    }
    return result;
  }

  /** Redacts a body. One that holds no token comes back as it is. */
  public byte[] redact(byte[] body, Charset charset) {
    return changed(body, charset, this::redact);
  }

  public byte[] redactCut(byte[] body, Charset charset) {
    return changed(body, charset, this::redactCut);
  }

  private static byte[] changed(byte[] body, Charset declared, UnaryOperator<String> change) {
    // Java can only decode some charsets, and Latin-1 gives back any bytes as they came.
    Charset charset = declared.canEncode() ? declared : ISO_8859_1;
    String text = new String(body, charset);
    String result = change.apply(text);
    return result.equals(text) ? body : result.getBytes(charset);
  }

  /** Redacts the start of a longer text, whose end may fall in the middle of a token. */
  public String redactCut(String text) {
    String result = redact(text);
    int longest = spellings.stream().mapToInt(String::length).max().orElse(0);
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
