package io.dslogins.internal.reply;

import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import io.dslogins.error.MalformedReplyException;
import io.dslogins.error.TransportException;
import java.io.IOException;
import java.lang.reflect.Type;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The second, slower reading of a reply that is neither an error nor a clean model. Jackson's
 * exceptions quote the body, which may hold secrets, so none is kept as a cause.
 *
 * @param mayBeCut whether only the closing of the connection marked the end of the body
 * @param leaveOut whether unreadable items may be left out
 */
public record CloseReading(Reply reply, ErrorReplies errors, boolean mayBeCut, boolean leaveOut) {
  /** A reply's value, and the faults of the items that it leaves out. */
  public record Result(@Nullable Object value, List<MalformedReplyException> unreadable) {}

  /** Reads the reply, or throws what is wrong with it. */
  public Result as(Type type) throws IOException {
    Expectation expected = errors.expected();
    String text = reply.status() == 204 ? expected.facts().noContentMeans() : reply.text();
    if (expected.declaresNoBody(reply.status()) || (type == void.class && text.isBlank())) {
      return new Result(null, List.of());
    }
    boolean totalIsZero = ("" + reply.fields().first("/meta/paginate/total")).matches("0(\\.0*)?");
    JsonParser parser = JsonReader.FACTORY.createParser(text);
    JsonReader reader = new JsonReader(parser, text, totalIsZero, expected.allowsNullItems());
    try {
      Object value = readWhole(parser, reader, type);
      var faults = reader.unreadable.stream().map(this::faultOf).toList();
      if (!leaveOut && !faults.isEmpty()) {
        throw faults.get(0);
      }
      return new Result(value, faults);
    } catch (IOException e) {
      boolean isAtEnd = parser.currentLocation().getCharOffset() >= text.length();
      if (mayBeCut
          && e instanceof JsonParseException
          && isAtEnd
          && !parser.getParsingContext().inRoot()) {
        String message = expected.operation() + " got no whole reply: the body was cut short.";
        throw new TransportException(message, null, expected.isWrite());
      }
      throw errors.malformed(reply, explain(e) + reader.placeOfFault(), "");
    } finally {
      parser.close();
    }
  }

  private @Nullable Object readWhole(JsonParser parser, JsonReader reader, Type type)
      throws IOException {
    ReadFault.require(parser.nextToken() != null, "the body is empty");
    Object value = reader.read(type == void.class ? Object.class : type, JsonReader.Place.ROOT);
    ReadFault.require(value != null || type == void.class, "the body is null");
    try {
      if (parser.nextToken() == null && reply.isInCharset()) {
        return type == void.class ? null : value;
      }
    } catch (JsonParseException garbage) {
      // This is the same fault as a second value.
    }
    throw new ReadFault("there is trailing garbage after the JSON");
  }

  private MalformedReplyException faultOf(JsonReader.Unreadable item) {
    String id = new BodyFields(item.json()).first("/" + Pattern.quote(item.idProperty()));
    String fault = (id == null ? "an item" : "the item " + id) + " cannot be read: " + item.fault();
    String remedy =
        leaveOut ? " It was left out." : " Set onUnreadableItem to leave such items out.";
    return errors.malformed(reply, fault, remedy);
  }

  private String explain(IOException e) {
    if (!reply.isInCharset()) {
      return "the body is not " + Reply.charsetOf(reply.headers());
    } else if (e instanceof ReadFault) {
      return String.valueOf(e.getMessage());
    } else if (e instanceof StreamConstraintsException) {
      return "the JSON is nested past %s levels, or has an overlong number or name"
          .formatted(JsonReader.DEEPEST);
    }
    boolean isMarkup = reply.text().stripLeading().startsWith("<");
    return isMarkup ? "the body is HTML or XML, not JSON" : "the body is not valid JSON";
  }
}
