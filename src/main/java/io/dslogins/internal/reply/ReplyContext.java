package io.dslogins.internal.reply;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import io.dslogins.api.Apis;
import io.dslogins.error.ApiException;
import io.dslogins.error.MalformedReplyException;
import io.dslogins.internal.spec.RequiresPermission;
import io.dslogins.model.ErrorCodes;
import java.time.Duration;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Describes the call that a reply answers, and builds the exception for a reply that failed. */
public record ReplyContext(
    Supplier<String> call,
    boolean isWrite,
    ExpectedReply expected,
    Redactor redactor,
    String baseUrl) {
  private static final int MOST_KEPT = 64 * 1024;
  private static final Pattern MARKUP =
      Pattern.compile("(?is)<(script|style)\\b.*?(</\\1>|$)|<[^<>]*>");

  /** Words that give no reason for a 403, or that give a permission as the reason. */
  private static final Pattern NO_OTHER_REASON =
      Pattern.compile("(?is)(403|forbidden|access denied|\\P{L})*|.*(permission|scope).*");

  /** Returns the error that a reply is, or that a success holds, or else null. */
  public @Nullable ApiException errorIn(Reply reply, Supplier<@Nullable Duration> retryAfter) {
    ErrorBody fields = ErrorBody.ifError(reply, expected);
    return fields == null ? null : toException(reply, fields, retryAfter.get());
  }

  private ApiException toException(Reply reply, ErrorBody fields, @Nullable Duration retryAfter) {
    String code = kept(fields.code());
    String message = kept(fields.message());
    String description = kept(fields.description());
    String body = requireNonNull(kept(reply.text()));
    // JSON in no known shape is not quoted, as it may hold a property that the spec marks secret.
    if (!fields.root().isObject() && !body.stripLeading().startsWith("{")) {
      String excerpt = redactor.quote(MARKUP.matcher(body).replaceAll(" "));
      description = excerpt.isEmpty() ? null : excerpt;
    }
    int status = reply.status();
    Integer usual = code == null ? null : ErrorCodes.statusOf(code);
    int kind = status < 300 && usual != null ? usual : status;
    String words =
        Stream.of(message, description)
            .filter(Objects::nonNull)
            .map(text -> redactor.quote(text).replaceFirst("\\.$", ""))
            .distinct()
            .collect(joining(": "));
    String where = (status < 300 ? " failed inside HTTP " : " failed with HTTP ") + status;
    String requestId = kept(fields.requestId(reply));
    String line = start(where + (code == null ? "" : " " + redactor.quote(code)), requestId);
    line += words.isEmpty() ? "." : ": " + words + ".";
    return ApiException.builder(status, line + advice(reply, kind, code, words, retryAfter))
        .code(code)
        .description(description == null ? message : description)
        .requestId(requestId)
        .retryAfter(retryAfter)
        .headers(Reply.copy(reply.headers()))
        .body(body)
        // Only a 4xx says that the request was turned away.
        .outcomeUnknown(isWrite && (kind / 100 != 4 || kind == 408))
        .build();
  }

  /** Returns a factory, since one reply may have many unreadable items and is parsed only once. */
  public Function<String, MalformedReplyException> malformed(Reply reply, String remedy) {
    String id = requestId(reply);
    String body = requireNonNull(kept(reply.text()));
    return fault -> {
      String line =
          start(" got a malformed reply", id) + ": " + redactor.quote(fault) + "." + remedy;
      return new MalformedReplyException(line, isWrite, reply.status(), id, body);
    };
  }

  private String start(String what, @Nullable String id) {
    return call.get() + what + (id == null ? "" : " (request " + redactor.quote(id) + ")");
  }

  public @Nullable String requestId(Reply reply) {
    return kept(ErrorBody.of(reply).requestId(reply));
  }

  private String advice(
      Reply reply, int kind, @Nullable String code, String words, @Nullable Duration wait) {
    RequiresPermission permission = expected.method().getAnnotation(RequiresPermission.class);
    boolean namesPermission =
        ErrorCodes.PERMISSION_ERROR.equals(code)
            || ErrorCodes.ACCESS_DENIED_PERMISSIONS.equals(code);
    boolean givesNoReason =
        (code == null || code.equalsIgnoreCase(ErrorCodes.FORBIDDEN))
            && NO_OTHER_REASON.matcher(words).matches();
    if (kind / 100 == 3) {
      String location = Objects.toString(Reply.header(reply.headers(), "Location"), "nowhere");
      String fact = " Redirects are not followed; this one points to " + redactor.quote(location);
      return fact + ". Check the base URL.";
    } else if (kind == 401) {
      return " Check the API key or token.";
    } else if (kind == 403 && permission != null && (namesPermission || givesNoReason)) {
      return " The key needs the permission " + permission.value() + ".";
    } else if (ErrorCodes.LINK_LIMIT_EXCEEDED.equals(code)) {
      return " The team has too many open links: close some, or let them expire.";
    } else if (kind == 404 && (code == null || !code.matches("(?!NOT_FOUND$)[A-Z_]+"))) {
      boolean mayMeanId = ErrorCodes.NOT_FOUND.equals(code) && expected.routeHasId();
      String others =
          Apis.baseUrls().stream().filter(url -> !url.equals(baseUrl)).collect(joining(" and "));
      return (mayMeanId ? " Check the ID and the base URL" : " Check the base URL")
          + (others.isEmpty() ? "." : "; the spec also lists " + others + ".");
    } else if (kind == 407) {
      return " A proxy asks for a login. Check proxyCredentials, which go only to the proxy that the"
          + " client or the JVM is set to use.";
    } else if (wait != null) {
      return " Try again in " + wait.plusMillis(999).toSeconds() + " s.";
    }
    return kind == 429 ? " Try again later, or lower maxRequestsPerSecond." : "";
  }

  /** Returns the part of a text that an exception may hold. */
  private @Nullable String kept(@Nullable String text) {
    if (text == null) {
      return null;
    }
    return text.length() > MOST_KEPT
        ? redactor.redactCut(text.substring(0, MOST_KEPT))
        : redactor.redact(text);
  }
}
