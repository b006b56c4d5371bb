package io.dslogins.internal.readahead;

import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.dslogins.Logins;
import io.dslogins.SupermetricsClient;
import io.dslogins.api.LoginsApi;
import io.dslogins.error.NotFoundException;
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
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Every page carries the token that the iterating thread would have got. */
class ReaderContextTest {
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
  void everyPageHasTheWalkersToken(String kind) {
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
    // The retry of a failed page needs a token too.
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
    assertThat(senders.size() > 1).as("read-ahead was on").isEqualTo(kind.equals("generated"));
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
  void aPageRequestThatSetsItsOwnTenantKeepsItEvenIfItCatchesEverything() {
    LoginsApi api = client.api(LoginsApi.class);
    AtomicInteger guesses = new AtomicInteger();
    Pager<Account> pager =
        Pager.of(
            (offset, limit) -> {
              TENANT.set("tenant");
              try {
                var page = LoginsApi.ListAccountsParams.builder().offset(offset).limit(limit);
                return Slice.of(api.listAccounts("dsl_2", page.build()).getData(), offset, 12L);
              } catch (RuntimeException e) {
                return Slice.of(List.of(), offset, 12L);
              } finally {
                TENANT.remove();
              }
            });
    UnaryOperator<Runnable> counting =
        task -> {
          guesses.incrementAndGet();
          return task;
        };

    assertThat(pager.pageSize(1).readAheadDecorator(counting).stream().count()).isEqualTo(12);

    assertThat(keysSent()).containsExactly("Bearer tenant");
    assertThat(guesses).as("the walk stopped guessing after its first two").hasValue(2);
  }

  @Test
  void aParallelStreamWalksOnItsCallersThread() {
    TENANT.set("tenant");

    assertThat(client.logins().accounts("dsl_1").pageSize(100).stream().parallel().toList())
        .hasSize(2501);

    assertThat(keysSent()).containsExactly("Bearer tenant");
  }

  @Test
  void aTokenThatIsRefusedMidWalkIsRenewedOnTheWalkingThread() {
    Set<Thread> askers = ConcurrentHashMap.newKeySet();
    AtomicInteger asked = new AtomicInteger();
    Supplier<String> provider =
        () -> {
          askers.add(Thread.currentThread());
          return asked.incrementAndGet() == 2 ? "expired" : "tenant";
        };
    Logins logins = client.withOptions(o -> o.tokenProvider(provider)).logins();

    assertThat(logins.accounts("dsl_2").pageSize(1).toList()).hasSize(12);

    assertThat(keysSent()).contains("Bearer expired");
    assertThat(askers).containsExactly(Thread.currentThread());
  }

  @Test
  @SuppressWarnings("deprecation")
  void askRunsItsTaskOnTheWalkingThread() {
    Pager<String> pager =
        Pager.of(
            (offset, limit) ->
                Slice.of(
                    List.of(WalkingThread.ask(TENANT::get, Duration.ZERO) + offset), offset, 3L));
    TENANT.set("tenant");

    assertThat(pager.pageSize(1).toList()).containsExactly("tenant0", "tenant1", "tenant2");
  }

  private List<String> keysSent() {
    return sandbox.requests().stream()
        .flatMap(sent -> sent.getHeaders().get("Authorization").stream())
        .distinct()
        .toList();
  }

  @Test
  void aFailureGainsNoSuppressedExceptionsWhoeversItIs() {
    var sealed = new IllegalStateException("The vault is sealed");
    Logins logins =
        client
            .withOptions(
                o ->
                    o.tokenProvider(
                        () -> {
                          throw sealed;
                        }))
            .logins();
    for (int i = 0; i < 10; i++) {
      assertThatThrownBy(logins.accounts("dsl_2")::toList)
          .isSameAs(sealed)
          .hasNoSuppressedExceptions();
    }
    assertThatThrownBy(client.logins().accounts("dsl_404")::toList)
        .isInstanceOf(NotFoundException.class)
        .hasNoSuppressedExceptions();
  }
}
