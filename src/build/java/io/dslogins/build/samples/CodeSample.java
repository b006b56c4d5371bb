package io.dslogins.build.samples;

import com.fasterxml.jackson.databind.JsonNode;
import io.dslogins.build.spec.OperationContract;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * One call of an operation, as the reference and the site show it.
 *
 * @param lang the language's name in a Markdown fence
 */
public record CodeSample(String lang, String label, String source) {
  /** Returns the operation's curl call, which needs no generated code. */
  public static CodeSample curl(OperationContract contract) {
    return of("shell", "curl", contract, new CurlCall(contract)::text);
  }

  /** Returns what the spec has under x-codeSamples for this language, or else a generated call. */
  static CodeSample of(
      String lang, String label, OperationContract contract, Supplier<String> generated) {
    Optional<JsonNode> written =
        contract
            .json()
            .path("x-codeSamples")
            .valueStream()
            .filter(each -> each.path("lang").asText().matches("(?i)" + lang + "|" + label))
            .map(each -> each.path("source"))
            .filter(JsonNode::isTextual)
            .findFirst();
    return new CodeSample(lang, label, written.map(JsonNode::asText).orElseGet(generated).strip());
  }

  /** Returns a Markdown block whose fence is longer than any in the source. */
  String fenced() {
    String fence = "```";
    while (source.contains(fence)) {
      fence += "`";
    }
    return fence + lang + "\n" + source + "\n" + fence;
  }
}
