package io.dslogins.internal.paging;

import static io.dslogins.internal.paging.Pagers.byPage;
import static io.dslogins.internal.paging.Pagers.range;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.dslogins.error.MalformedReplyException;
import io.dslogins.error.PageSequenceException;
import io.dslogins.paging.Page;
import io.dslogins.paging.Pager;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;

/** Pagers by cursor and by page number. */
class LinkedPagerTest {
  private final List<String> sent = new ArrayList<>();

  private static Slice page(int from, int to, Long total, String next) {
    return new Slice(range(from, to), null, total, next);
  }

  /** Gives these pages in turn, whatever is asked for. */
  private Pager<Integer> byCursor(List<Slice> pages) {
    sent.clear();
    return Pagers.byCursor(
        (cursor, limit) -> {
          sent.add(cursor);
          return pages.get(sent.size() - 1);
        });
  }

  private static void assertBreaks(String reason, Pager<Integer> pager) {
    assertThatThrownBy(() -> pager.forEach(item -> {}))
        .isInstanceOf(PageSequenceException.class)
        .hasMessageContaining(reason);
  }

  @Test
  void aCursorGoesBackAsItCameAndTheListEndsWithoutOne() {
    for (String end : new String[] {null, ""}) {
      assertThat(
              byCursor(
                      List.of(
                          page(0, 2, null, " a+%41 "),
                          page(2, 2, null, "b"),
                          page(2, 3, null, end)))
                  .toList())
          .isEqualTo(range(0, 3));
      assertThat(sent).containsExactly(null, " a+%41 ", "b");
    }
  }

  @Test
  void aRepeatedCursorThrowsUnlessItIsTheOneJustSentWithAnEmptyPage() {
    assertThat(byCursor(List.of(page(0, 2, null, "a"), page(2, 2, null, "a"))).toList()).hasSize(2);
    assertBreaks("sent before", byCursor(List.of(page(0, 2, null, "a"), page(2, 3, null, "a"))));
    assertBreaks(
        "sent before",
        byCursor(List.of(page(0, 1, null, "a"), page(1, 2, null, "b"), page(2, 2, null, "a"))));
  }

  @Test
  void aHundredEmptyPagesInARowGoOnAndOneMoreThrows() {
    List<Slice> pages =
        new ArrayList<>(range(0, 100).stream().map(i -> page(0, 0, null, "c" + i)).toList());
    pages.add(page(0, 1, null, null));
    assertThat(byCursor(pages).firstPage().getItems()).containsExactly(0);
    pages.add(0, page(0, 0, null, "one more"));
    assertBreaks("101 empty pages", byCursor(pages));
  }

  @Test
  void aTotalThatIsNotReachedOrAnItemThatComesAgainThrows() {
    List<Slice> tooFew = List.of(page(0, 2, 5L, "a"), page(2, 4, null, null));
    assertBreaks("before its total of 5", byCursor(tooFew));
    assertThat(byCursor(tooFew).allowChanges().toList()).hasSize(4);
    assertBreaks(
        "came again",
        byCursor(List.of(page(0, 2, null, "a"), page(2, 2, null, "b"), page(1, 3, null, null))));
    assertBreaks(
        "before its total of 5",
        byPage(1, 9, (number, limit) -> page(0, number == 1 ? 2 : 0, 5L, null)));
    assertBreaks("same page again", byPage(1, 9, (number, limit) -> page(0, 2, null, null)));
  }

  @Test
  void pageNumbersEndAtTheTotalOrAnEmptyPageAndNotAtAShortOne() {
    for (Long total : new Long[] {5L, null}) {
      sent.clear();
      Pager<Integer> pager =
          byPage(
              0,
              9,
              (number, limit) -> {
                sent.add("" + number);
                return page(2 * number, Math.min(5, 2 * number + 2), total, null);
              });
      assertThat(pager.pageSize(2).toList()).isEqualTo(range(0, 5));
      assertThat(String.join("", sent)).isEqualTo(total == null ? "0123" : "012");
    }
    assertBreaks(
        "does not end by page 3",
        byPage(1, 3, (number, limit) -> page(number, number + 1, null, null)));
  }

  @Test
  void aLateStartReadsAndSkipsAndAPageCanBeFollowedTwice() {
    Pager<Integer> pager =
        Pagers.byCursor(
            (cursor, limit) -> {
              int from = cursor == null ? 0 : Integer.parseInt(cursor);
              return page(from, from + 10, null, from == 20 ? null : "" + (from + 10));
            });
    Page<Integer> first = pager.startingAt(13).firstPage();
    assertThat(first.getOffset()).isEqualTo(13);
    assertThat(first.getItems()).isEqualTo(range(13, 20));
    assertThat(List.of(first.next(), first.next())).map(Page::getOffset).containsExactly(20, 20);
    assertThat(pager.startingAt(99).pages()).map(Page::getItems).containsExactly(List.of());
  }

  @Test
  void aFullPageThatReachesTheTotalIsFollowedByOneMoreRequest() {
    IntFunction<Pager<Integer>> holding =
        size ->
            Pagers.<Integer>byPage(
                    0,
                    9,
                    (number, limit) -> page(2 * number, Math.min(size, 2 * number + 2), 4L, null))
                .pageSize(2);
    assertThat(holding.apply(4).toList()).isEqualTo(range(0, 4));
    assertBreaks("past its total", holding.apply(7));
  }

  @Test
  void theItemsOfAPageThatRepeatsItsCursorComeBeforeTheFailure() {
    List<Integer> seen = new ArrayList<>();
    Pager<Integer> pager = byCursor(List.of(page(0, 2, null, "a"), page(2, 3, null, "a")));
    assertThatThrownBy(() -> pager.forEach(seen::add)).isInstanceOf(PageSequenceException.class);
    assertThat(seen).isEqualTo(range(0, 3));
  }

  @Test
  void aNullListEndsTheListOnlyIfNoCursorFollows() {
    assertThat(byCursor(List.of(page(0, 2, null, "a"), new Slice(null, null, null, null))).toList())
        .isEqualTo(range(0, 2));
    assertThatThrownBy(byCursor(List.of(new Slice(null, null, null, "a")))::toList)
        .isInstanceOf(MalformedReplyException.class);
  }
}
