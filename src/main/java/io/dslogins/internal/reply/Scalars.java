package io.dslogins.internal.reply;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.DateTimeParseException;
import java.time.format.ResolverStyle;
import java.time.temporal.Temporal;
import java.time.temporal.TemporalAccessor;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads single values in every spelling whose meaning is clear. */
final class Scalars {
  /** What PHP, MySQL, Go and .NET write for "no time". */
  private static final Pattern ZERO_DATE =
      Pattern.compile("(0000-00-00|-0001-11-30|0001-01-01)([T ]00:00.*)?");

  /** The offset may be Z, +00, +0000 or +00:00. */
  private static final DateTimeFormatter TIME =
      new DateTimeFormatterBuilder()
          .parseCaseInsensitive()
          .append(DateTimeFormatter.ISO_LOCAL_DATE_TIME)
          .appendPattern("[XXX][XX][X]")
          .toFormatter(Locale.ROOT)
          .withResolverStyle(ResolverStyle.STRICT);

  private static final Map<Class<?>, Function<String, Object>> PARSERS =
      Map.of(
          Boolean.class,
          Scalars::flag,
          Integer.class,
          text -> new BigDecimal(text).intValueExact(),
          Long.class,
          text -> new BigDecimal(text).longValueExact(),
          BigInteger.class,
          Scalars::wholeNumber,
          BigDecimal.class,
          BigDecimal::new,
          LocalDate.class,
          LocalDate::parse,
          OffsetDateTime.class,
          text -> OffsetDateTime.from(time(text)),
          Instant.class,
          text -> OffsetDateTime.from(time(text)).toInstant());

  private Scalars() {}

  static boolean reads(Class<?> type) {
    return type == String.class || PARSERS.containsKey(type);
  }

  static @Nullable Object read(JsonParser parser, Class<?> type) throws IOException {
    JsonToken token = parser.currentToken();
    // A number is taken as text too, digit for digit, because some IDs come that way.
    if (token.isStructStart() || (token.isBoolean() && type != Boolean.class)) {
      throw new ReadFault(
          "the value is not "
              + (type == String.class ? "text" : "a valid " + type.getSimpleName()));
    }
    String text = parser.getText();
    boolean isTime = Temporal.class.isAssignableFrom(type);
    if (type == String.class) {
      return text;
    } else if (text.isBlank() || (isTime && ZERO_DATE.matcher(text).matches())) {
      return null;
    }
    try {
      // Parsing a number takes time by the square of its length.
      return requireNonNull(PARSERS.get(type)).apply(text.length() > 1000 ? "" : text.strip());
    } catch (DateTimeParseException e) {
      throw new ReadFault("the time \"" + text + "\" is unreadable");
    } catch (DateTimeException e) {
      throw new ReadFault("the time has no offset, so \"" + text + "\" is unreadable");
    } catch (ArithmeticException | IllegalArgumentException e) {
      throw new ReadFault("the value is not a valid " + type.getSimpleName());
    }
  }

  private static TemporalAccessor time(String text) {
    return TIME.parse(text.indexOf(' ') == 10 ? text.replaceFirst(" ", "T") : text);
  }

  private static Boolean flag(String text) {
    return switch (text.toLowerCase(Locale.ROOT)) {
      case "true", "1" -> true;
      case "false", "0" -> false;
      default -> throw new IllegalArgumentException();
    };
  }

  private static BigInteger wholeNumber(String text) {
    BigDecimal number = new BigDecimal(text);
    if (Math.abs((long) number.scale()) > 1000) {
      throw new ArithmeticException();
    }
    return number.toBigIntegerExact();
  }
}
