package io.dslogins.internal.reply;

import static java.util.Objects.requireNonNullElse;

import java.time.Duration;
import java.time.Instant;
import org.apache.hc.client5.http.utils.DateUtils;
import org.jspecify.annotations.Nullable;

/** Reads the Retry-After header, which is not sure to be there or to make sense. */
public final class RetryAfter {
  private RetryAfter() {}

  public static @Nullable Duration of(Reply reply) {
    String value = requireNonNullElse(reply.header("Retry-After"), "");
    if (value.matches("\\d+(\\.\\d+)?")) {
      return Duration.ofMillis(Math.round(Double.parseDouble(value) * 1000));
    }
    Instant until = DateUtils.parseStandardDate(value);
    if (until == null) {
      return null;
    }
    // The server's clock is the one that the date was set by.
    Instant stated = DateUtils.parseStandardDate(requireNonNullElse(reply.header("Date"), ""));
    Instant now = requireNonNullElse(stated, Instant.now());
    return until.isBefore(now) ? Duration.ZERO : Duration.between(now, until);
  }
}
