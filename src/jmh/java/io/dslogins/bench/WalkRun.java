package io.dslogins.bench;

import feign.RequestLine;
import io.dslogins.SupermetricsClient;
import io.dslogins.internal.paging.ApiPager;
import io.dslogins.internal.paging.Slice;
import io.dslogins.model.Account;
import io.dslogins.model.AccountListResponse;
import io.dslogins.paging.Pager;

/** One timed walk in a JVM of its own, so that no client gains from another's warm-up. */
public final class WalkRun {
  /** Our spec has no cursor, so this is what the generator would write for one. */
  public interface ByCursor {
    @RequestLine("GET /ds/login/{id}/accounts?cursor={cursor}&limit={limit}")
    AccountListResponse page(
        @feign.Param("id") String id,
        @feign.Param("cursor") String cursor,
        @feign.Param("limit") int limit);

    default Pager<Account> pager(String loginId) {
      return ApiPager.byCursor(
          "page",
          this,
          1000,
          (api, cursor, limit) -> {
            var reply = api.page(loginId, cursor == null ? "c0" : cursor, limit);
            String next = (String) reply.getUnknownProperties().get("next_cursor");
            return new Slice(reply.getData(), null, null, next);
          });
    }
  }

  private WalkRun() {}

  /** Takes the client, the count of accounts and the latency; prints the seconds. */
  public static void main(String[] args) throws Exception {
    int total = Integer.parseInt(args[1]);
    String loginId = "n" + total + "-ms" + args[2];
    int seen = 0;
    long start;
    if (args[0].startsWith("ours")) {
      var builder = SupermetricsClient.builder().apiKey(Contender.KEY).baseUrl(Lab.url());
      if (args[0].contains("provider")) {
        builder.tokenProvider(() -> Contender.KEY);
      }
      var client =
          (args[0].contains("unpaced") ? builder.maxRequestsPerSecond(0) : builder).build();
      var logins = client.logins();
      if (args[0].endsWith("-warm")) {
        // This takes the JVM's first handshake and class loading out of the time.
        logins.accounts("n5000-ms200").toList();
        Thread.sleep(1100);
      }
      start = System.nanoTime();
      var pager =
          args[0].contains("cursor")
              ? client.api(ByCursor.class).pager(loginId)
              : logins.accounts(loginId);
      for (Account account : args[0].contains("toList") ? pager.toList() : pager) {
        if (Integer.parseInt(account.getAccountId()) != 71_000_000 + seen++) {
          throw new IllegalStateException("Out of order at " + seen);
        }
      }
    } else {
      Contender peer = Contender.named(args[0], Lab.url());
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
