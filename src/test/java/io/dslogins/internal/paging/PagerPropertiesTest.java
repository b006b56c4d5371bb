package io.dslogins.internal.paging;

import static io.dslogins.internal.paging.Pagers.byPage;
import static io.dslogins.internal.paging.Pagers.honest;
import static io.dslogins.internal.paging.Pagers.range;
import static io.dslogins.internal.paging.Pagers.slice;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.dslogins.error.ApiException;
import io.dslogins.error.PageSequenceException;
import io.dslogins.internal.paging.Pagers.Style;
import io.dslogins.paging.Pager;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class PagerPropertiesTest {

  /** Returns a pager in this style over a source that takes the place of a page's first item. */
  private static Pager<Integer> pager(Style style, int serverCap, int size, Pagers.Source source) {
    return switch (style) {
      case OFFSET ->
          Pagers.<Integer>byOffset(
              (offset, limit) -> source.fetch(offset, Math.min(limit, serverCap)));
      case PAGE_NUMBER ->
          byPage(
              1,
              9999,
              (number, limit) ->
                  source.fetch(
                      (number - 1) * Math.min(limit, serverCap), Math.min(limit, serverCap)));
      case CURSOR ->
          Pagers.byCursor(
              (cursor, limit) -> {
                int from = cursor == null ? 0 : Integer.parseInt(cursor);
                int to = from + Math.min(limit, serverCap);
                Slice page = source.fetch(from, to - from);
                return new Slice(page.items(), null, page.total(), to < size ? "" + to : null);
              });
    };
  }

  @Property(seed = "3801", tries = 600)
  void inEveryStyleResumingAfterEachFaultYieldsEveryItemOnce(
      @ForAll Style style,
      @ForAll @IntRange(max = 150) int total,
      @ForAll @IntRange(max = 160) int start,
      @ForAll @IntRange(min = 1, max = 30) int serverCap,
      @ForAll boolean statesTotal,
      @ForAll long seed) {
    Random random = new Random(seed);
    Set<Integer> hasFailed = ConcurrentHashMap.newKeySet();
    Pagers.Source flaky =
        (from, limit) -> {
          if (new Random(seed + from * 7919L).nextInt(3) == 0 && hasFailed.add(from)) {
            throw ApiException.builder(503, "Down.").build();
          }
          return slice(
              range(from, Math.min(from + limit, total)),
              null,
              statesTotal ? Long.valueOf(total) : null);
        };
    Pager<Integer> pager =
        pager(style, serverCap, total, flaky).startingAt(start).pageSize(1 + random.nextInt(40));
    List<Integer> seen = new ArrayList<>();
    for (int tries = 0; tries < 200 && pager != null; tries++) {
      try {
        pager.forEach(seen::add);
        pager = null;
      } catch (ApiException e) {

        pager = pager.pageSize(1 + random.nextInt(40)).resumeAfter(e);
      }
    }
    assertThat(pager).isNull();
    assertThat(seen).isEqualTo(range(start, total));
  }

  @Property(seed = "3802", tries = 300)
  void inEveryStyleAListThatGoesWrongYieldsATruePrefixAndThrows(
      @ForAll Style style,
      @ForAll @IntRange(min = 1, max = 12) int honestPages,
      @ForAll @IntRange(min = 1, max = 15) int size,
      @ForAll Lie lie) {
    int turn = honestPages * size;
    long total = turn + 3L * size;
    Pagers.Source source =
        (from, limit) ->
            (from + limit <= turn
                ? slice(range(from, from + limit), null, total)
                : switch (lie) {
                  case IGNORES_OFFSET, REPEATS_QUIETLY ->
                      slice(range(from - 1, from - 1 + limit), null, total);
                  case RUNS_DRY -> slice(List.<Integer>of(), null, total);
                  case CHANGES_TOTAL -> slice(range(from, from + limit), null, total + 1);
                });
    List<Integer> seen = new ArrayList<>();
    assertThatThrownBy(
            () -> pager(style, 99, (int) total, source).pageSize(size).forEach(seen::add))
        .isInstanceOf(PageSequenceException.class);
    assertThat(seen).isEqualTo(range(0, turn));
  }

  enum Lie {
    IGNORES_OFFSET,
    REPEATS_QUIETLY,
    RUNS_DRY,
    CHANGES_TOTAL
  }

  @Property(seed = "2501", tries = 300)
  void anHonestServerYieldsEveryItemOnceHoweverItCutsThePages(
      @ForAll @IntRange(max = 200) int total,
      @ForAll @IntRange(max = 210) int start,
      @ForAll @IntRange(min = 1, max = 40) int pageSize,
      @ForAll @IntRange(max = 8) int readAhead,
      @ForAll boolean statesTotal,
      @ForAll long seed) {
    Pager<Integer> pager =
        Pagers.<Integer>byOffset(
            (offset, limit) -> {
              int size =
                  seed % 2 == 0 ? limit : 1 + new Random(seed + offset * 7919L).nextInt(limit);
              List<Integer> items = range(offset, Math.min(offset + size, total));
              return statesTotal ? slice(items, offset, (long) total) : slice(items, null, null);
            });
    assertThat(pager.startingAt(start).pageSize(pageSize).readAhead(readAhead).toList())
        .isEqualTo(range(start, total));
  }

  @Property(seed = "2502", tries = 200)
  void readAheadCostsNoExtraRequestWhenThePagesAreEven(
      @ForAll @IntRange(min = 1, max = 300) int total,
      @ForAll @IntRange(min = 2, max = 40) int serverCap,
      @ForAll @IntRange(max = 8) int readAhead) {
    AtomicInteger requests = new AtomicInteger();
    Pager<Integer> pager =
        Pagers.<Integer>byOffset(
            (offset, limit) -> {
              requests.incrementAndGet();
              return honest(offset, serverCap, total);
            });
    assertThat(pager.readAhead(readAhead).toList()).hasSize(total);
    assertThat(requests).hasValue(total <= serverCap ? 1 : (total - 1) / (serverCap - 1) + 1);
  }

  @Property(seed = "2503", tries = 300)
  void aLyingServerYieldsATruePrefixAndThenThrowsAtItsEnd(
      @ForAll @IntRange(min = 1, max = 12) int honestPages,
      @ForAll @IntRange(min = 1, max = 15) int size,
      @ForAll @IntRange(max = 8) int readAhead,
      @ForAll Lie lie) {
    int turn = honestPages * size;
    int total = turn + 3 * size;
    Pager<Integer> pager =
        Pagers.<Integer>byOffset(
            (offset, limit) ->
                offset + limit <= turn
                    ? honest(offset, limit, total)
                    : switch (lie) {
                      case IGNORES_OFFSET -> honest(offset + 1, limit, total);
                      case REPEATS_QUIETLY -> slice(range(offset - 1, turn), null, null);
                      case RUNS_DRY -> slice(List.of(), offset, (long) total);
                      case CHANGES_TOTAL -> honest(offset, limit, total + 1);
                    });
    List<Integer> seen = new ArrayList<>();
    assertThatThrownBy(() -> pager.pageSize(size).readAhead(readAhead).forEach(seen::add))
        .isInstanceOf(PageSequenceException.class);
    assertThat(seen).isEqualTo(range(0, turn));
  }
}
