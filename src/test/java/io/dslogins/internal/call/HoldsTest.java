package io.dslogins.internal.call;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import org.junit.jupiter.api.Test;

class HoldsTest {
  @Test
  void pastItsBoundTheHoldThatEndsFirstIsForgotten() {
    Holds holds = new Holds(Ticker.SYSTEM);
    holds.hold("short", Duration.ofMinutes(10));
    for (int i = 1; i < Holds.MOST_KEYS; i++) {
      holds.hold("key" + i, Duration.ofHours(1));
    }
    assertThat(holds.remaining("short")).isPositive();
    holds.hold("one too many", Duration.ofHours(1));
    assertThat(holds.remaining("short")).isZero();
    assertThat(holds.remaining("key1")).isPositive();
  }
}
