package io.dslogins;

import static io.dslogins.testing.AccountsServer.error;
import static io.dslogins.testing.AccountsServer.ids;
import static io.dslogins.testing.Eventually.until;
import static io.dslogins.testing.FakeTicker.withTicker;
import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import com.google.common.util.concurrent.Uninterruptibles;
import io.dslogins.error.ApiException;
import io.dslogins.error.CallInterruptedException;
import io.dslogins.error.CallTimeoutException;
import io.dslogins.error.MalformedReplyException;
import io.dslogins.error.NotFoundException;
import io.dslogins.error.RateLimitException;
import io.dslogins.error.ServerException;
import io.dslogins.error.TransportException;
import io.dslogins.internal.call.Ticker;
import io.dslogins.model.Login;
import io.dslogins.testing.AccountsServer;
import io.dslogins.testing.AccountsServer.Answer;
import io.dslogins.testing.AccountsServer.Asked;
import io.dslogins.testing.Eventually;
import io.dslogins.testing.FakeTicker;
import io.dslogins.testing.RawServer;
import io.dslogins.testing.SpecLimits;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each login here has as many accounts as its ID says. */
class AccountsOfTest {
  private final CountDownLatch testIsOver = new CountDownLatch(1);
  private final Set<Thread> threads = ConcurrentHashMap.newKeySet();

  @AfterEach
  void releaseServers() {
    testIsOver.countDown();
  }

  private static List<Login> logins(int count) {
    return ids(0, count).stream().map(AccountsOfTest::login).toList();
  }

  private static Login login(String id) {
    return Login.builder().loginId(id).build();
  }

  private static Answer accounts(Asked request) {
    return request.page(Integer.parseInt(request.login()));
  }

  private static List<String> sizes(Stream<LoginAccounts> results) {
    return results.map(each -> "" + each.getAccounts().size()).toList();
  }

  /** Answers for the first login alone. */
  private AccountsServer stalling() throws Exception {
    return new AccountsServer(
        request -> {
          if (!request.login().equals("0")) {
            testIsOver.await();
          }
          return accounts(request);
        });
  }

  @Test
  void aWindowOfLoginsIsInFlightAndTheResultsComeInTheOrderGiven() throws Exception {
    CountDownLatch othersInFlight = new CountDownLatch(7);
    AccountsServer.Script firstIsLast =
        request -> {
          if (request.login().equals("0")) {
            return othersInFlight.await(20, SECONDS) ? accounts(request) : error(400);
          }
          othersInFlight.countDown();
          return accounts(request);
        };
    try (var server = new AccountsServer(firstIsLast);
        var client = server.client().build()) {
      assertThat(sizes(client.accountsOf(logins(30)))).isEqualTo(ids(0, 30));
      assertThat(server.requests()).hasSize(30);
      assertThat(sizes(client.accountsOf(List.of(login("4321"))))).containsExactly("4321");
    }
  }

