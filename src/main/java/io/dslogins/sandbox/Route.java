package io.dslogins.sandbox;

import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;

/** One operation that the sandbox serves. */
record Route(
    String operation,
    String method,
    Pattern path,
    String permission,
    Function<Input, Reply> action) {
  static final String ID = "[A-Za-z0-9_-]{1,50}";

  /** A request, with the ID from its path if it has one. */
  record Input(String id, Map<String, String> query, String body) {}

  /** A reply; {@code body} is its JSON but for the request ID. */
  record Reply(int status, Map<String, ?> meta, Map<String, ?> body) {
    static Reply data(int status, Object data) {
      return new Reply(status, Map.of(), Map.of("data", data));
    }

    static Reply error(int status, String code, String message) {
      return new Reply(status, Map.of(), Map.of("error", Map.of("code", code, "message", message)));
    }
  }

  /** Ends an action with an error reply. */
  static final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1L;

    final transient Reply reply;

    Refusal(int status, String code, String message) {
      super(message);
      reply = Reply.error(status, code, message);
    }
  }

  /** Takes a line such as {@code GET /ds/login/{id}}. */
  static Route of(String operation, String line, String permission, Function<Input, Reply> action) {
    int space = line.indexOf(' ');
    String path = line.substring(space + 1).replace("{id}", "(" + ID + ")");
    return new Route(
        operation, line.substring(0, space), Pattern.compile(path), permission, action);
  }
}
