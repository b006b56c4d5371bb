package io.dslogins.internal;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.hc.client5.http.utils.DateUtils;
import org.jspecify.annotations.Nullable;

/** Reads a reply's headers, none of which is sure to be there or to make sense. */
public final class ReplyHeaders {
  private static final BigDecimal LONGEST_MILLIS = BigDecimal.valueOf(Long.MAX_VALUE);

  private ReplyHeaders() {}

  public static @Nullable String first(
      Map<String, ? extends Collection<String>> headers, String name) {
    Collection<String> values = headers.get(name);
    return values == null || values.isEmpty() ? null : values.iterator().next();
  }

  static Map<String, List<String>> copy(Map<String, Collection<String>> headers) {
    Map<String, List<String>> copy = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    headers.forEach((name, values) -> copy.put(name, List.copyOf(values)));
    return Collections.unmodifiableMap(copy);
  }

  static @Nullable Duration retryAfter(Map<String, ? extends Collection<String>> headers) {
    String value = first(headers, "Retry-After");
    if (value == null) {
      return null;
    }
    if (value.matches("\\d+(\\.\\d+)?")) {
      return Duration.ofMillis(
          new BigDecimal(value).movePointRight(3).min(LONGEST_MILLIS).longValue());
    }
    Instant until = DateUtils.parseStandardDate(value);
    if (until == null) {
      return null;
    }
    // The server's clock is the one that the date was set by.
    String date = first(headers, "Date");
    Instant now = date == null ? null : DateUtils.parseStandardDate(date);
    Duration wait = Duration.between(now == null ? Instant.now() : now, until);
    return wait.isNegative() ? Duration.ZERO : wait;
  }
}