  @Test
  void noMoreLoginsAreTakenThanTheWindowHolds() throws Exception {
    AtomicInteger taken = new AtomicInteger();
    Iterable<Login> many =
        () -> logins(999).stream().peek(login -> taken.incrementAndGet()).iterator();
    try (var server = new AccountsServer(AccountsOfTest::accounts);
        var client = server.client().readAhead(3).build();
        var results = client.accountsOf(many)) {
      assertThat(taken).hasValue(0);
      assertThat(results.limit(5).toList()).hasSize(5);
      assertThat(taken).hasValue(7);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 8})
  void oneLoginsFailureIsItsResultAndNeverLooksEmpty(int readAhead) throws Exception {
    AccountsServer.Script script =
        request ->
            switch (request.login()) {
              case "1" -> error(404);
              case "2" -> error(500);
              default -> accounts(request);
            };
    try (var server = new AccountsServer(script);
        var client = server.client().readAhead(readAhead).build()) {
      List<LoginAccounts> results = client.accountsOf(logins(4)).toList();

      assertThat(results).extracting(LoginAccounts::getLogin).isEqualTo(logins(4));
      assertThat(results.get(0).getFailure()).isNull();
      assertThat(results.get(1).getFailure()).isInstanceOf(NotFoundException.class);
      assertThatThrownBy(results.get(2)::getAccounts).isInstanceOf(ServerException.class);
      assertThat(results.get(3).getAccounts()).hasSize(3);
      assertThat(server.requests()).as("only the 500 is retried").hasSize(6);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "401, API_KEY_INVALID",
    "403, API_KEY_DISABLED",
    "403, LICENSE_EXPIRED",
    "403, ACCESS_DENIED_IP",
    "403, ACCESS_DENIED_PERMISSIONS",
    "200, LICENSE_EXPIRED"
  })
  void aRefusedKeyEndsTheStreamAtItsPlace(int status, String code) throws Exception {
    Answer refusal = new Answer(status, "{'error':'" + code + "'}");
    List<LoginAccounts> seen = new ArrayList<>();
    try (var server = new AccountsServer(r -> r.login().matches("[01]") ? accounts(r) : refusal);
        var client = server.client().build()) {
      assertThatThrownBy(() -> client.accountsOf(logins(99)).forEach(seen::add))
          .isInstanceOf(ApiException.class)
          .hasMessageContaining(code);
      assertThat(seen).hasSize(2);
      assertThat(server.requests()).hasSizeLessThanOrEqualTo(10);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"{'error':'FORBIDDEN'}", "{'error':'PERMISSION_ERROR'}", ""})
  void anyOther403IsThatLoginsResult(String body) throws Exception {
    try (var server =
            new AccountsServer(r -> r.login().equals("1") ? new Answer(403, body) : accounts(r));
        var client = server.client().build()) {
      assertThat(client.accountsOf(logins(3)).map(each -> each.getFailure() != null))
          .containsExactly(false, true, false);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 8})
  void aRateLimitThatOutlastsTheRetriesEndsTheStreamAndFailsNoLogin(int readAhead)
      throws Exception {
    List<LoginAccounts> seen = new CopyOnWriteArrayList<>();
    RawServer.Script script =
        peer -> {
          for (int i = 0; i < 300; i++) {
            Asked request = new Asked(peer.read());
            if (request.login().equals("9")) {
              until("the logins before it are read", () -> seen.size() == 9);
              peer.gzipped(429, "Retry-After: 60\r\n", new byte[0]);
            } else {
              peer.ok(accounts(request).body());
            }
          }
        };
    try (var server = new RawServer(script);
        var client = server.client().readAhead(readAhead).build()) {
      assertThatThrownBy(() -> client.accountsOf(logins(300)).forEach(seen::add))
          .isInstanceOf(RateLimitException.class);
      assertThat(sizes(seen.stream())).isEqualTo(ids(0, 9));
      assertThat(server.heads).hasSizeLessThanOrEqualTo(17);
    }
  }

  @Test
  void aLoginThatTheClientIsTooBusyToTryIsNotReportedAsFailed() throws Exception {
    try (var server = stalling();
        var client = server.client().maxConnections(1).build()) {
      var unused = client.async(c -> c.logins().accounts("1").toList());
      until("the one connection is taken", () -> server.requests().size() == 1);
      var hurried = client.withOptions(o -> o.timeout(Duration.ofMillis(200)));
      assertThatThrownBy(() -> hurried.accountsOf(logins(3)).findFirst())
          .isInstanceOfSatisfying(
              CallTimeoutException.class, e -> assertThat(e).hasMessageContaining("was not sent"));
    }
  }

  @Test
  void theTokenIsTakenAndRenewedOnTheConsumersThread() throws Exception {
    AtomicInteger asked = new AtomicInteger();
    Supplier<String> provider =
        () -> {
          threads.add(Thread.currentThread());
          return asked.incrementAndGet() % 5 == 0 ? "expired" : "good";
        };
    try (var server = new AccountsServer(r -> r.token().equals("good") ? accounts(r) : error(401));
        var client = server.client().tokenProvider(provider).build()) {
      assertThat(sizes(client.accountsOf(logins(20)).parallel())).isEqualTo(ids(0, 20));
      assertThat(server.requests()).extracting(Asked::token).contains("expired");
      assertThat(threads).containsExactly(Thread.currentThread());
    }
  }

