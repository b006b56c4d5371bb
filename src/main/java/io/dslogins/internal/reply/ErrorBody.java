package io.dslogins.internal.reply;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/** What a body says of a failure: in the API's two shapes, as a list of errors, or by RFC 9457. */
record ErrorBody(JsonNode root) {
  /** A success may come in an array of one, and so may the error that it holds. */
  static ErrorBody of(Reply reply) {
    JsonNode tree = reply.tree();
    boolean isWrapped = reply.status() < 300 && tree.isArray() && tree.size() == 1;
    return new ErrorBody(isWrapped ? tree.get(0) : tree);
  }

  /** Returns whether a success holds an error, which is no property that the spec declares. */
  boolean holdsError(ExpectedReply expected) {
    return Stream.of("error", "errors")
        .anyMatch(key -> !expected.declares(key) && saysSomething(root.path(key)));
  }

  @Nullable String code() {
    return firstText(error().path("code"), root.path("error"));
  }

  @Nullable String message() {
    // A plain text under "error" is the code, so only one in a list is a message.
    JsonNode listed = error().equals(root.path("error")) ? root.path("message") : error();
    return firstText(error().path("message"), listed, root.path("message"), root.path("title"));
  }

  @Nullable String description() {
    return firstText(error().path("description"), root.path("description"), root.path("detail"));
  }

  @Nullable String requestId() {
    return firstText(root.at("/meta/request_id"));
  }

  private JsonNode error() {
    JsonNode error = root.path(saysSomething(root.path("error")) ? "error" : "errors");
    return error.isArray() ? error.path(0) : error;
  }

  private static boolean saysSomething(JsonNode node) {
    return switch (node.getNodeType()) {
      case OBJECT, ARRAY ->
          StreamSupport.stream(node.spliterator(), false).anyMatch(ErrorBody::saysSomething);
      case NUMBER -> node.decimalValue().signum() != 0;
      case STRING -> !node.textValue().isEmpty();
      default -> node.booleanValue();
    };
  }

  private static @Nullable String firstText(JsonNode... nodes) {
    return Stream.of(nodes)
        .filter(each -> (each.isTextual() || each.isNumber()) && !each.asText().isEmpty())
        .map(JsonNode::asText)
        .findFirst()
        .orElse(null);
  }
}
