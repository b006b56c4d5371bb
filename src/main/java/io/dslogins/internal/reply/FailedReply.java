package io.dslogins.internal.reply;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import io.dslogins.error.ApiException;
import io.dslogins.error.MalformedReplyException;
import io.dslogins.internal.spec.RequiresPermission;
import io.dslogins.model.ErrorCodes;
import java.time.Duration;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes the exceptions for one reply. Whatever they hold of it has been through the redactor. */
public final class FailedReply {
  private static final int MOST_KEPT = 64 * 1024;
  private static final Pattern MARKUP =
      Pattern.compile("(?is)<(script|style)\\b.*?(</\\1>|$)|<[^<>]*>");

  /** Words that give no reason for a 403, or that give a permission as the reason. */
  private static final Pattern NO_OTHER_REASON =
      Pattern.compile("(?is)(403|forbidden|access denied|\\P{L})*|.*(permission|scope).*");

  private final Reply reply;
  private final ReplyContext context;
  private final Redactor redactor;
  private final ErrorBody fields;
  private final String body;
  public final @Nullable String requestId;

  public FailedReply(Reply reply, ReplyContext context) {
    this.reply = reply;
    this.context = context;
    String text = reply.text();
    redactor =
        context.redactor().withSecretsOf(text.substring(0, Math.min(text.length(), MOST_KEPT)));
    fields = ErrorBody.of(reply);
    body = requireNonNull(kept(text));
    requestId =
        kept(fields.requestId() == null ? reply.header("X-Request-Id") : fields.requestId());
  }

  public MalformedReplyException malformed(String fault, String remedy) {
    String line = start(" got a malformed reply") + ": " + redactor.quote(fault) + "." + remedy;
    return new MalformedReplyException(line, context.isWrite(), reply.status(), requestId, body);
  }

  /** Returns the error that the reply is, or that a success holds. */
  public ApiException toApiException() {
    String code = kept(fields.code());
    String message = kept(fields.message());
    String description = kept(fields.description());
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
    String line = start(where + (code == null ? "" : " " + redactor.quote(code)));
    line += words.isEmpty() ? "." : ": " + words + ".";
    Duration retryAfter = RetryAfter.of(reply);
    return ApiException.builder(status, line + advice(kind, code, words, retryAfter))
        .code(code)
        .description(description == null ? message : description)
        .requestId(requestId)
        .retryAfter(retryAfter)
        .headers(reply.headers())
        .body(body)
        // Only a 4xx says that the request was turned away.
        .outcomeUnknown(context.isWrite() && (kind / 100 != 4 || kind == 408))
        .build();
  }

  private String start(String what) {
    String id = requestId == null ? "" : " (request " + redactor.quote(requestId) + ")";
    return context.call().get() + what + id;
  }

  private String advice(int kind, @Nullable String code, String words, @Nullable Duration wait) {
    RequiresPermission permission =
        context.expected().method().getAnnotation(RequiresPermission.class);
    boolean namesPermission =
        ErrorCodes.PERMISSION_ERROR.equals(code)
            || ErrorCodes.ACCESS_DENIED_PERMISSIONS.equals(code);
    boolean givesNoReason =
        (code == null || code.equalsIgnoreCase(ErrorCodes.FORBIDDEN))
            && NO_OTHER_REASON.matcher(words).matches();
    if (kind / 100 == 3) {
      String location = Objects.toString(reply.header("Location"), "nowhere");
      String fact = " Redirects are not followed; this one points to " + redactor.quote(location);
      return fact + ". Check the base URL.";
    } else if (kind == 401) {
      return " Check the API key or token.";
    } else if (kind == 403 && permission != null && (namesPermission || givesNoReason)) {
      return " The key needs the permission " + permission.value() + ".";
    } else if (ErrorCodes.LINK_LIMIT_EXCEEDED.equals(code)) {
      return " The team has too many open links: close some, or let them expire.";
    } else if (kind == 404 && (code == null || !code.matches("(?!NOT_FOUND$)[A-Z_]+"))) {
      boolean mayMeanId = ErrorCodes.NOT_FOUND.equals(code) && context.expected().routeHasId();
      String others = String.join(" and ", context.otherBaseUrls());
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
        : redactor.redactBody(text);
  }
}