  @Test
  void theProvidersOwnExceptionEndsTheStreamAtItsPlace() throws Exception {
    Iterator<String> twoTokens = List.of("one", "two").iterator();
    List<LoginAccounts> seen = new ArrayList<>();
    try (var server = new AccountsServer(AccountsOfTest::accounts);
        var client = server.client().tokenProvider(twoTokens::next).build()) {
      assertThatThrownBy(() -> client.accountsOf(logins(9)).forEach(seen::add))
          .isInstanceOf(NoSuchElementException.class);
      assertThat(seen).hasSize(2);
    }
  }

  @Test
  void theHandlerOfUnreadableItemsRunsOnTheConsumersThread() throws Exception {
    try (var server = new AccountsServer(r -> r.page(3, i -> i == 1 ? null : "" + i));
        var client =
            server.client().onUnreadableItem(e -> threads.add(Thread.currentThread())).build()) {
      assertThat(sizes(client.accountsOf(logins(3)))).containsExactly("2", "2", "2");
      assertThat(threads).containsExactly(Thread.currentThread());
    }
  }

  @Test
  void aUsersInterceptorKeepsEveryCallOnTheConsumersThreadUnlessTheyAsk() throws Exception {
    feign.RequestInterceptor noting = request -> threads.add(Thread.currentThread());
    try (var server = new AccountsServer(AccountsOfTest::accounts);
        var client = server.client().feign(f -> f.requestInterceptor(noting)).build()) {
      String threePages = "" + (2 * SpecLimits.PAGE + 1);
      List<Login> logins = List.of(login("1"), login(threePages));
      assertThat(sizes(client.accountsOf(logins))).containsExactly("1", threePages);
      assertThat(threads).containsExactly(Thread.currentThread());

      threads.clear();
      assertThat(sizes(client.accountsOf(logins, task -> task))).containsExactly("1", threePages);
      // Each login has a thread, and so has each of the two pages that the second reads ahead.
      assertThat(threads).hasSize(4).doesNotContain(Thread.currentThread());
    }
  }

  @Test
  void aListenerMayNeedALockThatTheConsumerHolds() throws Exception {
    Object lock = new Object();
    try (var server = new AccountsServer(AccountsOfTest::accounts);
        var client =
            server
                .client()
                .timeout(Duration.ofMillis(500))
                .listener(
                    attempt -> {
                      synchronized (lock) {
                        threads.add(Thread.currentThread());
                      }
                    })
                .build()) {
      synchronized (lock) {
        assertThat(sizes(client.accountsOf(logins(12)))).isEqualTo(ids(0, 12));
      }
    }
  }

