package io.dslogins;

import io.dslogins.internal.call.AttemptReport;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One request and what came of it, as a listener sees it. A retry is another attempt. */
public final class Attempt {
  private final AttemptReport report;

  Attempt(AttemptReport report) {
    this.report = report;
  }

  /** Returns the name of the generated method, such as {@code getLogin}. */
  public String getOperation() {
    return report.operation();
  }

  /** Returns the HTTP method, such as {@code GET}. */
  public String getMethod() {
    return report.method();
  }

  /**
   * Returns the route as it was sent after the base URL, with its IDs and query, and without the
   * key. A hand-written interface may have a secret in its route, so for one this is the template.
   */
  public String getPath() {
    return report.path();
  }

  /** Returns the {@linkplain SupermetricsClient.Builder#label label} of the key, if it has one. */
  public @Nullable String getLabel() {
    return report.label();
  }

  /** Returns 1 for a call's first attempt, 2 for its first retry, and so on. */
  public int getNumber() {
    return report.number();
  }

  /** Returns the HTTP status, or null if none came. */
  public @Nullable Integer getStatus() {
    return report.status();
  }

  /** Returns the time from connecting to the end of the body, without the wait in the queue. */
  public Duration getDuration() {
    return report.duration();
  }

  /** Returns the reply's headers. Names ignore case. */
  public Map<String, List<String>> getHeaders() {
    return report.headers();
  }

  /** Returns how many requests are left of the hourly limit, or null if the reply does not say. */
  public @Nullable Long getRateLimitRemaining() {
    String value = getHeaders().getOrDefault("X-RateLimit-Remaining", List.of("")).get(0);
    return value.matches("\\d{1,18}") ? Long.valueOf(value) : null;
  }

  @Override
  public String toString() {
    return "Attempt(%s #%s, status=%s, %s ms)"
        .formatted(getOperation(), getNumber(), getStatus(), getDuration().toMillis());
  }
}
