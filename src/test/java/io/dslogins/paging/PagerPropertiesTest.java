package io.dslogins.paging;

import static io.dslogins.paging.PagerTest.range;
import static org.assertj.core.api.Assertions.assertThat;

import io.dslogins.error.PageSequenceException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class PagerPropertiesTest {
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
        Pager.of(
            (offset, limit) -> {
              int size =
                  seed % 2 == 0 ? limit : 1 + new Random(seed + offset * 7919L).nextInt(limit);
              List<Integer> items = range(offset, Math.min(offset + size, total));
              return statesTotal
                  ? Slice.of(items, offset, (long) total)
                  : Slice.of(items, null, null);
            });
    assertThat(pager.startingAt(start).pageSize(pageSize).readAhead(readAhead).toList())
        .isEqualTo(range(start, total));
  }

  @Property(seed = "2502", tries = 200)
  void readAheadCostsNoExtraRequestWhenThePagesAreEven(
      @ForAll @IntRange(min = 1, max = 300) int total,
      @ForAll @IntRange(min = 1, max = 40) int serverCap,
      @ForAll @IntRange(max = 8) int readAhead) {
    AtomicInteger requests = new AtomicInteger();
    Pager<Integer> pager =
        Pager.of(
            (offset, limit) -> {
              requests.incrementAndGet();
              return PagerTest.honest(offset, serverCap, total);
            });
    assertThat(pager.readAhead(readAhead).toList()).hasSize(total);
    assertThat(requests).hasValue((total + serverCap - 1) / serverCap);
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
        Pager.of(
            (offset, limit) ->
                offset < turn
                    ? PagerTest.honest(offset, limit, total)
                    : switch (lie) {
                      case IGNORES_OFFSET -> PagerTest.honest(0, limit, total);
                      case REPEATS_QUIETLY -> Slice.of(range(turn - size, turn), null, null);
                      case RUNS_DRY -> Slice.of(List.of(), offset, (long) total);
                      case CHANGES_TOTAL -> PagerTest.honest(offset, limit, total + 1);
                    });
    List<Integer> seen = new ArrayList<>();
    Integer stoppedAt = null;
    try {
      pager.pageSize(size).readAhead(readAhead).forEach(seen::add);
    } catch (PageSequenceException e) {
      stoppedAt = e.getResumeOffset();
    }
    assertThat(seen).isEqualTo(range(0, turn));
    assertThat(stoppedAt).isEqualTo(lie == Lie.CHANGES_TOTAL ? 0 : turn);
  }
}
