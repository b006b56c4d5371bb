package io.dslogins.bench;

import io.dslogins.SupermetricsClient;
import io.dslogins.model.Account;

/** One timed walk in a JVM of its own, so that no client gains from another's warm-up. */
public final class WalkRun {
  private WalkRun() {}

  /** Takes the URL, the client, the count of accounts and the latency; prints the seconds. */
  public static void main(String[] args) throws Exception {
    int total = Integer.parseInt(args[2]);
    String loginId = "n" + total + "-ms" + args[3];
    int seen = 0;
    long start;
    if (args[1].startsWith("ours")) {
      var builder = SupermetricsClient.builder().apiKey(Contender.KEY).baseUrl(args[0]);
      var logins =
          (args[1].equals("ours-unpaced") ? builder.maxRequestsPerSecond(0) : builder)
              .build()
              .logins();
      start = System.nanoTime();
      for (Account account : logins.accounts(loginId)) {
        if (Integer.parseInt(account.getAccountId()) != 71_000_000 + seen++) {
          throw new IllegalStateException("Out of order at " + seen);
        }
      }
    } else {
      Contender peer = Contender.named(args[1], args[0]);
      start = System.nanoTime();
      for (int offset = 0; offset < total; offset += 1000) {
        seen += peer.accounts().page(loginId, offset).size();
      }
    }
    if (seen != total) {
      throw new IllegalStateException("Saw " + seen + " of " + total);
    }
    System.out.println((System.nanoTime() - start) / 1e9);
    // OkHttp's threads would keep a peer's JVM alive.
    System.exit(0);
  }
}