  @Test
  void closingTheStreamAbortsTheLoginsInFlight() throws Exception {
    List<Attempt> ended = new CopyOnWriteArrayList<>();
    try (var server = stalling();
        var client = server.client().listener(ended::add).build()) {
      try (var results = client.accountsOf(logins(99))) {
        assertThat(results.findFirst()).isPresent();
        until("the window is in flight", () -> server.requests().size() == 8);
      }
      until("they have all ended", () -> ended.size() == 8);
      assertThat(server.requests()).hasSize(8);
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void anInterruptOrAClosedClientEndsTheStream(boolean closes) throws Exception {
    try (var server = stalling()) {
      var client = server.client().build();
      var results = new FutureTask<>(() -> client.accountsOf(logins(5)).toList());
      Thread consumer = new Thread(results);
      consumer.start();
      until("all are in flight", () -> server.requests().size() == 5);

      Runnable stop = closes ? client::close : consumer::interrupt;
      stop.run();

      assertThatThrownBy(results::get)
          .hasCauseInstanceOf(closes ? TransportException.class : CallInterruptedException.class);
      client.close();
    }
  }

  @Test
  void busyAsyncCallsDoNotKeepItWaiting() throws Exception {
    try (var server = new AccountsServer(AccountsOfTest::accounts);
        var client = server.client().timeout(Duration.ofHours(1)).build()) {
      for (int i = 0; i < 64; i++) {
        var unused =
            client.async(
                c -> Uninterruptibles.awaitUninterruptibly(testIsOver, Duration.ofHours(1)));
      }
      assertThat(sizes(client.accountsOf(logins(3)))).isEqualTo(ids(0, 3));
    }
  }

  @Test
  void aLoginWhosePagesTogetherOutlastTheTimeoutIsFetchedOnce() throws Exception {
    FakeTicker ticker = new FakeTicker();
    AccountsServer.Script slow =
        request -> {
          ticker.advance(Duration.ofSeconds(request.login().equals("0") ? 20 : 0));
          return request.page(request.login().equals("0") ? 3 * SpecLimits.PAGE : 0);
        };
    try (var server = new AccountsServer(slow);
        var client =
            withTicker(server.client().maxConnections(2), ticker)
                .listener(attempt -> threads.add(Thread.currentThread()))
                .build()) {
      assertThat(sizes(client.accountsOf(logins(1)))).containsExactly("" + 3 * SpecLimits.PAGE);
      assertThat(server.requests()).hasSize(4);
      assertThat(threads).doesNotContain(Thread.currentThread());
    }
  }

  @Test
  void anErrorOnAnotherThreadPassesThroughAndNothingIsFetchedAgain() throws Exception {
    var error = new OutOfMemoryError("test");
    try (var server = new AccountsServer(AccountsOfTest::accounts);
        var client =
            server
                .client()
                .listener(
                    attempt -> {
                      throw error;
                    })
                .build()) {
      assertThatThrownBy(() -> client.accountsOf(logins(1)).toList()).isSameAs(error);
      assertThat(server.requests()).hasSize(1);
    }
  }

  @ParameterizedTest
  @CsvSource({"0, false", "8, false", "0, true", "8, true"})
  void afterAnotherThreadHasClosedTheStreamTheNextReadThrows(int readAhead, boolean ofPager)
      throws Exception {
    AtomicInteger read = new AtomicInteger();
    try (var server = new AccountsServer(AccountsOfTest::accounts);
        var client = server.client().readAhead(readAhead).build()) {
      Stream<?> stream =
          ofPager
              ? client.logins().accounts("999").pageSize(2).stream()
              : client.accountsOf(logins(99));
      Consumer<Object> busy =
          item -> {
            if (read.incrementAndGet() == 3) {
              CompletableFuture.runAsync(stream::close).join();
            }
          };
      assertThatThrownBy(() -> stream.forEach(busy))
          .isInstanceOf(CallInterruptedException.class)
          .hasMessage("The stream was closed.");
      until("no thread is left", () -> Eventually.workerThreads().isEmpty());
      assertThat(read).hasValue(3);
      assertThat(server.requests()).hasSizeLessThanOrEqualTo(3 + readAhead);
    }
  }

  @Test
  void closingTheClientDuringALaterPageSaysSo() throws Exception {
    AccountsServer.Script script =
        request -> {
          if (request.offset() > 0) {
            testIsOver.await();
          }
          return accounts(request);
        };
    try (var server = new AccountsServer(script)) {
      var client = server.client().build();
      var results =
          CompletableFuture.runAsync(
              () ->
                  assertThat(client.accountsOf(List.of(login("" + 2 * SpecLimits.PAGE))))
                      .isEmpty());
      until("the later page is in flight", () -> server.requests().size() >= 2);
      client.close();
      assertThatThrownBy(results::join)
          .cause()
          .isNotInstanceOf(CallInterruptedException.class)
          .hasMessageMatching(".*client (is|was) closed.*");
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 8})
  void whatTheLoginsIteratorThrowsComesAfterTheLoginsThatItGave(int readAhead) throws Exception {
    var broken = new IllegalStateException("The database is gone");
    Iterable<Login> ten =
        () ->
            logins(11).stream()
                .peek(
                    login -> {
                      if (login.getLoginId().equals("10")) {
                        throw broken;
                      }
                    })
                .iterator();
    List<LoginAccounts> seen = new ArrayList<>();
    try (var server = new AccountsServer(AccountsOfTest::accounts);
        var client = server.client().readAhead(readAhead).build()) {
      assertThatThrownBy(() -> client.accountsOf(ten).forEach(seen::add)).isSameAs(broken);
      assertThat(seen).hasSize(10);
    }
  }

  @Test
  void anEarlyFetchThatTimesOutIsNotTheLastWordOnALogin() throws Exception {
    FakeTicker ticker = new FakeTicker();
    Set<String> seen = ConcurrentHashMap.newKeySet();
    AccountsServer.Script slowOnce =
        request -> {
          if (seen.add(request.login())) {
            until("all are in flight", () -> seen.size() == 4);
            ticker.advance(Duration.ofSeconds(request.login().equals("0") ? 31 : 0));
            testIsOver.await();
          }
          return accounts(request);
        };
    try (var server = new AccountsServer(slowOnce);
        var client = withTicker(server.client(), ticker).build()) {
      assertThat(sizes(client.accountsOf(logins(4)))).isEqualTo(ids(0, 4));
    }
  }

  @Test
  void closingTheStreamWhileTheReaderIsInTheTokenProviderEndsItAtOnce() throws Exception {
    AtomicReference<Stream<LoginAccounts>> stream = new AtomicReference<>();
    Supplier<String> closing =
        () -> {
          CompletableFuture.runAsync(stream.get()::close).join();
          return "token";
        };
    try (var server = stalling();
        var client = server.client().tokenProvider(closing).timeout(Duration.ofHours(1)).build()) {
      stream.set(client.accountsOf(logins(3)));
      assertThatThrownBy(stream.get()::toList).hasMessage("The stream was closed.");
      assertThat(server.requests()).isEmpty();
    }
  }

  /** Answers each login's first requests with a 429 that asks for 25 s, and then takes 6 s. */
  private RawServer limiting(FakeTicker ticker, int times) throws Exception {
    Map<String, AtomicInteger> requests = new ConcurrentHashMap<>();
    return new RawServer(
        peer -> {
          for (int i = 0; i < 99; i++) {
            Asked request = new Asked(peer.read());
            int number =
                requests
                    .computeIfAbsent(request.login(), id -> new AtomicInteger())
                    .getAndIncrement();
            if (number >= 2 * times) {
              peer.ok(accounts(request).body());
            } else if (number % 2 == 0) {
              peer.gzipped(429, "Retry-After: 25\r\n", new byte[0]);
            } else {
              ticker.advance(Duration.ofSeconds(6));
              peer.hang();
            }
          }
        });
  }

  @Test
  void noLoginIsBlamedForOurWaitAfterA429() throws Exception {
    FakeTicker ticker = new FakeTicker();
    try (var server = limiting(ticker, 1);
        var client = withTicker(server.client(), ticker).readAhead(0).build()) {
      assertThat(sizes(client.accountsOf(logins(4)))).isEqualTo(ids(0, 4));
    }
  }

  @Test
  void aClientThatStaysTooBusyEndsTheStreamAndSaysHowLongItQueued() throws Exception {
    FakeTicker ticker = new FakeTicker();
    try (var server = limiting(ticker, 9);
        var client = withTicker(server.client(), ticker).readAhead(0).build()) {
      assertThatThrownBy(() -> client.accountsOf(logins(4)).toList())
          .isInstanceOf(CallTimeoutException.class)
          .hasMessageContaining("It had queued for 25000 ms.");
    }
  }

  @Test
  void aLoginThatIsTooSlowByItselfIsReportedAndTheOthersCome() throws Exception {
    FakeTicker ticker = new FakeTicker();
    AccountsServer.Script script =
        request -> {
          if (request.login().equals("1")) {
            ticker.advance(Duration.ofSeconds(31));
            testIsOver.await();
          }
          return accounts(request);
        };
    try (var server = new AccountsServer(script);
        var client = withTicker(server.client(), ticker).readAhead(0).build()) {
      assertThat(client.accountsOf(logins(3)).map(each -> each.getFailure() != null))
          .containsExactly(false, true, false);
    }
  }

  @Test
  void sixTeamsThatQueueOnOneClientGetAllTheirLogins() throws Exception {
    FakeTicker ticker = new FakeTicker();
    AtomicInteger arrived = new AtomicInteger();
    AtomicInteger started = new AtomicInteger();
    // The first eight requests hold the pool until the time of all 48 calls has run out.
    AccountsServer.Script script =
        request -> {
          int number = arrived.incrementAndGet();
          if (number == 8) {
            until("all calls have begun", () -> started.get() >= 48);
            ticker.advance(Duration.ofSeconds(31));
          }
          if (number <= 8) {
            testIsOver.await();
          }
          return accounts(request);
        };
    try (var server = new AccountsServer(script);
        var client =
            withTicker(server.client(), ticker)
                .maxConnections(8)
                .readAhead(8)
                .feign(f -> f.requestInterceptor(request -> started.incrementAndGet()))
                .build()) {
      var runs =
          ids(0, 6).stream()
              .map(
                  team ->
                      client
                          .withOptions(o -> o.apiKey("key_" + team))
                          .async(it -> sizes(it.accountsOf(logins(8)))))
              .toList();
      assertThat(runs).map(CompletableFuture::join).containsOnly(ids(0, 8));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 8})
  void aLoginWhoseIdCannotBeSentFailsAlone(int readAhead) throws Exception {
    try (var server = new AccountsServer(AccountsOfTest::accounts);
        var client = server.client().readAhead(readAhead).build()) {
      List<LoginAccounts> results =
          client.accountsOf(List.of(login(""), login("dsl.2"), login("3"))).toList();
      assertThat(results.get(0).getFailure()).isInstanceOf(MalformedReplyException.class);
      assertThat(results.get(1).getFailure())
          .isInstanceOf(MalformedReplyException.class)
          .hasMessageContaining("dsl.2");
      assertThat(results.get(2).getAccounts()).hasSize(3);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 8})
  void anOutageEndsTheStreamAfterAFewTimeouts(int readAhead) throws Exception {
    List<Thread> waiters = new CopyOnWriteArrayList<>();
    try (var server = stalling();
        var client =
            withTicker(server.client(), Ticker.SYSTEM)
                .readAhead(readAhead)
                .timeout(Duration.ofMillis(200))
                .listener(attempt -> waiters.add(Thread.currentThread()))
                .build()) {
      var e =
          catchThrowableOfType(
              CallTimeoutException.class,
              () -> client.accountsOf(logins(21).subList(1, 21)).toList());
      assertThat(e).hasMessageContaining("may be down");
      assertThat(e.shouldStopBatch()).isTrue();
      // The early fetches wait together, and only those of the reader wait in turn.
      assertThat(waiters).filteredOn(Thread.currentThread()::equals).hasSize(4);
      assertThat(server.requests()).hasSizeLessThanOrEqualTo(readAhead + 4);
    }
  }

  @Test
  void loginsThatHangInARowFailAloneIfALaterOneComes() throws Exception {
    try (var server = stalling();
        var client =
            withTicker(server.client(), Ticker.SYSTEM).timeout(Duration.ofMillis(500)).build()) {
      client.logins().accounts("0").toList();
      List<Login> logins = Stream.of("1", "2", "3", "4", "0").map(AccountsOfTest::login).toList();
      assertThat(client.accountsOf(logins).map(each -> each.getFailure() != null))
          .containsExactly(true, true, true, true, false);
    }
  }

  @Test
  void aClosedClientIsNamedThoughALoginHadFailedBefore() throws Exception {
    AtomicInteger ended = new AtomicInteger();
    try (var server = new AccountsServer(r -> r.login().equals("1") ? error(404) : accounts(r))) {
      var client = server.client().listener(attempt -> ended.incrementAndGet()).build();
      Iterator<LoginAccounts> results = client.accountsOf(logins(2)).iterator();
      results.next();
      until("both have their reply", () -> ended.get() == 2);
      client.close();
      assertThatThrownBy(results::next)
          .isInstanceOf(TransportException.class)
          .hasMessageContaining("client was closed");
    }
  }
}
