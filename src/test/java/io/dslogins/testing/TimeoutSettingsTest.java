package io.dslogins.testing;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class TimeoutSettingsTest {
  @Test
  void aTestRunsOnAThreadThatItsTimeoutCanLeaveBehind() {
    assertThat(Thread.currentThread().getName()).startsWith("junit-timeout-thread");
  }
}
