package io.dslogins;

import static com.github.tomakehurst.wiremock.client.WireMock.anyUrl;
import static com.github.tomakehurst.wiremock.client.WireMock.equalTo;
import static com.github.tomakehurst.wiremock.client.WireMock.get;
import static io.dslogins.testing.Eventually.until;
import static io.dslogins.testing.FakeTicker.withTicker;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import io.dslogins.error.PageSequenceException;
import io.dslogins.error.ServerException;
import io.dslogins.model.Account;
import io.dslogins.paging.Page;
import io.dslogins.paging.Pager;
import io.dslogins.sandbox.Sandbox;
import io.dslogins.testing.Eventually;
import io.dslogins.testing.RawServer;
import io.dslogins.testing.SpecLimits;
import io.dslogins.testing.Stubbed;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Paging over HTTP. The pager's own rules are in the paging package's tests. */
class AccountsTest extends Stubbed {
  private static final int PAGE = Math.min(1000, SpecLimits.PAGE);

  private static String page(int offset, long total) {
    return "{'meta':{'paginate':{'offset':%d,'total':%d}},'data':[{'account_id':'a%d'}]}"
        .formatted(offset, total, offset);
  }

  @Test
  void theFirstItemCostsOneRequestAndAWalkOneForEachFullPage() {
    try (Sandbox sandbox = Sandbox.start();
        var real = sandbox.clientBuilder().build()) {
      Pager<Account> accounts = real.logins().accounts("dsl_1");
      Iterator<Account> lazy = accounts.iterator();
      assertThat(sandbox.requests()).isEmpty();
      assertThat(lazy.next().getName()).isEqualTo("Shop 1");
      assertThat(accounts.toList()).hasSize(2501).doesNotHaveDuplicates();
      assertThat(sandbox.requests())
          .extracting(request -> request.getUri().getQuery())
          .containsExactlyInAnyOrderElementsOf(
              IntStream.concat(
                      IntStream.of(0), IntStream.iterate(0, at -> at < 2501, at -> at + PAGE))
                  .mapToObj(at -> "offset=" + at + "&limit=" + PAGE)
                  .toList());
    }
  }

  @Test
  void aPageLeadsToTheNext() {
    try (Sandbox sandbox = Sandbox.start();
        var real = sandbox.clientBuilder().build()) {
      Page<Account> page = real.logins().accounts("dsl_2", 2, 7);
      assertThat(page.getTotal()).isEqualTo(12);
      assertThat(page.hasNext()).isTrue();
      Page<Account> last = page.next();
      assertThat(last.getItems())
          .extracting(Account::getName)
          .containsExactly("Shop 10", "Shop 11", "Shop 12");
      assertThat(last.hasNext()).isFalse();
    }
  }

  @Test
  void withoutAPaginateBlockTheWalkEndsAtAnEmptyPage() {
    replies(
        json(200, "{'data':[{'account_id':'a'}]}"),
        json(200, "{'meta':{},'data':[{'account_id':'b'}]}"),
        json(200, "{'data':[]}"));
    assertThat(client.logins().accounts("x").toList())
        .extracting(Account::getAccountId)
        .containsExactly("a", "b");
  }

  @Test
  void theWalkStopsWithAnErrorAtTheSpecsOffsetCeiling() {
    reply(page(1_000_000, 2_000_000));
    var e =
        catchThrowableOfType(
            PageSequenceException.class,
            () -> client.logins().accounts("x").startingAt(1_000_000).forEach(account -> {}));
    assertThat(e.getResumeOffset()).isEqualTo(1_000_001);
    assertThat(requests()).hasSize(1);
  }

  @Test
  void aFailedPageKeepsItsTypeAndComesAtItsPlaceWithTheOffset() {
    for (int offset = 0; offset < 12; offset++) {
      server.stubFor(
          get(anyUrl())
              .withQueryParam("offset", equalTo("" + offset))
              .willReturn(offset == 7 ? json(500, "") : json(200, page(offset, 12))));
    }
    List<Account> seen = new ArrayList<>();
    var e =
        catchThrowableOfType(
            ServerException.class, () -> client.logins().accounts("x").forEach(seen::add));
    assertThat(seen).hasSize(7);
    assertThat(e.getResumeOffset()).isEqualTo(7);
    assertThat(e).hasMessageEndingWith("Resume from offset 7.");
  }

