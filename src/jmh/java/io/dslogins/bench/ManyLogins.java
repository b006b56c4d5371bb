package io.dslogins.bench;

import io.dslogins.SupermetricsClient;
import io.dslogins.model.Account;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Semaphore;

/** All accounts of 200 one-page logins at 200 ms, by the recipe in docs/client.md. */
public final class ManyLogins {
  private ManyLogins() {}

  /** Prints the seconds. */
  public static void main(String[] args) throws InterruptedException {
    try (var client =
        SupermetricsClient.builder().apiKey(Contender.KEY).baseUrl(Lab.url()).build()) {
      long start = System.nanoTime();
      Semaphore slots = new Semaphore(16);
      List<CompletableFuture<List<Account>>> walks = new ArrayList<>();
      for (int i = 0; i < 200; i++) {
        String id = "n10-ms200-" + i;
        slots.acquire();
        var walk = client.async(c -> c.logins().accounts(id).toList());
        walks.add(walk.whenComplete((result, failure) -> slots.release()));
      }
      if (walks.stream().mapToInt(walk -> walk.join().size()).sum() != 2000) {
        throw new IllegalStateException("Accounts are missing");
      }
      System.out.println((System.nanoTime() - start) / 1e9);
    }
  }
}
