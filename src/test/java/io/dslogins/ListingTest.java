package io.dslogins;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.dslogins.error.PageSequenceException;
import io.dslogins.testing.SpecLimits;
import io.dslogins.testing.Stubbed;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ListingTest extends Stubbed {
  @BeforeEach
  void needsUnpagedLists() {
    assumeTrue(SpecLimits.LISTS_ARE_UNPAGED);
  }

  /** Each item can be read as a login or as a link. */
  private static void serve(int size, String paginate, String more) {
    String items =
        IntStream.range(0, size)
            .mapToObj(i -> "{'login_id':'a" + i + "','link_id':'a" + i + "'}")
            .collect(joining(","));
    reply("{'meta':{'paginate':{" + paginate + "}},'data':[" + items + more + "]}");
  }

  private static List<Listing<?>> listings(SupermetricsClient client) {
    return List.of(client.logins().listing(), client.loginLinks().listing());
  }

  private static List<Supplier<List<?>>> lists(SupermetricsClient client) {
    return List.of(client.logins()::list, client.loginLinks()::list);
  }

  @ParameterizedTest
  @CsvSource({"999,''", "1001,''", "1000,\"total\":1000", "20,\"next\":null", "20,\"next\":\"\""})
  void aWholeListIsReturned(int size, String paginate) {
    serve(size, paginate, "");
    assertThat(lists(client)).allSatisfy(list -> assertThat(list.get()).hasSize(size));
    assertThat(listings(client)).allMatch(Listing::isComplete);
  }

  @ParameterizedTest
  @CsvSource({"1000,''", "20,\"total\":25", "20,\"next\":\"https://example.com/2\""})
  void aListThatMayBeCutThrowsAndItsListingHasTheItems(int size, String paginate) {
    serve(size, paginate, "");
    for (var list : lists(client)) {
      assertThatThrownBy(list::get)
          .isInstanceOf(PageSequenceException.class)
          .hasMessageContainingAll("" + size, "listing()");
    }
    assertThat(listings(client))
        .noneMatch(Listing::isComplete)
        .allMatch(listing -> listing.getItems().size() == size);
  }

  @Test
  void anItemThatIsLeftOutCountsTowardsTheCapAndMakesAListingIncomplete() {
    var lenient = client.withOptions(o -> o.onUnreadableItem(problem -> {}));
    serve(1, "'total':2", ",{}");
    assertThat(lists(lenient)).allSatisfy(list -> assertThat(list.get()).hasSize(1));
    assertThat(listings(lenient)).noneMatch(Listing::isComplete);

    serve(999, "", ",{}");
    assertThatThrownBy(lenient.logins()::list).isInstanceOf(PageSequenceException.class);
  }
}
