package io.dslogins.internal.reply;

import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import io.dslogins.error.MalformedReplyException;
import io.dslogins.error.TransportException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.Type;
import java.nio.charset.CharacterCodingException;
import java.time.Duration;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The second, slower reading of a reply that is not a clean model. Jackson's exceptions quote the
 * body, which may hold secrets, so none is kept as a cause.
 *
 * @param unreadable the faults of the items that the value leaves out
 */
public record CloseReading(@Nullable Object value, List<MalformedReplyException> unreadable) {
  /**
   * Reads a reply, or throws what is wrong with it.
   *
   * @param mayBeCut whether only the closing of the connection marked the end of the body
   * @param leaveOut whether unreadable items may be left out
   */
  public static CloseReading of(
      Reply reply,
      Type type,
      ErrorReplies errors,
      @Nullable Duration retryAfter,
      boolean mayBeCut,
      boolean leaveOut) {
    Expectation expected = errors.expected();
    BodyFields fields = new BodyFields(reply.lossyText());
    if (reply.status() >= 300 || fields.hasError(List.of(expected.facts().declares()))) {
      throw errors.toException(reply, fields, retryAfter);
    }
    String text = reply.status() == 204 ? expected.facts().noContentMeans() : reply.lossyText();
    if (expected.declaresNoBody(reply.status()) || (type == void.class && text.isBlank())) {
      return new CloseReading(null, List.of());
    }
    String total = fields.first("/meta/paginate/total");
    try (JsonParser parser = JsonReader.FACTORY.createParser(text)) {
      JsonReader reader =
          new JsonReader(
              parser,
              text,
              total != null && total.matches("0(\\.0*)?"),
              expected.allowsNullItems());
      try {
        Object value = readWhole(parser, reader, type);
        if (reply.text() == null) {
          throw new CharacterCodingException();
        }
        List<MalformedReplyException> faults =
            reader.unreadable.stream()
                .map(
                    item ->
                        errors.malformed(
                            reply,
                            fields,
                            describe(item, text),
                            leaveOut
                                ? " It was left out."
                                : " Set onUnreadableItem to leave such items out."))
                .toList();
        if (!leaveOut && !faults.isEmpty()) {
          throw faults.get(0);
        }
        return new CloseReading(value, faults);
      } catch (IOException e) {
        if (mayBeCut
            && e instanceof JsonParseException
            && !parser.getParsingContext().inRoot()
            && parser.currentLocation().getCharOffset() >= text.length()) {
          throw new TransportException(
              expected.operation() + " got no whole reply: the body was cut short.",
              null,
              expected.isWrite());
        }
        throw errors.malformed(reply, fields, explain(e, reply) + reader.placeOfFault(), "");
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static @Nullable Object readWhole(JsonParser parser, JsonReader reader, Type type)
      throws IOException {
    if (parser.nextToken() == null) {
      throw new ReadFault("the body is empty");
    }
    Object value = reader.read(type == void.class ? Object.class : type, JsonReader.Place.ROOT);
    if (value == null && type != void.class) {
      throw new ReadFault("the body is null");
    }
    try {
      if (parser.nextToken() == null) {
        return type == void.class ? null : value;
      }
    } catch (JsonParseException garbage) {
      // This is the same fault as a second value.
    }
    throw new ReadFault("there is trailing garbage after the JSON");
  }

  private static String describe(JsonReader.Unreadable item, String text) {
    String id =
        new BodyFields(text.substring(item.start(), item.end()))
            .first("/" + Pattern.quote(item.idProperty()));
    return (id == null ? "an item" : "the item " + id) + " cannot be read: " + item.fault();
  }

  private static String explain(IOException e, Reply reply) {
    if (reply.text() == null) {
      return "the body is not " + Reply.charsetOf(reply.headers());
    } else if (e instanceof ReadFault) {
      return String.valueOf(e.getMessage());
    } else if (e instanceof StreamConstraintsException) {
      return "the JSON is nested past "
          + JsonReader.DEEPEST
          + " levels, or has an overlong number or name";
    }
    return reply.text().stripLeading().startsWith("<")
        ? "the body is HTML or XML, not JSON"
        : "the body is not valid JSON";
  }
}
