package io.dslogins.internal.call;

import io.dslogins.internal.reply.Redactor;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Tells the debug log and the user's listeners of each attempt. */
public record Listeners(List<Consumer<AttemptReport>> all) {
  public static final Logger LOG = LoggerFactory.getLogger("io.dslogins.SupermetricsClient");

  /** The request ID may be in the body, so it is looked for only if the debug line needs it. */
  void tell(AttemptReport attempt, Redactor redactor, Supplier<@Nullable String> requestId) {
    if (LOG.isDebugEnabled()) {
      LOG.debug(
          "{} ({} {}), attempt {}: {} after {} ms, label={}, request={}",
          attempt.operation(),
          attempt.method(),
          redactor.quote(attempt.path()),
          attempt.number(),
          Objects.toString(attempt.status(), "no reply"),
          attempt.duration().toMillis(),
          redactor.quote(Objects.toString(attempt.label(), "-")),
          redactor.quote(Objects.toString(requestId.get(), "-")));
    }
    for (Consumer<AttemptReport> listener : all) {
      try {
        listener.accept(attempt);
      } catch (RuntimeException e) {
        // The reply to a write must not be lost to a listener's bug.
        LOG.warn("An attempt listener failed", e);
      }
    }
  }
}
