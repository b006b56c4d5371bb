package io.dslogins.internal.reply;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The fields of a body that may explain it, read as far as the body goes, even if it is cut off.
 */
final class BodyFields {
  /** The texts and numbers at the top and under error, errors and meta, by their JSON pointers. */
  private final Map<String, String> fields = new LinkedHashMap<>();

  private final Set<String> errors = new HashSet<>();
  final boolean isJsonObject;

  BodyFields(String body) {
    boolean isObject = false;
    try (JsonParser parser = JsonReader.FACTORY.createParser(body)) {
      isObject = parser.nextToken() == JsonToken.START_OBJECT;
      while (isObject && parser.nextToken() != null && !parser.getParsingContext().inRoot()) {
        note(parser);
      }
    } catch (IOException notJson) {
      // What was read so far stands.
    }
    isJsonObject = isObject;
  }

  /** Returns whether the top has an error or errors with something in it, and not declared. */
  boolean hasError(List<String> declared) {
    return !declared.containsAll(errors);
  }

  /** Reads the API's two shapes, problem details (RFC 9457) and lists of errors. */
  @Nullable String code() {
    String code = first("/errors?(/0)?/code", "/error");
    code = code == null && first("/title|/detail") != null ? first("/code", "/type") : code;
    return "about:blank".equals(code) ? null : code;
  }

  @Nullable String message() {
    String inError = "/errors?(/\\d+)?/";
    return joined(
        inError + "message", inError + "title", "/errors?/\\d+|/errors", "/message", "/title");
  }

  @Nullable String description() {
    return joined("/errors?(/\\d+)?/(description|detail)", "/description", "/detail");
  }

  /** Returns the first field whose pointer fits a pattern, trying the patterns in turn. */
  @Nullable String first(String... patterns) {
    return Stream.of(patterns).flatMap(this::all).findFirst().orElse(null);
  }

  /** Returns all the fields that fit the first pattern that any fits, as one text. */
  private @Nullable String joined(String... patterns) {
    return Stream.of(patterns)
        .map(each -> all(each).collect(joining("; ")))
        .filter(text -> !text.isEmpty())
        .findFirst()
        .orElse(null);
  }

  private Stream<String> all(String pattern) {
    return fields.keySet().stream()
        .filter(Pattern.compile(pattern).asMatchPredicate())
        .map(fields::get);
  }

  private void note(JsonParser parser) throws IOException {
    JsonToken token = parser.currentToken();
    String path = parser.getParsingContext().pathAsPointer().toString();
    boolean isText = token == JsonToken.VALUE_STRING && parser.getTextLength() > 0;
    boolean says =
        isText
            || token == JsonToken.VALUE_TRUE
            || (token.isNumeric() && parser.getDoubleValue() != 0);
    if (path.matches(says ? "/errors?(/.*)?" : "/errors?/.*")) {
      errors.add(path.startsWith("/errors") ? "errors" : "error");
    }
    if ((isText || token.isNumeric()) && fields.size() < 1000) {
      fields.putIfAbsent(path, parser.getText());
    } else if (token.isStructStart() && !path.matches("/(errors?|meta)(/[^/]*)?")) {
      parser.skipChildren();
    }
  }
}
