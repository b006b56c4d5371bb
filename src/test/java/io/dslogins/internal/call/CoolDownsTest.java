package io.dslogins.internal.call;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import org.junit.jupiter.api.Test;

class CoolDownsTest {
  @Test
  void pastItsBoundTheCoolDownThatEndsFirstIsForgotten() {
    CoolDowns coolDowns = new CoolDowns(Ticker.SYSTEM);
    coolDowns.start("short", Duration.ofMinutes(10));
    for (int i = 1; i < CoolDowns.MOST_KEYS; i++) {
      coolDowns.start("key" + i, Duration.ofHours(1));
    }
    assertThat(coolDowns.remaining("short")).isPositive();
    coolDowns.start("one too many", Duration.ofHours(1));
    assertThat(coolDowns.remaining("short")).isZero();
    assertThat(coolDowns.remaining("key1")).isPositive();
  }
}
