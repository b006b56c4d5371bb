package io.dslogins.workflow;

import io.dslogins.error.InvalidArgumentException;
import java.text.Normalizer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds a person's name or address in text that people typed, as a whole word in any case. */
final class Person {
  private final Pattern word;

  Person(String name) {
    if (plain(name).isEmpty()) {
      throw new InvalidArgumentException("The person's name or address must not be blank.");
    }
    // So ann@example.com is in neither joann@example.com nor d'ann@example.com.
    String before = "(?<![\\w.+@-])(?<!\\w['&%!#$*=?^~])";
    word = Pattern.compile("(?iuU)" + before + Pattern.quote(plain(name)) + "(?![\\w+@-]|\\.\\w)");
  }

  boolean isIn(@Nullable String text) {
    return text != null && word.matcher(plain(text)).find();
  }

  /** Gives one spelling to the spaces, accents and apostrophes that look alike. */
  private static String plain(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFKC)
        .replaceAll("\\p{Cf}", "")
        .replaceAll("[\\u2019\\u02BC]", "'")
        .replaceAll("[\\h\\v]+", " ")
        .strip();
  }
}
