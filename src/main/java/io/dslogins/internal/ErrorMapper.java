package io.dslogins.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import feign.Response;
import feign.codec.ErrorDecoder;
import io.dslogins.error.ApiException;
import io.dslogins.model.ErrorCodes;
import java.time.Duration;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns an error reply into an exception whose message is one line to act on. */
final class ErrorMapper implements ErrorDecoder {
  static final int MOST_KEPT = 64 * 1024;

  private static final Set<String> NO_PERMISSION =
      Set.of(
          ErrorCodes.FORBIDDEN, ErrorCodes.PERMISSION_ERROR, ErrorCodes.ACCESS_DENIED_PERMISSIONS);
  private static final Pattern MARKUP =
      Pattern.compile("(?is)<(script|style)\\b.*?(</\\1>|$)|<[^<>]*>");

  @Override
  public Exception decode(String methodKey, Response response) {
    Call call = Call.current();
    Body body = Body.of(response);
    ErrorBody error = new ErrorBody(body.bytes, body.size);
    String text = new String(body.bytes, 0, body.size, UTF_8);
    return Call.toRetryer(map(call, response.status(), error, text), response.request());
  }

  /** Returns the part of a body that an exception may hold. */
  static String keptText(Call call, byte[] bytes, int size, boolean whole) {
    String text = new String(bytes, 0, Math.min(size, MOST_KEPT), UTF_8);
    return whole && size <= MOST_KEPT ? call.redactor.redact(text) : call.redactor.redactCut(text);
  }

  static ApiException map(Call call, int status, ErrorBody error, String body) {
    Redactor redactor = call.redactor;
    String code = redacted(redactor, error.code());
    String message = redacted(redactor, error.message());
    String description = redacted(redactor, error.description());
    // JSON in neither shape is not quoted, as it may hold a property that the spec marks secret.
    if (!error.isJsonObject()) {
      String excerpt = redactor.quote(MARKUP.matcher(body).replaceAll(" "));
      description = excerpt.isEmpty() ? null : excerpt;
    }
    String requestId = requestId(call, error);
    Duration retryAfter = ReplyHeaders.retryAfter(call.replyHeaders);
    Integer usual = code == null ? null : ErrorCodes.statusOf(code);
    int kind = status < 300 && usual != null ? usual : status;

    String detail =
        Stream.of(message, description)
            .filter(Objects::nonNull)
            .map(text -> redactor.quote(text).replaceFirst("\\.$", ""))
            .distinct()
            .collect(Collectors.joining(": "));
    String line =
        call.operation.name
            + (status < 300 ? " failed inside HTTP " : " failed with HTTP ")
            + status
            + (code == null ? "" : " " + redactor.quote(code))
            + (requestId == null ? "" : " (request " + redactor.quote(requestId) + ")")
            + (detail.isEmpty() ? "." : ": " + detail + ".")
            + advice(call, kind, code, retryAfter);
    return ApiException.builder(status, line)
        .code(code)
        .description(description == null ? message : description)
        .requestId(requestId)
        .retryAfter(retryAfter)
        .headers(ReplyHeaders.copy(call.replyHeaders))
        .body(body)
        // Only a 4xx says that the request was turned away.
        .outcomeUnknown(call.operation.isWrite && (kind / 100 != 4 || kind == 408))
        .build();
  }

  static @Nullable String requestId(Call call, ErrorBody body) {
    String inBody = redacted(call.redactor, body.requestId());
    return inBody == null ? ReplyHeaders.first(call.replyHeaders, "X-Request-Id") : inBody;
  }

  private static String advice(
      Call call, int kind, @Nullable String code, @Nullable Duration wait) {
    boolean unlisted = code == null || ErrorCodes.statusOf(code) == null;
    if (kind / 100 == 3) {
      String location =
          Objects.toString(ReplyHeaders.first(call.replyHeaders, "Location"), "nowhere");
      return " Redirects are not followed; this one points to "
          + call.redactor.quote(location)
          + ". Check the base URL.";
    }
    if (kind == 401) {
      return " Check the API key or token.";
    }
    if (kind == 403
        && call.operation.permission != null
        && (unlisted || NO_PERMISSION.contains(code))) {
      return " The key needs the permission " + call.operation.permission + ".";
    }
    if (kind == 404 && (unlisted || ErrorCodes.NOT_FOUND.equals(code))) {
      return " Check the base URL.";
    }
    if (wait != null) {
      return " Try again in " + wait.plusMillis(999).toSeconds() + " s.";
    }
    return kind == 429 ? " Try again later, or lower maxRequestsPerSecond." : "";
  }

  private static @Nullable String redacted(Redactor redactor, @Nullable String text) {
    if (text == null) {
      return null;
    }
    return text.length() > MOST_KEPT
        ? redactor.redactCut(text.substring(0, MOST_KEPT))
        : redactor.redact(text);
  }
}
