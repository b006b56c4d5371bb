package io.dslogins.internal;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.ObjectReader;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.module.SimpleModule;
import feign.RequestTemplate;
import feign.codec.EncodeException;
import java.io.IOException;
import java.lang.reflect.Type;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.DateTimeParseException;
import java.time.format.ResolverStyle;
import java.util.Locale;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The client's own mapper. An application's Jackson settings and modules never reach it. */
public final class Json {
  /** A fault in a reply, in words that quote no secret. */
  static final class Fault extends IOException {
    private static final long serialVersionUID = 1L;

    Fault(String message) {
      super(message);
    }
  }

  static final int DEEPEST = 200;

  /** The offset may be Z, +00, +0000 or +00:00. A time with none is ambiguous, so a fault. */
  private static final DateTimeFormatter TIME =
      new DateTimeFormatterBuilder()
          .parseCaseInsensitive()
          .append(DateTimeFormatter.ISO_LOCAL_DATE_TIME)
          .appendPattern("[XXX][XX][X]")
          .toFormatter(Locale.ROOT)
          .withResolverStyle(ResolverStyle.STRICT);

  static final ObjectMapper MAPPER = newMapper();

  private Json() {}

  /** Returns a mapper that reads and writes the models as the API does. */
  public static ObjectMapper newMapper() {
    SimpleModule module = new SimpleModule();
    module.setDeserializers(new ModelDeserializer.Finder());
    module.addDeserializer(
        String.class,
        new JsonDeserializer<>() {
          @Override
          public String deserialize(JsonParser parser, DeserializationContext context)
              throws IOException {
            return text(parser);
          }
        });
    addTime(module, OffsetDateTime.class, text -> OffsetDateTime.parse(text, TIME));
    addTime(module, LocalDate.class, LocalDate::parse);
    // The body's size is limited already, so a string's need not be.
    StreamReadConstraints limits =
        StreamReadConstraints.builder()
            .maxNestingDepth(DEEPEST)
            .maxStringLength(Integer.MAX_VALUE)
            .build();
    return JsonMapper.builder(JsonFactory.builder().streamReadConstraints(limits).build())
        .addModule(module)
        .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
        .disable(
            DeserializationFeature.ACCEPT_FLOAT_AS_INT,
            DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
        .build();
  }

  static ObjectReader readerFor(Type type) {
    return MAPPER.readerFor(MAPPER.constructType(type));
  }

  static void encode(Object body, Type type, RequestTemplate request) {
    try {
      request.body(MAPPER.writeValueAsBytes(body), StandardCharsets.UTF_8);
    } catch (JsonProcessingException e) {
      throw new EncodeException(e.getOriginalMessage(), e);
    }
  }

  /** Takes a number as text too, digit for digit: some IDs come that way. */
  private static String text(JsonParser parser) throws IOException {
    if (!parser.hasToken(JsonToken.VALUE_STRING) && !parser.currentToken().isNumeric()) {
      throw new Fault("the value is not text");
    }
    return parser.getText();
  }

  private static <T> void addTime(SimpleModule module, Class<T> type, Function<String, T> parse) {
    module.addSerializer(
        type,
        new JsonSerializer<>() {
          @Override
          public void serialize(T value, JsonGenerator out, SerializerProvider provider)
              throws IOException {
            out.writeString(Operation.text(value));
          }
        });
    module.addDeserializer(
        type,
        new JsonDeserializer<>() {
          @Override
          public @Nullable T deserialize(JsonParser parser, DeserializationContext context)
              throws IOException {
            String text = text(parser);
            try {
              return text.isEmpty() ? null : parse.apply(text);
            } catch (DateTimeParseException e) {
              throw new Fault("the time \"" + text + "\" is unreadable");
            }
          }
        });
  }
}
