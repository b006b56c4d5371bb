package io.dslogins.internal.http;

import static java.util.Objects.requireNonNullElse;

import java.time.Duration;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.apache.hc.client5.http.utils.DateUtils;
import org.jspecify.annotations.Nullable;

/** Reads the Retry-After header, which is not sure to be there or to make sense. */
public final class RetryAfter {
  private RetryAfter() {}

  public static @Nullable Duration of(Map<String, Collection<String>> headers) {
    String value = first(headers, "Retry-After");
    if (value.matches("\\d+(\\.\\d+)?")) {
      return Duration.ofMillis(Math.round(Double.parseDouble(value) * 1000));
    }
    Instant until = DateUtils.parseStandardDate(value);
    if (until == null) {
      return null;
    }
    // The server's clock is the one that the date was set by.
    Instant now =
        requireNonNullElse(DateUtils.parseStandardDate(first(headers, "Date")), Instant.now());
    return until.isBefore(now) ? Duration.ZERO : Duration.between(now, until);
  }

  private static String first(Map<String, Collection<String>> headers, String name) {
    return headers.getOrDefault(name, List.of()).stream().findFirst().orElse("");
  }
}
