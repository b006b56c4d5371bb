package io.dslogins.internal;

import java.time.Duration;
import java.util.Map;
import java.util.function.Supplier;

/** What {@code withOptions} can change. */
public record CallOptions(
    Supplier<String> tokens, Duration timeout, int maxRetries, Map<String, String> headers) {

  public CallOptions {
    Inputs.require(
        timeout != null && timeout.compareTo(Duration.ZERO) > 0, "timeout must be positive.");
    Inputs.require(maxRetries >= 0, "maxRetries must be 0 or more.");
    headers.forEach(
        (name, value) -> {
          Inputs.header(name, value);
          Inputs.require(
              !name.matches("(?i)authorization|host|content-length|transfer-encoding"),
              "The client sets the header " + name + " itself.");
        });
    headers = Map.copyOf(headers);
  }

  /** Leaves the headers out, as they may be credentials too. */
  @Override
  public String toString() {
    return "timeout=" + timeout + ", maxRetries=" + maxRetries;
  }
}
