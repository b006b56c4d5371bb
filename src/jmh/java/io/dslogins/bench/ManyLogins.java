package io.dslogins.bench;

import io.dslogins.SupermetricsClient;
import io.dslogins.model.Login;
import java.util.List;
import java.util.stream.IntStream;

/** All accounts of 200 one-page logins at 200 ms, as the README's first sample gets them. */
public final class ManyLogins {
  private ManyLogins() {}

  /** Prints the seconds as a new JVM's first call, and then after those calls. */
  public static void main(String[] args) throws InterruptedException {
    List<Login> logins =
        IntStream.range(0, 200)
            .mapToObj(i -> Login.builder().loginId("n10-ms200-" + i).build())
            .toList();
    try (var client =
        SupermetricsClient.builder().apiKey(Contender.KEY).baseUrl(Lab.url()).build()) {
      double cold = secondsFor(client, logins);
      // The last second's requests would count against the next run's pace.
      Thread.sleep(1100);
      System.out.println(cold + " " + secondsFor(client, logins));
    }
  }

  private static double secondsFor(SupermetricsClient client, List<Login> logins) {
    long start = System.nanoTime();
    if (client.accountsOf(logins).mapToInt(each -> each.getAccounts().size()).sum() != 2000) {
      throw new IllegalStateException("Accounts are missing");
    }
    return (System.nanoTime() - start) / 1e9;
  }
}
