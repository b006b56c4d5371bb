package io.dslogins.build.drift;

import static io.dslogins.build.drift.ComparedSpec.isOursOnly;
import static io.dslogins.build.drift.ComparedSpec.readable;
import static io.dslogins.build.drift.Finding.Kind.ADDITION;
import static io.dslogins.build.drift.Finding.Kind.BREAK;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import io.dslogins.build.drift.ComparedSpec.Endpoint;
import io.dslogins.build.drift.Finding.Kind;
import io.dslogins.build.spec.Dialect;
import io.dslogins.build.spec.Keys;
import io.dslogins.build.spec.OperationContract;
import io.dslogins.build.spec.PagingRole;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Compares the parameters, the body and the successful replies of one operation. */
record OperationDrift(
    ComparedSpec ours, ComparedSpec theirs, Endpoint our, Endpoint their, Findings found) {

  void compare() {
    if (isNewly("deprecated", our.json(), readable(their.json()))) {
      report(BREAK, ours.lineOf(our.json(), ""), "", "the operation is deprecated");
    }
    compareParameters();
    compareRequest(our.json().path("requestBody"), readable(their.json().path("requestBody")));
    compareReplies(
        OperationContract.successesOf(our.json()), OperationContract.successesOf(their.json()));
  }

  private void compareParameters() {
    Map<String, JsonNode> unmatched = our.parameters();
    for (var entry : their.parameters().entrySet()) {
      JsonNode parameter = entry.getValue();
      JsonNode known = unmatched.remove(entry.getKey());
      String place = placeOf(parameter);
      if (known != null) {
        compareFlags(place, known, parameter);
        compareSchemas(place, known.path("schema"), parameter.path("schema"), true);
      } else if (parameter.path("required").asBoolean()) {
        report(BREAK, ours.lineOf(our.json(), "parameters"), place, "new required parameter");
      } else if (!our.isPaged()
          && entry.getKey().startsWith("query ")
          && PagingRole.anyFits(parameter.path("name").asText())) {
        report(
            BREAK,
            ours.lineOf(our.json(), "parameters"),
            place,
            "newly paged, so a list may be cut short");
      } else {
        report(ADDITION, ours.lineOf(our.json(), "parameters"), place, "new parameter");
      }
    }
    unmatched.values().forEach(lost -> reportGone(lost, placeOf(lost), "the parameter is gone"));
  }

  private void compareRequest(JsonNode ourBody, JsonNode theirBody) {
    if (!ourBody.isMissingNode()) {
      compareFlags("request", ourBody, theirBody);
      compareContent("request", ourBody, theirBody, true);
    } else if (theirBody.path("required").asBoolean()) {
      report(BREAK, ours.lineOf(our.json(), ""), "request", "new required body");
    } else if (!theirBody.isMissingNode()) {
      report(ADDITION, ours.lineOf(our.json(), ""), "request", "new body");
    }
  }

  private void compareReplies(Map<String, JsonNode> ourReplies, Map<String, JsonNode> replies) {
    String instead = replies.isEmpty() ? "none" : String.join(" and ", replies.keySet());
    ourReplies.forEach(
        (status, reply) -> {
          if (!replies.containsKey(status)) {
            reportGone(reply, "reply " + status, "the status is gone; the vendor has " + instead);
          }
        });
    // The client reads every 2xx alike, so the body of a new status is held against our first.
    JsonNode first =
        Iterables.find(ourReplies.values(), each -> each.has("content"), MissingNode.getInstance());
    String line = ours.lineOf(our.json(), "responses");
    for (var entry : replies.entrySet()) {
      JsonNode known = ourReplies.getOrDefault(entry.getKey(), first);
      boolean hasBody = !readable(entry.getValue()).path("content").isEmpty();
      boolean isNew = !ourReplies.containsKey(entry.getKey());
      if (isNew) {
        report(ADDITION, line, "reply " + entry.getKey(), "new status");
      }
      if (known.has("content") && (hasBody || !isNew)) {
        compareContent("reply", known, entry.getValue(), false);
      } else if (hasBody) {
        report(ADDITION, line, "reply", "new body");
      }
    }
  }

  private void compareContent(String place, JsonNode ourBody, JsonNode theirBody, boolean isInput) {
    JsonNode ourMedia = ourBody.path("content").path(Dialect.JSON);
    JsonNode theirMedia = theirBody.path("content").path(Dialect.JSON);
    String type = mediaTypeOf(ourBody);
    if (!type.equals(mediaTypeOf(theirBody)) && !isOursOnly(ourMedia)) {
      String instead = theirBody.path("content").isEmpty() ? "no body" : mediaTypeOf(theirBody);
      reportGone(ourBody, place, type + " is gone; the vendor has " + instead);
    }
    if (!theirMedia.isMissingNode()) {
      compareSchemas(place, ourMedia.path("schema"), theirMedia.path("schema"), isInput);
    }
  }

  private void compareFlags(String place, JsonNode ourInput, JsonNode theirInput) {
    for (String flag : List.of("required", "deprecated")) {
      if (isNewly(flag, ourInput, theirInput)) {
        report(BREAK, ours.lineOf(ourInput, flag), place, "newly " + flag);
      }
    }
  }

  private void compareSchemas(String place, JsonNode known, JsonNode schema, boolean isInput) {
    // A pager counts on this, though the mark on a Meta that all replies share says otherwise.
    Set<String> needed = our.isPagedByOffset() && !isInput ? Set.of("meta.paginate") : Set.of();
    for (Finding each : new SchemaDrift(ours, theirs, isInput, needed).between(known, schema, "")) {
      report(each.kind(), each.line(), (place + " " + each.place()).strip(), each.what());
    }
  }

  /** Returns the JSON type that the client would use, or else all that are offered. */
  private static String mediaTypeOf(JsonNode body) {
    JsonNode content = body.path("content");
    String all = String.join(" and ", Lists.newArrayList(content.fieldNames()));
    return content
        .path(Dialect.JSON)
        .path(Keys.CONTENT_TYPE)
        .asText(all)
        .replaceFirst("\\s*;.*", "");
  }

  private static boolean isNewly(String flag, JsonNode ourPart, JsonNode theirPart) {
    return theirPart.path(flag).asBoolean() && !ourPart.path(flag).asBoolean();
  }

  private static String placeOf(JsonNode parameter) {
    return parameter.path("in").asText() + " parameter " + parameter.path("name").asText();
  }

  private void reportGone(JsonNode ourPart, String place, String what) {
    if (!isOursOnly(ourPart)) {
      report(BREAK, ours.lineOf(ourPart, ""), place, what);
    }
  }

  private void report(Kind kind, String line, String place, String what) {
    found.add(our.name(), new Finding(kind, line, place, what));
  }
}
