package io.dslogins.sandbox;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.POJONode;
import com.fasterxml.jackson.databind.util.RawValue;
import io.dslogins.internal.json.Json;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What the sandbox does for one operation, once the key and the parameters have passed. */
interface Behaviour {
  /**
   * A request.
   *
   * @param id the last value in its path, or "" if there is none
   * @param query the query's values, with the spec's defaults for those that were left out
   * @param paging the names of the operation's paging parameters, if the spec gives it any
   */
  record Input(
      String id, Map<String, String> query, String body, SpecRoutes.@Nullable Paging paging) {}

  /** A reply. One that is an envelope gets a request ID, and any other is sent as it is. */
  record Answer(int status, JsonNode json, boolean isEnvelope) {
    static final ObjectMapper JSON =
        Json.MAPPER.copy().enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);

    static Answer data(int status, Object data) {
      return of(status, Map.of("data", data));
    }

    /** Answers with the whole list or, if the spec pages it, with the page that is asked for. */
    static Answer list(List<?> all, Input input) {
      SpecRoutes.Paging paging = input.paging();
      return paging == null
          ? data(200, all)
          : new Answer(200, Pages.fill(JSON.createObjectNode(), all, input, paging, 100), true);
    }

    static Answer error(int status, String code, String message) {
      return of(status, Map.of("error", Map.of("code", code, "message", message)));
    }

    static Answer verbatim(int status, String body) {
      JsonNode raw = body.isEmpty() ? JSON.missingNode() : new POJONode(new RawValue(body));
      return new Answer(status, raw, false);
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
