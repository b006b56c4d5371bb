package io.dslogins.internal.call;

import io.dslogins.internal.http.HttpResult;
import io.dslogins.internal.reply.Reply;
import io.dslogins.internal.request.Operation;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Tells the debug log and the user's listeners of each attempt. */
public record Listeners(List<Consumer<AttemptReport>> all) {
  public static final Logger LOG = LoggerFactory.getLogger("io.dslogins.SupermetricsClient");

  void tell(Operation operation, int number, HttpResult result) {
    Duration time = result.duration();
    Integer status = result.sent() ? result.status() : null;
    if (LOG.isDebugEnabled()) {
      String name = operation.name + " (" + operation.requestLine + ")";
      String statusText = Objects.toString(status, "no reply");
      LOG.debug("{}, attempt {}: {} after {} ms", name, number, statusText, time.toMillis());
    }
    for (Consumer<AttemptReport> listener : all) {
      var headers = Reply.copy(status == null ? Map.of() : result.headers());
      try {
        listener.accept(new AttemptReport(operation.name, number, status, time, headers));
      } catch (RuntimeException e) {
        // The reply to a write must not be lost to a listener's bug.
        LOG.warn("An attempt listener failed", e);
      }
    }
  }
}
