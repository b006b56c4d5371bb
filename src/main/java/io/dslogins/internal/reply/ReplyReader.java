package io.dslogins.internal.reply;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.dslogins.error.MalformedReplyException;
import io.dslogins.error.TransportException;
import io.dslogins.internal.json.Gap;
import io.dslogins.internal.json.Json;
import io.dslogins.internal.json.JsonNormalizer;
import io.dslogins.internal.json.JsonReadException;
import io.dslogins.internal.json.PartialList;
import io.dslogins.internal.json.Property;
import io.dslogins.internal.json.TreeBinder;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Reads a reply that is no error: directly if it fits its type, or else as a normalized tree.
 *
 * @param leftOut collects the fault of each list item that is left out. If it is null, such an item
 *     throws.
 */
public record ReplyReader(
    Reply reply, ReplyContext context, @Nullable List<MalformedReplyException> leftOut) {
  public @Nullable Object read(Type returned) {
    try {
      return bind(returned);
    } catch (JsonReadException fault) {
      if (fault.endsEarly && reply.mayBeCut()) {
        String message = context.call().get() + " got no whole reply: the body was cut short.";
        throw new TransportException(message, null, context.isWrite());
      }
      throw context.malformed(reply, "").apply(fault.describeAt(""));
    }
  }

  private @Nullable Object bind(Type returned) throws JsonReadException {
    ExpectedReply expected = context.expected();
    String text = reply.status() == 204 ? expected.facts().noContentMeans() : reply.text();
    if (expected.declaresNoBody(reply.status()) || (returned == void.class && text.isBlank())) {
      return null;
    } else if (!reply.isInCharset()) {
      // A body that was cut may end inside a character, and then the cut is the fault to report.
      if (reply.mayBeCut()) {
        JsonText.parse(text);
      }
      throw new JsonReadException("the body is not " + Reply.charsetOf(reply.headers()));
    } else if (returned == void.class) {
      JsonText.parse(text);
      return null;
    }
    JavaType type = Json.MAPPER.constructType(returned);
    Object clean = Property.allOf(type).isEmpty() ? null : bindIfClean(text, type);
    if (clean != null) {
      return clean;
    }
    JsonNode tree = JsonText.parse(text);
    List<String> dataPath = List.of(expected.facts().dataPath());
    Object value =
        tree.isNull() ? null : bindTree(JsonNormalizer.normalize(tree, type, dataPath), type);
    if (value == null) {
      throw new JsonReadException("the body is null");
    }
    return value;
  }

  private static @Nullable Object bindIfClean(String text, JavaType type) {
    try {
      return Json.MAPPER.readValue(text, type);
    } catch (JsonProcessingException | IllegalArgumentException odd) {
      return null;
    }
  }

  private @Nullable Object bindTree(JsonNode tree, JavaType type) throws JsonReadException {
    if (type.hasRawClass(List.class) && tree.isArray()) {
      return bindItems(tree, type.getContentType(), "");
    }
    try {
      return TreeBinder.bind(tree, type);
    } catch (JsonReadException fault) {
      JavaType data = type;
      JsonPointer at = JsonPointer.empty();
      for (String name : context.expected().facts().dataPath()) {
        data = Property.named(name, data).orElseThrow(() -> fault).type();
        at = at.appendProperty(name);
      }
      if (!data.hasRawClass(List.class) || !tree.at(at).isArray()) {
        throw fault;
      }
      List<?> items = bindItems(tree.at(at), data.getContentType(), at.toString());
      ((ObjectNode) tree.at(at.head())).putPOJO(at.last().getMatchingProperty(), items);
      return TreeBinder.bind(tree, type);
    }
  }

  private List<?> bindItems(JsonNode list, JavaType type, String pointer) {
    List<@Nullable Object> entries = new ArrayList<>();
    Function<String, MalformedReplyException> malformed = null;
    for (JsonNode item : list) {
      try {
        entries.add(bindItem(item, type));
      } catch (JsonReadException fault) {
        String where = pointer + "/" + entries.size();
        String what = nameOf(item, type) + " cannot be read: " + fault.describeAt(where);
        if (leftOut == null) {
          throw context
              .malformed(reply, " Set onUnreadableItem to leave such items out.")
              .apply(what);
        }
        malformed = malformed == null ? context.malformed(reply, " It was left out.") : malformed;
        MalformedReplyException told = malformed.apply(what);
        leftOut.add(told);
        entries.add(new Gap(UUID.nameUUIDFromBytes(item.toString().getBytes(UTF_8)), told));
      }
    }
    return leftOut == null || leftOut.isEmpty() ? entries : new PartialList<>(entries);
  }

  private @Nullable Object bindItem(JsonNode item, JavaType type) throws JsonReadException {
    Object value = TreeBinder.bind(item, type);
    if (value == null && !context.expected().allowsNullItems()) {
      throw new JsonReadException("the list holds a null");
    }
    return value;
  }

  private static String nameOf(JsonNode item, JavaType type) {
    return Property.allOf(type).stream()
        .filter(Property::isNamedLikeId)
        .findFirst()
        .map(id -> item.path(id.name()).asText(""))
        .filter(id -> !id.isEmpty())
        .map(id -> "the item " + id)
        .orElse("an item");
  }
}
