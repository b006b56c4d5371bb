package io.dslogins.internal.reply;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import feign.RequestLine;
import io.dslogins.SupermetricsClient;
import io.dslogins.error.MalformedReplyException;
import io.dslogins.error.PageSequenceException;
import io.dslogins.model.Account;
import io.dslogins.model.Login;
import io.dslogins.testing.AccountsServer;
import io.dslogins.testing.AccountsServer.Answer;
import io.dslogins.testing.Stubbed;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class UnreadableItemsTest extends Stubbed {
  private final List<MalformedReplyException> told = new ArrayList<>();

  private SupermetricsClient lenient() {
    return client.withOptions(o -> o.onUnreadableItem(told::add));
  }

  @Test
  void byDefaultOneBadItemThrowsWithItsIdAndTheRemedy() throws IOException {
    replies(file(200, "one-bad-among-good"));
    assertThatThrownBy(() -> client.logins().list())
        .isInstanceOf(MalformedReplyException.class)
        .hasMessageContainingAll("dsl_2", "/data/1/auth_time", "onUnreadableItem");
  }

  /** Counts the items that Jackson has tried to bind. */
  public record Counted(String id) {
    static final AtomicInteger TRIED = new AtomicInteger();

    public Counted {
      TRIED.incrementAndGet();
      Objects.requireNonNull(id);
    }
  }

  interface Counting {
    @RequestLine("GET /items")
    List<Counted> items();
  }

  @Test
  void withoutAHandlerNoItemAfterTheFirstBadOneIsRead() {
    reply("[" + "{},".repeat(1000) + "{}]");
    assertThatThrownBy(client.api(Counting.class)::items).hasMessageContaining(" at /0");
    assertThat(Counted.TRIED).hasValue(1);
  }

  @Test
  void withAHandlerTheOthersAreReturnedAndItIsToldOfEach() throws IOException {
    replies(file(200, "one-bad-among-good"));
    assertThat(client(b -> b.onUnreadableItem(told::add)).logins().list())
        .extracting(Login::getLoginId)
        .containsExactly("dsl_1", "dsl_3");
    assertThat(told).singleElement().asString().contains("dsl_2", "/data/1/auth_time");
  }

  @Test
  void anItemIsLeftOutWhereverItsFaultLiesAndNoSecretIsQuoted() {
    reply(
        "{'data':[null,7,'x',[],{},{'ds_info':{'name':[[1]]},'login_id':'late'},{'login_id':'a','auth_time':'"
            + KEY
            + "'},{'login_id':'good'}]}");
    assertThat(lenient().logins().list()).extracting(Login::getLoginId).containsExactly("good");
    assertThat(told).hasSize(7);
    assertThat(told.get(5)).hasMessageContaining("the item late");
    assertThat(told.toString()).doesNotContain(KEY);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"{'login_id':'a','auth_time':'soon'}", "[{'login_id':'a','auth_time':'soon'}]"})
  void aSingleGetAlwaysThrows(String data) {
    reply("{'data':" + data + "}");
    assertThatThrownBy(() -> lenient().logins().get("a"))
        .isInstanceOf(MalformedReplyException.class);
    assertThat(told).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"{'data':[{},{'login_id':'a'}", "{'data':[{}],'meta':7}", "{'data':[{}]}x"})
  void aFaultOutsideTheItemsStillThrowsAndTellsNothing(String body) {
    reply(body);
    assertThatThrownBy(() -> lenient().logins().list()).isInstanceOf(MalformedReplyException.class);
    assertThat(told).isEmpty();
  }

  /** Serves these items, in whatever page is asked for. */
  private static AccountsServer serving(List<String> items, boolean statesTotal)
      throws IOException {
    return new AccountsServer(
        request -> {
          int limit = Integer.parseInt(request.find("limit=(\\d+)"));
          String page = items.stream().skip(request.offset()).limit(limit).collect(joining(","));
          String total = statesTotal ? "'total':" + items.size() : "";
          return new Answer(200, "{'meta':{'paginate':{" + total + "}},'data':[" + page + "]}");
        });
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aWalkCountsWhatItLeavesOutEvenWholePagesOfItAndTellsOfEachOnce(boolean statesTotal)
      throws IOException {
    Set<Integer> bad = Set.of(1, 2, 3, 4, 5, 9);
    List<String> items =
        IntStream.range(0, 10)
            .mapToObj(n -> "{'account_id':'a" + n + (bad.contains(n) ? "','name':[]}" : "'}"))
            .toList();
    Set<Thread> threads = ConcurrentHashMap.newKeySet();
    Consumer<MalformedReplyException> noting = problem -> threads.add(Thread.currentThread());
    try (var api = serving(items, statesTotal);
        var walking = api.client().onUnreadableItem(noting.andThen(told::add)).build()) {
      assertThat(walking.logins().accounts("x").pageSize(2).toList())
          .extracting(Account::getAccountId)
          .containsExactly("a0", "a6", "a7", "a8");
    }
    assertThat(told).hasSize(6);
    assertThat(threads).containsExactly(Thread.currentThread());
  }

  @Test
  void aServerThatRepeatsAnUnreadablePageIsStillCaught() {
    reply("{'data':[{'name':'no ID'}]}");
    assertThatThrownBy(() -> lenient().logins().accounts("x").toList())
        .isInstanceOf(PageSequenceException.class)
        .hasMessageContaining("same page");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void unreadableItemsThatLookAlikeAreNoRepeat(int pageSize) throws IOException {
    List<String> items =
        List.of("{'account_id':'a'}", "null", "null", "null", "{'account_id':'b'}");
    try (var api = serving(items, true);
        var walking = api.client().onUnreadableItem(told::add).build()) {
      assertThat(walking.logins().accounts("x").pageSize(pageSize).toList())
          .extracting(Account::getAccountId)
          .containsExactly("a", "b");
    }
    assertThat(told).hasSize(3);
  }

  @Test
  void anItemWithAPropertyTwiceIsLeftOutAndTheNextIsRead() {
    reply("{'data':[{'login_id':'a','username':'u','username':{'x':1}},{'login_id':'b'}]}");
    assertThat(lenient().logins().list()).map(Login::getLoginId).containsExactly("b");
    assertThat(told).singleElement().asString().contains("twice at /data/0/username");
  }
}
