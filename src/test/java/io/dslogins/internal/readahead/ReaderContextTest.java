package io.dslogins.internal.readahead;

import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.dslogins.Logins;
import io.dslogins.SupermetricsClient;
import io.dslogins.error.NotFoundException;
import io.dslogins.model.Account;
import io.dslogins.paging.Pager;
import io.dslogins.sandbox.Fault;
import io.dslogins.sandbox.Sandbox;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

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

  @Test
  void everyPageHasTheWalkersToken() {
    Pager<Account> pager = client.logins().accounts("dsl_1");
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
