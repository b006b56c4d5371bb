package io.dslogins.internal.readahead;

import static io.dslogins.testing.AccountsServer.error;
import static io.dslogins.testing.AccountsServer.ids;
import static io.dslogins.testing.Eventually.until;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.dslogins.Attempt;
import io.dslogins.SupermetricsClient;
import io.dslogins.error.CallInterruptedException;
import io.dslogins.error.MalformedReplyException;
import io.dslogins.model.Account;
import io.dslogins.paging.Pager;
import io.dslogins.testing.AccountsServer;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.FutureTask;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

/** A page that is fetched ahead is only a hint. */
class ReadAheadTest {
  private static Pager<Account> accountsOf(SupermetricsClient client) {
    return client.logins().accounts("a").pageSize(10);
  }

  private static List<String> idsOf(Pager<Account> accounts) {
    return accounts.toList().stream().map(Account::getAccountId).toList();
  }

  @Test
  void aListenerMayNeedALockThatTheWalkingThreadHolds() throws Exception {
    Object lock = new Object();
    List<Thread> senders = new ArrayList<>();
    try (var server = new AccountsServer(request -> request.page(200));
        var client =
            server
                .client()
                .timeout(Duration.ofMillis(500))
                .listener(
                    attempt -> {
                      synchronized (lock) {
                        senders.add(Thread.currentThread());
                      }
                    })
                .build()) {
      synchronized (lock) {
        assertThat(idsOf(accountsOf(client))).isEqualTo(ids(0, 200));
        assertThat(senders).hasSize(21).containsOnly(Thread.currentThread());
      }
      assertThat(server.requests()).as("one window was tried").hasSizeLessThanOrEqualTo(29);
    }
  }

  private static SupermetricsClient.Builder ofInitializer;

  /** A lambda of this class cannot run on another thread until the class is initialized. */
  private static final class Loaded {
    static final List<String> IDS = load();

    static List<String> load() {
      try (var client = ofInitializer.listener(attempt -> {}).build()) {
        return idsOf(accountsOf(client));
      }
    }
  }

  @Test
  void aWalkMayRunInAStaticInitializer() throws Exception {
    try (var server = new AccountsServer(request -> request.page(30))) {
      ofInitializer = server.client().timeout(Duration.ofMillis(500));
      assertThat(Loaded.IDS).isEqualTo(ids(0, 30));
    }
  }

  @Test
  void anOutageThatOnlyEarlyPagesMeetFailsNothingAndIsNotRetried() throws Exception {
    AtomicBoolean isDown = new AtomicBoolean(true);
    List<Attempt> attempts = new CopyOnWriteArrayList<>();
    AccountsServer.Script script =
        request -> request.offset() == 19 && isDown.get() ? error(503) : request.page(50);
    try (var server = new AccountsServer(script);
        var client = server.client().listener(attempts::add).build()) {
      List<String> seen = new ArrayList<>();
      for (Account account : accountsOf(client)) {
        if (account.getAccountId().equals("10")) {
          until("an early page has failed", () -> attempts.size() >= 3);
          isDown.set(false);
        }
        seen.add(account.getAccountId());
      }
      assertThat(seen).isEqualTo(ids(0, 50));
      assertThat(attempts).hasSize(7).extracting(Attempt::getNumber).containsOnly(1);
    }
  }

  @Test
  void aServerThatTakesOneRequestAtATimeIsWalkedEvenWithNoRetries() throws Exception {
    Semaphore free = new Semaphore(1);
    CountDownLatch refusal = new CountDownLatch(1);
    AccountsServer.Script script =
        request -> {
          if (!free.tryAcquire()) {
            refusal.countDown();
            return error(429);
          }
          if (request.offset() > 0) {
            refusal.await();
          }
          free.release();
          return request.page(120);
        };
    try (var server = new AccountsServer(script);
        var client = server.client().maxRetries(0).build()) {
      assertThat(idsOf(accountsOf(client))).isEqualTo(ids(0, 120));
      assertThat(server.requests()).hasSizeGreaterThan(12);
    }
  }

  @Test
  void aRunOfFailuresWastesFewRequests() throws Exception {
    List<MalformedReplyException> told = new ArrayList<>();
    try (var server = new AccountsServer(r -> r.page(300, i -> i % 10 == 7 ? null : "" + i));
        var client = server.client().onUnreadableItem(told::add).build()) {
      assertThat(accountsOf(client).toList()).hasSize(270);
      assertThat(told).hasSize(30);
      assertThat(server.requests()).hasSizeLessThanOrEqualTo(45);
    }
  }

  @Test
  void aWalkReadsAheadAgainAfterAnOutage() throws Exception {
    Set<Integer> failed = ConcurrentHashMap.newKeySet();
    List<Thread> senders = new CopyOnWriteArrayList<>();
    AccountsServer.Script script =
        r -> r.offset() > 0 && r.offset() < 90 && failed.add(r.offset()) ? error(503) : r.page(500);
    try (var server = new AccountsServer(script);
        var client = server.client().listener(a -> senders.add(Thread.currentThread())).build()) {
      assertThat(idsOf(accountsOf(client))).isEqualTo(ids(0, 500));
      assertThat(senders.subList(49, 59)).doesNotContain(Thread.currentThread());
    }
  }

  @Test
  void earlyPagesRunTheFeignHooksNoMoreOften() throws Exception {
    AtomicInteger runs = new AtomicInteger();
    try (var server = new AccountsServer(request -> request.page(50));
        var client = server.client().readAhead(8).feign(feign -> runs.incrementAndGet()).build()) {
      assertThat(accountsOf(client).toList()).hasSize(50);
      assertThat(runs).hasValue(1);
    }
  }

  @Test
  void closingTheStreamEndsAWalkThatWaitsOnAnotherThread() throws Exception {
    CountDownLatch over = new CountDownLatch(1);
    AccountsServer.Script script =
        request -> {
          if (request.offset() > 0) {
            over.await();
          }
          return request.page(50);
        };
    try (var server = new AccountsServer(script);
        var client = server.client().build()) {
      var stream = accountsOf(client).stream();
      var count = new FutureTask<>(stream::count);
      Thread walker = new Thread(count);
      walker.start();
      until("two pages are in flight", () -> server.requests().size() == 3);
      until("the walk waits for them", () -> walker.getState() == Thread.State.TIMED_WAITING);

      stream.close();

      assertThatThrownBy(count::get).hasCauseInstanceOf(CallInterruptedException.class);
      assertThat(server.requests()).hasSize(3);
    } finally {
      over.countDown();
    }
  }
}
