package io.dslogins.build.drift;

import static io.dslogins.build.drift.ComparedSpec.isOursOnly;
import static io.dslogins.build.drift.ComparedSpec.readable;
import static io.dslogins.build.drift.Finding.Kind.ADDITION;
import static io.dslogins.build.drift.Finding.Kind.BREAK;

import com.fasterxml.jackson.databind.JsonNode;
import io.dslogins.build.drift.ComparedSpec.Endpoint;
import io.dslogins.build.spec.WholeApi;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.Stream;

/** Compares our x-error-codes with the codes that the vendor's error replies list or show. */
final class ErrorCodeDrift {
  private final ComparedSpec ours;
  private final ComparedSpec theirs;
  private final Findings found;
  private final JsonNode listed;

  /** The same list in the other spec, which has one if it is another copy of ours. */
  private final JsonNode listedThere;

  private final Set<String> seen = new HashSet<>();

  ErrorCodeDrift(ComparedSpec ours, ComparedSpec theirs, Findings found) {
    this.ours = ours;
    this.theirs = theirs;
    this.found = found;
    listed = ours.root.path("x-error-codes");
    listedThere = theirs.root.path("x-error-codes");
  }

  void compare(String operation, Endpoint their) {
    for (var reply : their.json().path("responses").properties()) {
      if (!reply.getKey().startsWith("2")) {
        codesOf(readable(reply.getValue()))
            .forEach(code -> compare(operation, code, reply.getKey()));
      }
    }
  }

  private void compare(String operation, String code, String status) {
    seen.add(code);
    String place = "error code " + code;
    JsonNode known = listed.path(code);
    String ourStatus = known.path("status").asText();
    if (known.isMissingNode()) {
      String line = ours.lineOf(ours.root, "x-error-codes");
      found.add(operation, new Finding(ADDITION, line, place, "new code, with status " + status));
    } else if (listedThere.has(code)) {
      return;
    } else if (status.matches("\\d+") && !status.equals(ourStatus)) {
      String what = "the status is %s, not %s".formatted(status, ourStatus);
      found.add(operation, new Finding(BREAK, ours.lineOf(listed, code), place, what));
    } else if (isOursOnly(known)) {
      String what = "new in the vendor's file; remove x-ours-only";
      found.add(operation, new Finding(ADDITION, ours.lineOf(listed, code), place, what));
    }
  }

  /** Reports the codes that none of the operations compared has. */
  void reportMissing() {
    for (var entry : listed.properties()) {
      String code = entry.getKey();
      if (!seen.contains(code) && !listedThere.has(code) && !isOursOnly(entry.getValue())) {
        String line = ours.lineOf(listed, code);
        found.add("", new Finding(BREAK, line, "error code " + code, "the code is gone"));
      }
    }
  }

  private Stream<String> codesOf(JsonNode reply) {
    Stream<JsonNode> shown =
        WholeApi.samplesOf("", reply).stream().flatMap(sample -> codesIn(sample.value()));
    Stream<JsonNode> enumerated =
        reply.path("content").valueStream().flatMap(media -> enumsIn(media.path("schema")));
    return Stream.concat(shown, enumerated).filter(JsonNode::isTextual).map(JsonNode::asText);
  }

  /** A code is the error itself in one shape, and the error's code in the other. */
  private static Stream<JsonNode> codesIn(JsonNode example) {
    return Stream.of(example.path("error"), example.at("/error/code"));
  }

  private Stream<JsonNode> enumsIn(JsonNode schema) {
    JsonNode whole = theirs.whole(schema);
    JsonNode error = theirs.whole(whole.at("/properties/error"));
    JsonNode code = theirs.whole(error.at("/properties/code"));
    return Stream.concat(
        Stream.of(error, code).flatMap(each -> each.path("enum").valueStream()),
        whole.path("oneOf").valueStream().flatMap(this::enumsIn));
  }
}
