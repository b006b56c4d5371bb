package io.dslogins.bench;

import io.dslogins.SupermetricsClient;
import io.dslogins.error.SupermetricsException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;

/** 600 writes at twice the default pace, with a latency of 200 ms and a timeout of 2 s. */
public final class Overload {
  private static final int PACE = 20;

  private Overload() {}

  /** Prints the successes, their share of the pace, and the count of unknown outcomes. */
  public static void main(String[] args) throws InterruptedException {
    var builder = SupermetricsClient.builder().apiKey(Contender.KEY).baseUrl(Lab.url());
    try (var client = builder.timeout(Duration.ofSeconds(2)).build()) {
      AtomicInteger succeeded = new AtomicInteger();
      AtomicInteger unknown = new AtomicInteger();
      Runnable write =
          () -> {
            try {
              succeeded.addAndGet(client.logins().revoke("n0-ms200") ? 1 : 0);
            } catch (SupermetricsException e) {
              unknown.addAndGet(e.isOutcomeUnknown() ? 1 : 0);
            }
          };
      List<Thread> callers = new ArrayList<>();
      long start = System.nanoTime();
      for (int i = 0; i < 600; i++) {
        TimeUnit.NANOSECONDS.sleep(start + i * 1_000_000_000L / (2 * PACE) - System.nanoTime());
        callers.add(new Thread(write));
        callers.get(i).start();
      }
      for (Thread caller : callers) {
        caller.join();
      }
      double seconds = (System.nanoTime() - start) / 1e9;
      System.out.println(succeeded + " " + succeeded.get() / (seconds * PACE) + " " + unknown);
    }
  }
}
