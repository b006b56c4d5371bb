package io.dslogins.testing;

import java.util.List;
import java.util.concurrent.Callable;

/** Waits for what another thread is about to do. The bound only keeps a failure from hanging. */
public final class Eventually {
  private Eventually() {}

  public static void until(String what, Callable<Boolean> condition) throws Exception {
    for (int i = 0; !condition.call(); i++) {
      if (i == 2000) {
        throw new AssertionError("Never happened: " + what);
      }
      Thread.sleep(10);
    }
  }

  public static List<Thread> clientThreads() {
    return Thread.getAllStackTraces().keySet().stream()
        .filter(thread -> thread.getName().startsWith("supermetrics-"))
        .toList();
  }

  /** Returns the client threads other than those for HTTP, which open clients rightly keep. */
  public static List<Thread> workerThreads() {
    return clientThreads().stream().filter(each -> !each.getName().endsWith("http")).toList();
  }

  public static void untilNoClientThreadIsLeft() throws Exception {
    until("no thread is left", () -> clientThreads().isEmpty());
  }
}
