package io.dslogins.internal;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** What listeners learn of one attempt. The status is null if no reply came. */
public record AttemptReport(
    String operation,
    int number,
    @Nullable Integer status,
    Duration duration,
    Map<String, List<String>> headers) {
  private static final Logger LOG = LoggerFactory.getLogger("io.dslogins.SupermetricsClient");

  /** Tells the log and the listeners of the attempt that has just ended. */
  static void publish(Call call, long nanos, List<Consumer<AttemptReport>> listeners) {
    Operation operation = call.operation;
    Duration took = Duration.ofNanos(nanos);
    if (LOG.isDebugEnabled()) {
      Object status = call.status == null ? "no reply" : call.status;
      LOG.debug(
          "{} ({}), attempt {}: {} after {} ms",
          operation.name,
          operation.requestLine,
          call.attempts,
          status,
          took.toMillis());
    }
    for (Consumer<AttemptReport> listener : listeners) {
      try {
        listener.accept(
            new AttemptReport(
                operation.name,
                call.attempts,
                call.status,
                took,
                ReplyHeaders.copy(call.replyHeaders)));
      } catch (RuntimeException e) {
        // The reply to a write must not be lost to a listener's bug.
        LOG.warn("An attempt listener failed", e);
      }
    }
  }
}
