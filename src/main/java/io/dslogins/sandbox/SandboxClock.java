package io.dslogins.sandbox;

import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.concurrent.atomic.AtomicReference;

/** The real time, plus as much as a test has skipped. */
final class SandboxClock implements InstantSource {
  private final AtomicReference<Duration> skipped = new AtomicReference<>(Duration.ZERO);

  @Override
  public Instant instant() {
    return Instant.now().plus(skipped.get());
  }

  /** Returns the time as the API writes it, in whole seconds. */
  OffsetDateTime now() {
    return instant().atOffset(ZoneOffset.UTC).truncatedTo(ChronoUnit.SECONDS);
  }

  void advance(Duration time) {
    skipped.accumulateAndGet(time, Duration::plus);
  }

  void reset() {
    skipped.set(Duration.ZERO);
  }
}
