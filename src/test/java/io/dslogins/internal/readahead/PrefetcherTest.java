package io.dslogins.internal.readahead;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.util.concurrent.Uninterruptibles;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import org.junit.jupiter.api.Test;

class PrefetcherTest {
  @Test
  void theReaderKeepsWaitingForATaskThatGetsPages() {
    Thread reader = Thread.currentThread();
    var prefetcher =
        new Prefetcher<String, String>(
            ReadAhead.DEFAULT.withConditions(Duration.ofSeconds(1), false), true);
    prefetcher.start(
        "login",
        () -> "token",
        token -> {
          // A second wait shows that the first has run out, however long that took.
          var threads = ManagementFactory.getThreadMXBean();
          long waits = threads.getThreadInfo(reader.getId()).getWaitedCount();
          for (int i = 0;
              i < 6000 && threads.getThreadInfo(reader.getId()).getWaitedCount() < waits + 2;
              i++) {
            prefetcher.noteProgress();
            Uninterruptibles.sleepUninterruptibly(Duration.ofMillis(10));
          }
          return "accounts";
        });
    assertThat(prefetcher.take()).isEqualTo("accounts");
  }
}
