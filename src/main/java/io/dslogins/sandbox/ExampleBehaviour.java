package io.dslogins.sandbox;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import io.dslogins.sandbox.Behaviour.Answer;
import io.dslogins.sandbox.Behaviour.Input;
import io.dslogins.sandbox.Behaviour.Refusal;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;

/** Answers with the spec's example, for an operation that has no behaviour of its own. */
record ExampleBehaviour(SpecRoutes.Route route) implements Behaviour {
  @Override
  public Answer answer(Input input) {
    if (route.hasBody() && route.example().isEmpty()) {
      throw new Refusal(
          501,
          "NOT_IMPLEMENTED",
          "The spec has no example reply for " + route.operation() + " to answer with.");
    }
    JsonNode json;
    try {
      json = Answer.JSON.readTree(route.example());
    } catch (JsonProcessingException e) {
      throw new UncheckedIOException(e);
    }
    // The example's items are the whole list, so that a pager over them comes to an end.
    SpecRoutes.Paging paging = route.paging();
    if (paging != null && json.at(paging.items()) instanceof ArrayNode items) {
      List<JsonNode> all = new ArrayList<>();
      items.forEach(all::add);
      json = Pages.fill(json, all, input, paging, 1);
    }
    return new Answer(route.status(), json, false);
  }
}
