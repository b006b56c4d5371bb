package io.dslogins;

import static io.dslogins.Eventually.until;
import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.dslogins.api.LoginsApi;
import io.dslogins.model.Account;
import io.dslogins.model.AccountListResponse;
import io.dslogins.paging.PageRequest;
import io.dslogins.paging.Pager;
import io.dslogins.paging.Slice;
import io.dslogins.paging.WalkingThread;
import io.dslogins.sandbox.Fault;
import io.dslogins.sandbox.Sandbox;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Every page carries the token that the walking thread would have got. */
class WalkingContextTest {
  private static final ThreadLocal<String> TENANT = new ThreadLocal<>();

  private final Sandbox sandbox =
      Sandbox.start().addKey("tenant", "ds_accounts_read").addKey("fallback", "ds_accounts_read");
  private final Set<Thread> senders = ConcurrentHashMap.newKeySet();
  private final SupermetricsClient client =
      sandbox
          .clientBuilder()
          .tokenProvider(() -> requireNonNullElse(TENANT.get(), "fallback"))
          .listener(attempt -> senders.add(Thread.currentThread()))
          .build();

  @AfterEach
  void close() {
    TENANT.remove();
    client.close();
    sandbox.close();
  }

  @ParameterizedTest
  @ValueSource(strings = {"generated", "client.pager", "Pager.of"})
  void pagesThatAreFetchedAheadHaveTheWalkersToken(String kind) {
    LoginsApi api = client.api(LoginsApi.class);
    PageRequest<AccountListResponse> request =
        (offset, limit) ->
            api.listAccounts(
                "dsl_1",
                LoginsApi.ListAccountsParams.builder().offset(offset).limit(limit).build());
    Pager<Account> pager =
        switch (kind) {
          case "generated" -> api.listAccountsPager("dsl_1");
          case "client.pager" ->
              client.pager(request, AccountListResponse::getData, AccountListResponse::getMeta);
          default ->
              Pager.of(
                  (offset, limit) ->
                      Slice.of(request.fetch(offset, limit).getData(), offset, 2501L));
        };
    TENANT.set("tenant");
    // A failed page makes its retry ask for a token too.
    sandbox
        .script(Fault.delay(Duration.ZERO).times(3))
        .script(Fault.error(503, "SERVICE_UNAVAILABLE"));
    assertThat(pager.pageSize(100).stream().count()).isEqualTo(2501);
    assertThat(sandbox.requests())
        .hasSize(27)
        .allSatisfy(
            sent ->
                assertThat(sent.getHeaders().get("Authorization"))
                    .containsExactly("Bearer tenant"));
    assertThat(senders).as("read-ahead was on").hasSizeGreaterThan(1);
  }

  @Test
  void whatTheProviderThrowsComesAtItsPlaceInTheWalk() {
    AtomicInteger asked = new AtomicInteger();
    var failing =
        client.withOptions(
            o ->
                o.tokenProvider(
                    () -> {
                      if (asked.incrementAndGet() > 1) {
                        throw new IllegalStateException("no scope");
                      }
                      return "tenant";
                    }));
    List<Account> seen = new ArrayList<>();
    assertThatThrownBy(() -> failing.logins().accounts("dsl_2").pageSize(2).forEach(seen::add))
        .hasMessage("no scope");
    assertThat(seen).hasSize(2);
  }

  @Test
  void aPageThatABusyWalkerHadNoTimeForIsFetchedByThatWalker() throws Exception {
    Thread walker = Thread.currentThread();
    Semaphore mayAsk = new Semaphore(0);
    Pager<Thread> pager =
        Pager.of(
            (offset, limit) -> {
              if (offset == 2 && !Thread.currentThread().equals(walker)) {
                mayAsk.acquireUninterruptibly();
                WalkingThread.ask(() -> "", Duration.ofMillis(1));
              }
              return Slice.of(
                  List.of(offset == 0 ? new Thread() : Thread.currentThread()), offset, 3L);
            });
    Iterator<Thread> fetchers = pager.pageSize(1).iterator();
    fetchers.next();
    assertThat(fetchers.next()).isNotEqualTo(walker);
    mayAsk.release();
    until(
        "the read-ahead gives up",
        () ->
            Eventually.clientThreads().stream()
                .noneMatch(thread -> thread.getName().endsWith("read-ahead")));
    assertThat(fetchers.next()).isEqualTo(walker);
  }
}
