package io.dslogins.internal.reply;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A reply in memory, with its body as text.
 *
 * @param isInCharset whether the text is exact, with no byte replaced
 */
public record Reply(
    int status, Map<String, Collection<String>> headers, String text, boolean isInCharset) {
  private static final Pattern CHARSET =
      Pattern.compile("(?i);\\s*charset\\s*=\\s*\"?([a-z0-9][\\w.:-]*)");

  public static Reply of(int status, Map<String, Collection<String>> headers, byte[] bytes) {
    boolean utf16 = bytes.length > 1 && (bytes[0] == (byte) 0xFF || bytes[0] == (byte) 0xFE);
    Charset charset = utf16 ? UTF_16 : charsetOf(headers);
    String text = new String(bytes, charset);
    boolean isInCharset = text.indexOf('\uFFFD') < 0 || isIn(charset, bytes);
    return new Reply(
        status, headers, text.startsWith("\uFEFF") ? text.substring(1) : text, isInCharset);
  }

  /** Returns whether only the closing of the connection marked the end of the body. */
  boolean mayBeCut() {
    return status != 204
        && header(headers, "Content-Length") == null
        && header(headers, "Transfer-Encoding") == null;
  }

  private static boolean isIn(Charset charset, byte[] bytes) {
    try {
      charset.newDecoder().decode(ByteBuffer.wrap(bytes));
      return true;
    } catch (CharacterCodingException e) {
      return false;
    }
  }

  /** A charset that Java does not know is read only as far as all agree, which is ASCII. */
  public static Charset charsetOf(Map<String, Collection<String>> headers) {
    Matcher declared = CHARSET.matcher(Objects.toString(header(headers, "Content-Type"), ""));
    if (!declared.find()) {
      return UTF_8;
    }
    return Charset.isSupported(declared.group(1)) ? Charset.forName(declared.group(1)) : US_ASCII;
  }

  public static @Nullable String header(
      Map<String, ? extends Collection<String>> headers, String name) {
    Collection<String> values = headers.get(name);
    return values == null || values.isEmpty() ? null : values.iterator().next();
  }

  /** Returns an unmodifiable copy whose names ignore case. */
  public static Map<String, List<String>> copy(Map<String, Collection<String>> headers) {
    Map<String, List<String>> copy = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    headers.forEach((name, values) -> copy.put(name, List.copyOf(values)));
    return Collections.unmodifiableMap(copy);
  }

  /** Leaves the body out, as it may hold secrets. */
  @Override
  public String toString() {
    return "HTTP " + status;
  }
}
