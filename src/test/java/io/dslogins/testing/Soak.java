package io.dslogins.testing;

import static io.dslogins.testing.Eventually.until;
import static org.assertj.core.api.Assertions.assertThat;

import io.dslogins.SupermetricsClient;
import io.dslogins.error.SupermetricsException;
import io.dslogins.model.Account;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Many threads against a server that fails one request in ten. CI runs it short, the benchmarks
 * long.
 */
public final class Soak {
  private static final int POOL = 32;
  private static final int ACCOUNTS = 4;

  private final long seed;
  private final Map<String, Integer> arrivals = new ConcurrentHashMap<>();
  private final Map<String, Integer> writes = new ConcurrentHashMap<>();
  private final Map<String, Integer> outcomes = new ConcurrentHashMap<>();
  private final Set<String> surelyNotWritten = ConcurrentHashMap.newKeySet();
  private final CountDownLatch wholePool = new CountDownLatch(POOL);

  private Soak(long seed) {
    this.seed = seed;
  }

  /** Throws if any promise is broken; returns how the calls ended. */
  public static Map<String, Integer> run(long seed, int threads, int calls) throws Exception {
    Soak soak = new Soak(seed);
    try (RawServer server = new RawServer(soak::serve)) {
      try (var client =
          server.client().maxConnections(POOL).timeout(Duration.ofSeconds(2)).build()) {
        inParallel(
            threads,
            IntStream.range(0, calls)
                .<Callable<Object>>mapToObj(n -> () -> soak.call(client, n))
                .toList());
        // The server answers none of these until it has them all, so one leaked connection fails
        // them.
        var patient = client.withOptions(o -> o.timeout(Duration.ofSeconds(30)));
        inParallel(
            POOL,
            IntStream.range(0, POOL)
                .<Callable<Object>>mapToObj(n -> () -> patient.logins().get("pool"))
                .toList());
      }
      until("every connection is closed", server.open::isEmpty);
      Eventually.untilNoClientThreadIsLeft();
    }
    assertThat(soak.writes.values()).as("times that each write ran").containsOnly(1);
    assertThat(soak.surelyNotWritten).noneMatch(soak.writes::containsKey);
    return new TreeMap<>(soak.outcomes);
  }

  private static void inParallel(int threads, List<Callable<Object>> tasks) throws Exception {
    ExecutorService pool = Executors.newFixedThreadPool(threads);
    try {
      for (Future<Object> result : pool.invokeAll(tasks, 10, TimeUnit.MINUTES)) {
        result.get();
      }
    } finally {
      pool.shutdownNow();
    }
  }

  private Object call(SupermetricsClient client, int n) {
    String id = "id" + n;
    String outcome = "right";
    try {
      if (n % 4 == 0) {
        assertThat(client.logins().revoke(id)).isTrue();
        assertThat(writes.get(id)).isEqualTo(1);
      } else if (n % 20 == 1) {
        List<String> ids = new ArrayList<>();
        client.logins().accounts(id).forEach((Account account) -> ids.add(account.getAccountId()));
        assertThat(ids)
            .isEqualTo(
                IntStream.range(0, ACCOUNTS)
                    .mapToObj(i -> id + "-" + i)
                    .collect(Collectors.toList()));
      } else {
        assertThat(client.logins().get(id).getLoginId()).isEqualTo(id);
      }
    } catch (SupermetricsException e) {
      outcome = e.getClass().getSimpleName();
      if (n % 4 == 0 && !e.isOutcomeUnknown()) {
        surelyNotWritten.add(id);
      }
    }
    return outcomes.merge(outcome, 1, Integer::sum);
  }

  private void serve(RawServer.Peer peer) throws Exception {
    boolean open = true;
    while (open) {
      open = answer(peer, peer.read().lines().findFirst().orElseThrow());
    }
  }

  private boolean answer(RawServer.Peer peer, String line) throws Exception {
    String id = line.replaceAll(".*/ds/login/(\\w+).*", "$1");
    String body = "{'data':{'login_id':'" + id + "'}}";
    if (id.equals("pool")) {
      wholePool.countDown();
      if (wholePool.await(20, TimeUnit.SECONDS)) {
        peer.ok(body);
      }
      return false;
    }
    // The fault depends on the request, not on how the threads interleave.
    int dice =
        new SplittableRandom(seed + line.hashCode() * 31L + arrivals.merge(line, 1, Integer::sum))
            .nextInt(1000);
    if (dice < 15) {
      peer.write("HTTP/1.1 429 Slow\r\nRetry-After: 0\r\nContent-Length: 0\r\n\r\n");
      return true;
    }
    if (line.startsWith("DELETE")) {
      writes.merge(id, 1, Integer::sum);
      body = "{'data':{'result':true}}";
    } else if (line.contains("offset=")) {
      String offset = line.replaceAll(".*offset=(\\d+).*", "$1");
      body =
          "{'meta':{'paginate':{'total':"
              + ACCOUNTS
              + "}},'data':[{'account_id':'"
              + id
              + "-"
              + offset
              + "'}]}";
    }
    if (dice < 45) {
      peer.write(
          "HTTP/1.1 "
              + List.of(500, 502, 503).get(dice % 3)
              + " No\r\nContent-Length: 4\r\n\r\nfail");
    } else if (dice < 60) {
      peer.socket.setSoLinger(true, 0);
    } else if (dice < 75) {
      peer.write("HTTP/1.1 200 OK\r\nContent-Length: 999\r\n\r\n{\"data\":");
    } else if (dice < 76) {
      peer.hang();
    } else {
      peer.ok(dice < 85 ? "<html>" : body);
    }
    // 85 to 99 get a good reply, then lose the connection while it is idle.
    return dice < 45 || (dice >= 76 && dice < 85) || dice >= 100;
  }
}
