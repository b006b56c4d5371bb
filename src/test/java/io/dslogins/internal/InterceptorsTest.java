package io.dslogins.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.read.ListAppender;
import feign.Capability;
import io.dslogins.LoginAccounts;
import io.dslogins.SupermetricsClient;
import io.dslogins.api.LoginsApi;
import io.dslogins.model.Account;
import io.dslogins.model.Login;
import io.dslogins.paging.Pager;
import io.dslogins.testing.AccountsServer;
import java.io.IOException;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.slf4j.LoggerFactory;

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
  }

  @AfterEach
  void stop() throws IOException {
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
    TEAM.set("blue");
    assertThat(accounts.pageSize(10).toList())
        .hasSize(50)
        .allMatch(account -> account.getAccountId().startsWith("blue"));
  }

  @Test
  void unaskedEveryPageIsFetchedOnTheWalkingThread() {
    try (var client = builder.build()) {
      LoginsApi api = client.api(LoginsApi.class);
      assertAllAreBlue(api.listAccountsPager("a"));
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
    assertThat(senders).hasSize(6);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void soDoesSettingIt(boolean onPager) {
    try (var client = (onPager ? builder : builder.readAhead(8)).build()) {
      Pager<Account> accounts = client.logins().accounts("a").pageSize(10);
      assertThat((onPager ? accounts.readAhead(8) : accounts).toList()).hasSize(50);
    }
    assertThat(senders).hasSize(6);
  }

  /** Sets the header below Feign's interceptors. */
  public static final class TeamCapability implements Capability {
    @Override
    public feign.Client enrich(feign.Client client) {
      return (request, options) -> {
        Map<String, Collection<String>> headers = Map.of("X-Team", List.of(TEAM.get()));
        return client.execute(
            feign.Request.create(
                request.httpMethod(),
                request.url(),
                headers,
                null,
                UTF_8,
                request.requestTemplate()),
            options);
      };
    }
  }

  @Test
  void aHookOfAnyKindKeepsEveryRequestOnTheCallersThread() {
    try (var client = server.client().feign(f -> f.addCapability(new TeamCapability())).build()) {
      assertAllAreBlue(client.logins().accounts("a"));
      assertThat(client.accountsOf(Collections.nCopies(3, Login.builder().loginId("a").build())))
          .flatMap(LoginAccounts::getAccounts)
          .hasSize(150)
          .allMatch(account -> account.getAccountId().startsWith("blue"));
    }
  }

  @Test
  void theClientSaysOnceHowToAsk() {
    var log = (ch.qos.logback.classic.Logger) LoggerFactory.getLogger(SupermetricsClient.class);
    var lines = new ListAppender<ILoggingEvent>();
    lines.start();
    log.addAppender(lines);
    log.setLevel(ch.qos.logback.classic.Level.INFO);
    try (var client = builder.build()) {
      assertAllAreBlue(client.logins().accounts("a"));
      assertAllAreBlue(client.withOptions(o -> o.maxRetries(0)).logins().accounts("a"));
      builder.readAhead(8).build().close();
      server.client().build().close();
    } finally {
      log.detachAppender(lines);
      log.setLevel(null);
    }
    assertThat(lines.list).singleElement().asString().contains("readAhead(8)");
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