  @Test
  void theTimeoutAppliesToEachPageAndReadAheadQueuesNoMoreThanCanStartInTime() {
    try (Sandbox sandbox = Sandbox.start();
        var slow =
            withTicker(sandbox.clientBuilder(), ticker)
                .maxRequestsPerSecond(1)
                .timeout(Duration.ofSeconds(3))
                .build()) {
      assertThat(slow.logins().accounts("dsl_2").pageSize(1).toList()).hasSize(12);
      assertThat(ticker.elapsed()).isGreaterThan(Duration.ofSeconds(11));
    }
  }

  @Test
  void closingAStreamAbortsThePagesInFlight() throws Exception {
    AtomicInteger hanging = new AtomicInteger();
    RawServer.Script script =
        peer -> {
          for (int i = 0; i < 9; i++) {
            int offset = Integer.parseInt(peer.read().replaceAll("(?s).*offset=(\\d+).*", "$1"));
            if (offset < 3) {
              peer.ok(page(offset, 99));
            } else {
              hanging.incrementAndGet();
              try {
                peer.hang();
              } finally {
                hanging.decrementAndGet();
              }
            }
          }
        };
    try (var raw = new RawServer(script);
        var stuck = withTicker(raw.client(), ticker).build()) {
      try (Stream<Account> accounts = stuck.logins().accounts("x").stream()) {
        assertThat(accounts.limit(3).toList()).hasSize(3);
        until("two pages are in flight", () -> hanging.get() == 2);
        assertThat(Eventually.workerThreads()).isNotEmpty().allMatch(Thread::isDaemon);
      }
      until("they are aborted", () -> hanging.get() == 0);
      until("no thread is left", () -> Eventually.workerThreads().isEmpty());
    }
  }

  @Test
  void anEarlyPageThatRunsOutOfTimeInTheQueueIsFetchedByTheWalker() throws Exception {
    // Each page takes most of the timeout, so no early one that waits for the one connection fits.
    RawServer.Script slow =
        peer -> {
          for (int i = 0; i < 20; i++) {
            int offset = Integer.parseInt(peer.read().replaceAll("(?s).*offset=(\\d+).*", "$1"));
            Thread.sleep(20);
            ticker.advance(Duration.ofSeconds(20));
            peer.ok(page(offset, 4));
          }
        };
    try (var raw = new RawServer(slow);
        var narrow = withTicker(raw.client(), ticker).maxConnections(1).build()) {
      assertThat(narrow.logins().accounts("x").readAhead(2).toList())
          .extracting(Account::getAccountId)
          .containsExactly("a0", "a1", "a2", "a3");
    }
  }

  private void pages(String first, String second) {
    String page = "{'meta':{'paginate':{'total':6}},'data':[%s]}";
    UnaryOperator<String> items = ids -> ids.replaceAll("([^,]+)", "{'account_id':$1}");
    replies(
        json(200, page.formatted(items.apply(first))),
        json(200, page.formatted(items.apply(second))));
  }

  @Test
  void anAccountOfThePageBeforeThatComesAgainAnywhereEndsTheWalk() {
    Pager<Account> accounts = client.logins().accounts("x").readAhead(0);
    pages("1,2,3", "4,2,6");

    var e = catchThrowableOfType(PageSequenceException.class, () -> accounts.forEach(each -> {}));

    assertThat(e).hasMessageContaining("came again");
    assertThat(e.getResumeOffset()).isZero();
    pages("1,2,3", "4,2,6");
    assertThat(accounts.allowChanges().toList()).hasSize(6);
  }

  @Test
  void equalAccountsInOnePageAndEmptyIdsAreData() {
    pages("1,1,''", "4,'',4");

    assertThat(client.logins().accounts("x").readAhead(0).toList()).hasSize(6);
  }
}
