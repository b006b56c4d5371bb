package io.dslogins;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.dslogins.api.LoginsApi;
import io.dslogins.api.LoginsApi.ListAccountsParams;
import io.dslogins.model.Account;
import io.dslogins.model.AccountListResponse;
import io.dslogins.paging.Pager;
import java.io.IOException;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A user's request interceptor may read its thread, as Spring's RequestContextHolder does. */
class InterceptorsTest {
  private static final ThreadLocal<String> TEAM = ThreadLocal.withInitial(() -> "default");

  private final Set<Thread> senders = ConcurrentHashMap.newKeySet();
  private AccountsServer server;
  private SupermetricsClient.Builder builder;

  @BeforeEach
  void start() throws IOException {
    server = new AccountsServer(r -> r.page(50, i -> r.find("X-Team: (\\w+)") + i));
    builder =
        server
            .client()
            .listener(attempt -> senders.add(Thread.currentThread()))
            .feign(f -> f.requestInterceptor(request -> request.header("X-Team", TEAM.get())));
    TEAM.set("blue");
  }

  @AfterEach
  void stop() throws IOException {
    TEAM.remove();
    server.close();
  }

  private static Runnable carryingTheTeam(Runnable task) {
    String team = TEAM.get();
    return () -> {
      TEAM.set(team);
      task.run();
    };
  }

  private static void assertAllAreBlue(Pager<Account> accounts) {
    assertThat(accounts.pageSize(10).toList())
        .hasSize(50)
        .allMatch(account -> account.getAccountId().startsWith("blue"));
  }

  @Test
  void unaskedEveryPageIsFetchedOnTheWalkingThread() {
    try (var client = builder.build()) {
      LoginsApi api = client.api(LoginsApi.class);
      assertAllAreBlue(api.listAccountsPager("a"));
      assertAllAreBlue(
          client.pager(
              (offset, limit) ->
                  api.listAccounts(
                      "a", ListAccountsParams.builder().offset(offset).limit(limit).build()),
              AccountListResponse::getData,
              AccountListResponse::getMeta));
    }
    assertThat(senders).containsExactly(Thread.currentThread());
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aDecoratorOnTheBuilderOrThePagerTurnsReadAheadOn(boolean onPager) {
    try (var client =
        (onPager ? builder : builder.readAheadDecorator(InterceptorsTest::carryingTheTeam))
            .build()) {
      Pager<Account> accounts = client.logins().accounts("a");
      assertAllAreBlue(
          onPager ? accounts.readAheadDecorator(InterceptorsTest::carryingTheTeam) : accounts);
    }
    assertThat(senders).hasSize(5);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void soDoesSettingIt(boolean onPager) {
    try (var client = (onPager ? builder : builder.readAhead(8)).build()) {
      Pager<Account> accounts = client.logins().accounts("a").pageSize(10);
      assertThat((onPager ? accounts.readAhead(8) : accounts).toList()).hasSize(50);
    }
    assertThat(senders).hasSize(5);
  }

  @Test
  void anInterceptorThatSetsTheKeyIsRefusedUnsent() {
    builder.feign(f -> f.requestInterceptor(r -> r.header("authorization", "Bearer hunter2")));
    try (var client = builder.build()) {
      assertThatIllegalArgumentException()
          .isThrownBy(() -> client.logins().list())
          .withMessageContaining("withOptions")
          .withMessageNotContaining("hunter2");
    }
    assertThat(server.requests()).isEmpty();
  }
}
