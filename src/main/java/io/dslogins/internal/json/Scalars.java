package io.dslogins.internal.json;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.module.SimpleModule;
import java.io.IOException;
import java.math.BigDecimal;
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
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads single values in every spelling whose meaning is clear, and writes them in one. */
public final class Scalars {
  /** Parsing a number takes time by the square of its digits. */
  private static final int LONGEST = 1000;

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

  private Scalars() {}

  static SimpleModule module() {
    SimpleModule module = new SimpleModule("scalars");
    read(module, Boolean.class, Scalars::flag);
    read(module, Integer.class, text -> new BigDecimal(text).intValueExact());
    read(module, Long.class, text -> new BigDecimal(text).longValueExact());

    read(module, LocalDate.class, LocalDate::parse);
    read(module, OffsetDateTime.class, text -> OffsetDateTime.from(time(text)));
    read(module, Instant.class, text -> OffsetDateTime.from(time(text)).toInstant());
    return module.addSerializer(Temporal.class, new TimeWriter());
  }

  /** Returns a single value as the API spells it. */
  public static String text(Object value) {
    if (value instanceof OffsetDateTime time) {
      return DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(time);
    }
    return value instanceof BigDecimal number ? number.toPlainString() : value.toString();
  }

  private static final class TimeWriter extends JsonSerializer<Temporal> {
    @Override
    public void serialize(Temporal time, JsonGenerator out, SerializerProvider provider)
        throws IOException {
      out.writeString(text(time));
    }
  }

  private static <T> void read(SimpleModule module, Class<T> type, Function<String, T> parse) {
    module.addDeserializer(
        type,
        new JsonDeserializer<T>() {
          @Override
          public @Nullable T deserialize(JsonParser parser, DeserializationContext context)
              throws IOException {
            String text = parser.getText().strip();
            if (text.isEmpty()
                || (Temporal.class.isAssignableFrom(type) && isNoTime(parser, text))) {
              return null;
            }
            try {
              if (text.length() <= LONGEST) {
                return parse.apply(text);
              }
            } catch (DateTimeParseException | ArithmeticException | IllegalArgumentException e) {
              // Its message would quote the value, which may be a secret.
            } catch (DateTimeException e) {
              throw JsonFaults.refusal(parser, "the time has no offset");
            }
            return context.reportInputMismatch(type, "The value cannot be parsed");
          }
        });
  }

  /** PHP also writes false or [] for a time that is absent. */
  private static boolean isNoTime(JsonParser parser, String text) throws IOException {
    return parser.hasToken(JsonToken.START_ARRAY)
        ? parser.nextToken() == JsonToken.END_ARRAY
        : parser.hasToken(JsonToken.VALUE_FALSE) || ZERO_DATE.matcher(text).matches();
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
}
