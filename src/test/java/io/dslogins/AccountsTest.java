package io.dslogins;

import static com.github.tomakehurst.wiremock.client.WireMock.anyUrl;
import static com.github.tomakehurst.wiremock.client.WireMock.equalTo;
import static com.github.tomakehurst.wiremock.client.WireMock.get;
import static io.dslogins.testing.AccountsServer.ids;
import static io.dslogins.testing.Eventually.until;
import static io.dslogins.testing.FakeTicker.withTicker;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import io.dslogins.error.PageSequenceException;
import io.dslogins.error.ServerException;
import io.dslogins.model.Account;
import io.dslogins.paging.Page;
import io.dslogins.paging.Pager;
import io.dslogins.sandbox.Sandbox;
import io.dslogins.testing.AccountsServer;
import io.dslogins.testing.AccountsServer.Answer;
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
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Paging over HTTP. The pager's own rules are in the paging package's tests. */
class AccountsTest extends Stubbed {
  private static final int PAGE = Math.min(1000, SpecLimits.PAGE);

  /** Returns two accounts, so that each page has one that the page before did not. */
  private static String page(int offset, long total) {
    String items =
        LongStream.range(offset, Math.min(offset + 2, total))
            .mapToObj(id -> "{'account_id':'a" + id + "'}")
            .collect(joining(","));
    return "{'meta':{'paginate':{'offset':%d,'total':%d}},'data':[%s]}"
        .formatted(offset, total, items);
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
                      IntStream.of(0), IntStream.iterate(0, at -> at < 2501, at -> at + PAGE - 1))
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
  void withoutATotalTheListEndsAtAnEmptyPage() throws Exception {
    AccountsServer.Script script =
        request -> new Answer(200, request.page(5).body().replace("'total':5", ""));
    try (var untold = new AccountsServer(script);
        var its = untold.client().build()) {
      assertThat(its.logins().accounts("x").pageSize(2).toList())
          .map(Account::getAccountId)
          .isEqualTo(ids(0, 5));
    }
  }

  @Test
  void theWalkStopsWithAnErrorAtTheSpecsOffsetCeiling() {
    reply(page(1_000_000, 2_000_000));
    var e =
        catchThrowableOfType(
            PageSequenceException.class,
            () -> client.logins().accounts("x").startingAt(1_000_000).forEach(account -> {}));
    assertThat(e).hasMessageContaining("highest offset");
    assertThat(requests()).hasSize(1);
  }

  @Test
  void aFailedPageKeepsItsTypeAndComesAtItsPlace() {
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
    assertThat(seen).hasSize(8);
    assertThat(e).hasMessageStartingWith("listAccounts(x)");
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
        assertThat(accounts.limit(4).toList()).hasSize(4);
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

  /** Takes the accounts of two pages, each as an ID and, after a colon, a name. */
  private Pager<Account> pages(String first, String second) {
    UnaryOperator<String> page =
        items ->
            "{'meta':{'paginate':{'total':6}},'data':[%s]}"
                .formatted(items.replaceAll("(\\w*):(\\w*)", "{'account_id':'$1','name':'$2'}"));
    replies(json(200, page.apply(first)), json(200, page.apply(second)));
    return client.logins().accounts("x").readAhead(0);
  }

  @Test
  void anAccountThatComesAgainEqualInFullThrowsAndNamesTheLogin() {
    assertThatThrownBy(pages("1:a,2:b,3:c,4:d", "4:d,2:b,6:f").stream()::count)
        .isInstanceOf(PageSequenceException.class)
        .hasMessageContainingAll("listAccounts(x)", "came again");
  }

  @Test
  void anIdMayRepeatUnderAnotherNameAndAnAccountWithinOnePage() {
    assertThat(pages("1:a,1:a,:c,4:d", "4:d,1:e,:f").toList())
        .map(Account::getName)
        .containsExactly("a", "a", "c", "d", "e", "f");
  }

  @ParameterizedTest
  @CsvSource({"1, 2500, true", "1, 2499, false", "0, 3000, true"})
  void aListThatChangesOrPassesItsTotalIsNeverCutInSilence(
      int shift, int laterSize, boolean statesTotal) throws Exception {
    String total = statesTotal ? "'total':" + (shift == 0 ? PAGE : 2500) : "";
    AccountsServer.Script script =
        request -> {
          Answer page =
              request.offset() == 0
                  ? request.page(2500)
                  : request.page(laterSize, place -> "" + (place + shift));
          return new Answer(200, page.body().replaceFirst("'total':\\d+", total));
        };
    try (var changing = new AccountsServer(script);
        var its = changing.client().build()) {
      assertThatThrownBy(its.logins().accounts("dsl_7")::toList)
          .isInstanceOf(PageSequenceException.class)
          .hasMessageContaining("listAccounts(dsl_7)");
    }
  }
}
