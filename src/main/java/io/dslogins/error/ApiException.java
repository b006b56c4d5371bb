package io.dslogins.error;

import io.dslogins.model.ErrorCodes;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The server answered with an error. A status with no subclass, such as a redirect, is this.
 *
 * <p>The code and the words come from the API's own error shapes, or from an {@code errors} list.
 * Up to 64 KiB of the body is kept. A body that is cut off gives only its status.
 */
public class ApiException extends SupermetricsException {
  private static final long serialVersionUID = 1L;

  /** These are literals, because a team's own spec need not list them all. */
  private static final Set<String> CODES_ABOUT_KEY_OR_TEAM =
      Set.of(
          "API_KEY_DISABLED",
          "ACCESS_DENIED_IP",
          "ACCESS_DENIED_PERMISSIONS",
          "LICENSE_EXPIRED",
          "LICENSE_QUERIES_SUSPENDED",
          "LINK_LIMIT_EXCEEDED");

  private final int status;
  private final @Nullable String code;
  private final @Nullable String description;
  private final @Nullable String requestId;
  private final @Nullable Duration retryAfter;
  private final String body;
  private final TreeMap<String, List<String>> headers =
      new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

  ApiException(Builder builder) {
    super(builder.message, null, builder.outcomeUnknown);
    status = builder.status;
    code = builder.code;
    description = builder.description;
    requestId = builder.requestId;
    retryAfter = builder.retryAfter;
    body = builder.body;
    builder.headers.forEach((name, values) -> headers.put(name, List.copyOf(values)));
  }

  /** Starts an exception, for example for a mock to throw. */
  public static Builder builder(int status, String message) {
    return new Builder(status, message);
  }

  /** Returns the HTTP status, which is a 2xx if the error came inside a success. */
  public final int getStatus() {
    return status;
  }

  /** Returns the API's error code, whether {@link ErrorCodes} lists it or not. */
  public final @Nullable String getCode() {
    return code;
  }

  /** Returns the API's description, else its message, else the start of a body that is not JSON. */
  public final @Nullable String getDescription() {
    return description;
  }

  /** Returns the request ID from the body, else from the {@code X-Request-Id} header. */
  public final @Nullable String getRequestId() {
    return requestId;
  }

  /** Returns how long the server asked the client to wait. */
  public final @Nullable Duration getRetryAfter() {
    return retryAfter;
  }

  /** Returns the reply's headers. Names ignore case. */
  public final Map<String, List<String>> getHeaders() {
    return Collections.unmodifiableMap(headers);
  }

  /** Returns up to 64 KiB of the reply's body, without the key or what the spec marks secret. */
  public final String getBody() {
    return body;
  }

  @Override
  public boolean shouldStopBatch() {
    return switch (meantBy(status, code)) {
      case 401, 429 -> true;
      case 403 -> code != null && CODES_ABOUT_KEY_OR_TEAM.contains(code);
      default -> false;
    };
  }

  @Override
  boolean isTransient() {
    int meant = meantBy(status, code);
    return meant == 408 || meant == 429 || (meant >= 500 && meant != 501 && meant != 505);
  }

  /** Inside a 2xx, the code says which status is meant. */
  private static int meantBy(int status, @Nullable String code) {
    return status < 300 && code != null
        ? Objects.requireNonNullElse(ErrorCodes.statusOf(code), status)
        : status;
  }

  /** Builds the subclass that fits. Each method sets what the getter of its name returns. */
  public static final class Builder {
    private final int status;
    private final String message;
    private @Nullable String code;
    private @Nullable String description;
    private @Nullable String requestId;
    private @Nullable Duration retryAfter;
    private Map<String, List<String>> headers = Map.of();
    private String body = "";
    private boolean outcomeUnknown;

    private Builder(int status, String message) {
      this.status = status;
      this.message = message;
    }

    public Builder code(@Nullable String code) {
      this.code = code;
      return this;
    }

    public Builder description(@Nullable String description) {
      this.description = description;
      return this;
    }

    public Builder requestId(@Nullable String requestId) {
      this.requestId = requestId;
      return this;
    }

    public Builder retryAfter(@Nullable Duration retryAfter) {
      this.retryAfter = retryAfter;
      return this;
    }

    public Builder headers(Map<String, List<String>> headers) {
      this.headers = headers;
      return this;
    }

    public Builder body(String body) {
      this.body = body;
      return this;
    }

    public Builder outcomeUnknown(boolean outcomeUnknown) {
      this.outcomeUnknown = outcomeUnknown;
      return this;
    }

    /**
     * Picks the subclass by the status or, inside a 2xx, by the status that the code comes with.
     */
    public ApiException build() {
      int meant = meantBy(status, code);
      return switch (meant) {
        case 400, 422 -> new InvalidRequestException(this);
        case 401 -> new AuthenticationException(this);
        case 403 -> new PermissionException(this);
        case 404 -> new NotFoundException(this);
        case 429 -> new RateLimitException(this);
        default -> meant >= 500 ? new ServerException(this) : new ApiException(this);
      };
    }
  }
}
