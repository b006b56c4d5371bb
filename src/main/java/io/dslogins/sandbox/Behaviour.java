package io.dslogins.sandbox;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.dslogins.internal.json.Json;
import java.util.Map;

/** What the sandbox does for one operation, once the key and the parameters have passed. */
interface Behaviour {
  /**
   * A request.
   *
   * @param id the last value in its path, or "" if there is none
   * @param query the query's values, with the spec's defaults for those that were left out
   */
  record Input(String id, Map<String, String> query, String body) {}

  /** A reply. One that is an envelope gets a request ID, and any other is sent as it is. */
  record Answer(int status, JsonNode json, boolean isEnvelope) {
    static final ObjectMapper JSON = Json.MAPPER;

    static Answer data(int status, Object data) {
      return of(status, Map.of("data", data));
    }

    static Answer error(int status, String code, String message) {
      return of(status, Map.of("error", Map.of("code", code, "message", message)));
    }

    static Answer of(int status, Map<String, ?> envelope) {
      return new Answer(status, JSON.valueToTree(envelope), true);
    }
  }

  /** Ends a behaviour with an error reply. */
  final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1L;

    final transient Answer answer;

    Refusal(int status, String code, String message) {
      super(message);
      answer = Answer.error(status, code, message);
    }
  }

  Answer answer(Input input);
}
