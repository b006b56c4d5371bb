package io.dslogins.internal.paging;

import static org.assertj.core.api.Assertions.assertThat;

import io.dslogins.error.PageSequenceException;
import io.dslogins.internal.paging.Pagers.Source;
import io.dslogins.paging.Pager;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

/** A list that is paged by offset, and changes at some request while it is read. */
class ChangingListTest {
  enum Change {
    GAINS,
    LOSES,
    MOVES,
    LOSES_ONE_AND_GAINS_ONE_AT_THE_END
  }

  @Property(seed = "4401", tries = 6000)
  void everyItemThatWasThereThroughoutComesOnceOrThePagerThrows(
      @ForAll Change change,
      @ForAll @IntRange(min = 2, max = 60) int size,
      @ForAll @IntRange(min = 1, max = 12) int pageSize,
      @ForAll @IntRange(min = 1, max = 15) int serverCap,
      @ForAll @IntRange(max = 4) int readAhead,
      @ForAll boolean statesTotal,
      @ForAll boolean asList,
      @ForAll long seed) {
    Random random = new Random(seed);
    List<Integer> before = Pagers.range(0, size);
    List<Integer> after = changed(before, change, random);
    int changesAt = 1 + random.nextInt(size / Math.min(pageSize, serverCap) + 2);
    AtomicInteger requests = new AtomicInteger();
    Source source =
        (offset, limit) -> {
          List<Integer> now = requests.getAndIncrement() < changesAt ? before : after;
          var items = now.stream().skip(offset).limit(Math.min(limit, serverCap)).toList();
          return Pagers.slice(items, offset, statesTotal ? Long.valueOf(now.size()) : null);
        };
    Pager<Integer> pager = Pagers.<Integer>byOffset(source).pageSize(pageSize).readAhead(readAhead);

    List<Integer> read;
    try {
      read = asList ? pager.toList() : pager.stream().toList();
    } catch (PageSequenceException noticed) {
      assertThat(requests.get())
          .as("requests, as only a change may throw")
          .isGreaterThan(changesAt);
      return;
    }
    assertThat(read)
        .doesNotHaveDuplicates()
        .containsAll(before.stream().filter(after::contains).toList());
  }

  private static List<Integer> changed(List<Integer> before, Change change, Random random) {
    List<Integer> after = new ArrayList<>(before);
    Integer item =
        change == Change.GAINS ? Integer.valueOf(-1) : after.remove(random.nextInt(after.size()));
    switch (change) {
      case GAINS, MOVES -> after.add(random.nextInt(after.size() + 1), item);
      case LOSES_ONE_AND_GAINS_ONE_AT_THE_END -> after.add(-1);
      case LOSES -> {}
    }
    return after;
  }
}
