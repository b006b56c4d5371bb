package io.dslogins.internal.readahead;

import static io.dslogins.testing.AccountsServer.error;
import static org.assertj.core.api.Assertions.assertThat;

import io.dslogins.model.Account;
import io.dslogins.testing.AccountsServer;
import io.dslogins.testing.RawServer;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class ReadAheadPropertiesTest {
  private static final int[] PASSING_FAULTS = {0, 408, 429, 500, 503};

  /** The accounts of a walk, and how many unreadable ones its handler was told of. */
  private record Walked(List<String> ids, int leftOut) {}

  @Property(seed = "2401", tries = 60)
  void aWalkGivesTheSameItemsWithReadAheadAsWithoutUnderPassingFaults(
      @ForAll @IntRange(max = 150) int total,
      @ForAll @IntRange(min = 3, max = 20) int pageSize,
      @ForAll @IntRange(min = 2, max = 8) int readAhead,
      @ForAll boolean asList,
      @ForAll long seed)
      throws IOException {
    Walked without = walk(total, pageSize, 0, asList, seed);

    assertThat(walk(total, pageSize, readAhead, asList, seed)).isEqualTo(without);
    assertThat(without.ids)
        .isEqualTo(
            IntStream.range(0, total).filter(i -> i % 37 != 5).mapToObj(i -> "" + i).toList());
  }

  /** Each page fails up to twice before it comes, which the default retries just outlast. */
  private static Walked walk(int total, int pageSize, int readAhead, boolean asList, long seed)
      throws IOException {
    Map<Integer, Integer> asked = new ConcurrentHashMap<>();
    AccountsServer.Script script =
        request -> {
          Random draws = new Random(seed + request.offset() * 1_000_003L);
          return asked.merge(request.offset(), 1, Integer::sum) <= draws.nextInt(6) - 3
              ? error(PASSING_FAULTS[draws.nextInt(PASSING_FAULTS.length)])
              : request.page(total, i -> i % 37 == 5 ? null : "" + i);
        };
    List<Exception> leftOut = new ArrayList<>();
    try (var server = new AccountsServer(script);
        var client =
            server
                .client()
                .tokenProvider(() -> RawServer.KEY)
                .onUnreadableItem(leftOut::add)
                .readAhead(readAhead)
                .build()) {
      var pager = client.logins().accounts("a").pageSize(pageSize);
      List<Account> accounts = asList ? pager.toList() : pager.stream().toList();
      return new Walked(accounts.stream().map(Account::getAccountId).toList(), leftOut.size());
    }
  }
}
