package io.dslogins.internal.reply;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectReader;
import com.fasterxml.jackson.databind.exc.InvalidDefinitionException;
import io.dslogins.error.MalformedReplyException;
import io.dslogins.internal.json.DataReading;
import io.dslogins.internal.json.Gap;
import io.dslogins.internal.json.Json;
import io.dslogins.internal.json.JsonFaults;
import io.dslogins.internal.json.Property;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.lang.reflect.Type;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads one 2xx reply as a value, in one pass, or throws what it stands for. */
public final class ReplyReader implements DataReading {
  private final Reply reply;
  private final ReplyContext context;
  private final @Nullable List<MalformedReplyException> leftOut;
  private @Nullable FailedReply failed;

  /** What the item is called whose fault has ended the reading. */
  private @Nullable String fatalItem;

  /** Takes a list for the faults of the items that are left out. With none, such an item throws. */
  public ReplyReader(
      Reply reply, ReplyContext context, @Nullable List<MalformedReplyException> leftOut) {
    this.reply = reply;
    this.context = context;
    this.leftOut = leftOut;
  }

  public @Nullable Object read(Type type) throws IOException {
    ExpectedReply expected = context.expected();
    if (expected.declaresNoBody(reply.status()) || (type == void.class && reply.text().isBlank())) {
      throwAnyError();
      return null;
    }
    Reader body =
        reply.status() == 204
            ? new StringReader(expected.facts().noContentMeans())
            : reply.reader();
    try (var parser = new CheckingParser(Json.MAPPER.createParser(body))) {
      Object value;
      try {
        value = bind(parser, type == void.class ? JsonNode.class : type);
      } catch (InvalidDefinitionException unreadable) {
        throwAnyError();
        String name = expected.method().getName();
        throw new UnsupportedOperationException(
            name
                + " was answered, but Jackson cannot make its "
                + unreadable.getType().toCanonical()
                + ". Return a class that it can.");
      } catch (IOException | IllegalArgumentException fault) {
        throwAnyError();
        throw failureOf(fault, parser);
      }
      if (parser.mentionsError) {
        throwAnyError();
      }
      return type == void.class ? null : value;
    }
  }

  private Object bind(JsonParser parser, Type type) throws IOException {
    if (parser.nextToken() == null) {
      throw JsonFaults.refusal(parser, "the body is empty");
    }
    ObjectReader reader = Json.MAPPER.readerFor(Json.MAPPER.constructType(type));
    Object value = reader.withAttribute(DataReading.class, this).readValue(parser);
    if (value == null
        || (parser.getLastClearedToken() == JsonToken.VALUE_NULL && type != JsonNode.class)) {
      throw JsonFaults.refusal(parser, "the body is null, or stands for null");
    } else if (parser.nextToken() != null) {
      throw JsonFaults.refusal(parser, "more follows the JSON");
    }
    return value;
  }

  private void throwAnyError() {
    boolean isListOfItems = reply.tree().isArray() && context.expected().allowsList();
    if (!isListOfItems && ErrorBody.of(reply).holdsError(context.expected())) {
      throw failed().toApiException();
    }
  }

  private MalformedReplyException failureOf(Exception fault, JsonParser parser) {
    String what = JsonFaults.describe(fault, parser);
    if (fatalItem != null) {
      return failed().malformed(fatalItem + what, " Set onUnreadableItem to leave such items out.");
    }
    boolean isMarkup = reply.text().stripLeading().startsWith("<");
    return failed().malformed(isMarkup ? "the body is HTML or XML, not JSON" : what, "");
  }

  @Override
  public String dataPointer() {
    return Stream.of(context.expected().facts().dataPath())
        .map(name -> JsonPointer.empty().appendProperty(name).toString())
        .collect(joining());
  }

  @Override
  public boolean allowsNullItems() {
    return context.expected().allowsNullItems();
  }

  @Override
  public boolean statesEmptyList() {
    String next = context.expected().facts().nextCursor();
    boolean isLastPage = !next.isEmpty() && reply.tree().at(next).asText("").isEmpty();
    return reply.tree().at("/meta/paginate/total").asLong(-1) == 0
        || (isLastPage && reply.tree().at(dataPointer()).isNull());
  }

  @Override
  public @Nullable Gap skip(String itemPointer, String fault) {
    JsonNode item = reply.tree().at(itemPointer);
    String subject =
        item.properties().stream()
            .filter(each -> Property.isNamedLikeId(each.getKey()))
            .map(each -> each.getValue().asText(""))
            .findFirst()
            .filter(id -> !id.isEmpty())
            .map(id -> "the item " + id)
            .orElse("an item");
    if (leftOut == null) {
      fatalItem = subject + " cannot be read: ";
      return null;
    }
    var told = failed().malformed(subject + " cannot be read: " + fault, " It was left out.");
    leftOut.add(told);
    return new Gap(UUID.nameUUIDFromBytes(item.toString().getBytes(UTF_8)), told);
  }

  private FailedReply failed() {
    failed = failed == null ? new FailedReply(reply, context) : failed;
    return failed;
  }
}
