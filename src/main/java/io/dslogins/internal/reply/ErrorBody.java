package io.dslogins.internal.reply;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import io.dslogins.internal.json.JsonNormalizer;
import java.io.IOException;
import java.util.Objects;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/** What a body says of a failure: the API's two shapes, RFC 9457, or a list of errors. */
record ErrorBody(JsonNode root) {
  /** A body that is not JSON, or is cut off, says nothing. */
  static ErrorBody of(Reply reply) {
    try (JsonParser parser = JsonText.FIRST_VALUE.createParser(reply.text())) {
      // An error is still worth reading if its JSON is flawed, and no reader can turn this off.
      parser.disable(JsonParser.Feature.STRICT_DUPLICATE_DETECTION);
      JsonNode read = JsonText.FIRST_VALUE.readTree(parser);
      JsonNode tree = read == null ? MissingNode.getInstance() : read;
      return new ErrorBody(reply.status() < 300 ? JsonNormalizer.unwrapped(tree) : tree);
    } catch (IOException | NumberFormatException notJson) {
      return new ErrorBody(MissingNode.getInstance());
    }
  }

  /** Returns the body of a reply that is no success, or is one that holds an error; else null. */
  static @Nullable ErrorBody ifError(Reply reply, ExpectedReply expected) {
    if (reply.status() / 100 != 2) {
      return of(reply);
    }
    // A reply that has neither the word nor an escaped letter needs no tree.
    if (Stream.of("\"error", "\\u006", "\\u007").noneMatch(reply.text()::contains)) {
      return null;
    }
    boolean isListOfItems = expected.allowsList() && reply.text().stripLeading().startsWith("[");
    ErrorBody body = of(reply);
    boolean holdsError =
        Stream.of("error", "errors")
            .anyMatch(key -> !expected.declares(key) && saysSomething(body.root.path(key)));
    return holdsError && !isListOfItems ? body : null;
  }

  @Nullable String code() {
    String code = first(errors().limit(1).map(error -> error.path("code")));
    code = code == null ? first(at("error")) : code;
    boolean isProblem = first(at("title", "detail")) != null;
    code = code == null && isProblem ? first(at("code", "type")) : code;
    return "about:blank".equals(code) ? null : code;
  }

  @Nullable String message() {
    // A plain text under "error" is the code, so only a list's texts are messages.
    Stream<JsonNode> texts = errors().filter(each -> !each.equals(root.path("error")));
    return firstGiven(
        inErrors("message"), inErrors("title"), joined(texts), first(at("message", "title")));
  }

  @Nullable String description() {
    return firstGiven(
        inErrors("description"), inErrors("detail"), first(at("description", "detail")));
  }

  /** Returns the ID in this body, or else the one in its reply's header. */
  @Nullable String requestId(Reply reply) {
    String inBody = first(Stream.of(root.at("/meta/request_id")));
    return inBody == null ? Reply.header(reply.headers(), "X-Request-Id") : inBody;
  }

  private Stream<JsonNode> errors() {
    return at("error", "errors")
        .filter(ErrorBody::saysSomething)
        .flatMap(each -> each.isArray() ? partsOf(each) : Stream.of(each));
  }

  private @Nullable String inErrors(String key) {
    return joined(errors().map(error -> error.path(key)));
  }

  private Stream<JsonNode> at(String... keys) {
    return Stream.of(keys).map(root::path);
  }

  private static boolean saysSomething(JsonNode node) {
    return switch (node.getNodeType()) {
      case OBJECT, ARRAY -> partsOf(node).anyMatch(ErrorBody::saysSomething);
      case NUMBER -> node.decimalValue().signum() != 0;
      case STRING -> !node.textValue().isEmpty();
      default -> node.booleanValue();
    };
  }

  private static Stream<JsonNode> partsOf(JsonNode node) {
    return StreamSupport.stream(node.spliterator(), false);
  }

  private static Stream<String> texts(Stream<JsonNode> nodes) {
    return nodes
        .filter(each -> each.isTextual() || each.isNumber())
        .map(JsonNode::asText)
        .filter(text -> !text.isEmpty());
  }

  private static @Nullable String first(Stream<JsonNode> nodes) {
    return texts(nodes).findFirst().orElse(null);
  }

  private static @Nullable String joined(Stream<JsonNode> nodes) {
    String all = texts(nodes).collect(joining("; "));
    return all.isEmpty() ? null : all;
  }

  private static @Nullable String firstGiven(@Nullable String... texts) {
    return Stream.of(texts).filter(Objects::nonNull).findFirst().orElse(null);
  }
}
