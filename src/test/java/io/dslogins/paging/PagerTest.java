package io.dslogins.paging;

import static io.dslogins.testing.Eventually.until;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import com.google.common.util.concurrent.Uninterruptibles;
import io.dslogins.error.ApiException;
import io.dslogins.error.CallInterruptedException;
import io.dslogins.error.PageSequenceException;
import io.dslogins.testing.Eventually;
import java.lang.ref.WeakReference;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PagerTest {
  static List<Integer> range(int from, int to) {
    return IntStream.range(from, to).boxed().toList();
  }

  static Slice<Integer> honest(int offset, int limit, int total) {
    return Slice.of(range(offset, Math.min(offset + limit, total)), offset, (long) total);
  }

  private static void assertBreaksAt(int offset, String reason, Pager<Integer> pager) {
    assertBreaksAt(offset, offset, reason, pager);
  }

  private static void assertBreaksAt(int offset, int resume, String reason, Pager<Integer> pager) {
    List<Integer> seen = new ArrayList<>();
    var e =
        catchThrowableOfType(
            PageSequenceException.class, () -> pager.pageSize(10).forEach(seen::add));
    assertThat(e).hasMessageContaining(reason);
    assertThat(e.getResumeOffset()).isEqualTo(resume);
    assertThat(seen).isEqualTo(range(0, offset));
  }

  @Test
  void aServerThatIgnoresTheOffsetIsCaughtWhetherOrNotItAdmitsIt() {
    assertBreaksAt(10, "ignored", Pager.of((offset, limit) -> honest(0, limit, 50)));
    assertBreaksAt(
        10,
        "ignored",
        Pager.of((offset, limit) -> Slice.of(range(0, limit), offset, 50L)).allowChanges());
    assertBreaksAt(
        10, "ignored", Pager.of((offset, limit) -> Slice.of(range(0, limit), null, null)));
  }

  @Test
  void runningDryBeforeTheTotalThrows() {
    assertBreaksAt(
        25,
        "ran out",
        Pager.of(
            (offset, limit) -> Slice.of(range(offset, Math.min(offset + limit, 25)), offset, 50L)));
  }

  @Test
  void aTotalThatVanishesStillBinds() {
    assertBreaksAt(
        10,
        "ran out",
        Pager.of(
            (offset, limit) ->
                offset == 0 ? honest(0, limit, 50) : Slice.of(List.of(), null, null)));
  }

  @Test
  void moreItemsThanTheTotalThrows() {
    assertBreaksAt(
        10,
        "past its total",
        Pager.of((offset, limit) -> Slice.of(range(offset, offset + limit), offset, 15L)));
  }

  @Test
  void aChangedTotalThrowsUnlessTheCallerOptsToGoOn() {
    Pager<Integer> growing =
        Pager.of((offset, limit) -> honest(offset, limit, offset < 20 ? 30 : 45));
    assertBreaksAt(20, 0, "from 30 to 45", growing);
    assertThat(growing.pageSize(10).allowChanges().toList()).isEqualTo(range(0, 45));
    Pager<Integer> shrinking =
        Pager.of((offset, limit) -> honest(offset, limit, offset < 20 ? 60 : 15));
    assertThat(shrinking.pageSize(10).allowChanges().toList()).isEqualTo(range(0, 20));
  }

  @Test
  void itemsPushedOntoTheNextPageAreNotRepeatedSilently() {
    assertBreaksAt(
        10,
        0,
        "came again",
        Pager.of(
            (offset, limit) -> Slice.of(offset == 0 ? range(0, 10) : range(8, 18), offset, 20L)));
  }

  @Test
  void theCeilingThrowsOnlyIfTheListGoesOn() {
    assertBreaksAt(
        30, "highest offset", Pager.of((offset, limit) -> honest(offset, limit, 31)).maxOffset(20));
    assertThat(
            Pager.of((offset, limit) -> honest(offset, limit, 30))
                .maxOffset(20)
                .pageSize(10)
                .toList())
        .hasSize(30);
  }

  @Test
  void anEmptyListHasOneEmptyPage() {
    Pager<Integer> empty = Pager.of((offset, limit) -> honest(offset, limit, 0));
    assertThat(empty.pages().map(Page::getItems)).containsExactly(List.of());
    assertThatThrownBy(empty.iterator()::next).isInstanceOf(NoSuchElementException.class);
    assertThatThrownBy(empty.firstPage()::next).isInstanceOf(NoSuchElementException.class);
  }

  @Test
  void anIteratorThatFailedTriesTheSamePageAgain() {
    AtomicBoolean failing = new AtomicBoolean(true);
    Iterator<Integer> items =
        Pager.<Integer>of(
                (offset, limit) -> {
                  if (offset == 1 && failing.getAndSet(false)) {
                    throw new IllegalStateException("once");
                  }
                  return honest(offset, limit, 3);
                })
            .pageSize(1)
            .readAhead(0)
            .iterator();
    assertThat(items.next()).isZero();
    assertThatThrownBy(items::hasNext).hasMessage("once");
    assertThat(items).toIterable().containsExactly(1, 2);
  }

  @Test
  void readAheadRampsUpWithWhatWasReadAndStopsAtItsSetting() {
    AtomicInteger started = new AtomicInteger(1);
    Iterator<Integer> items =
        Pager.of((offset, limit) -> honest(offset, limit, 100))
            .pageSize(1)
            .readAheadDecorator(
                task -> {
                  started.incrementAndGet();
                  return task;
                })
            .iterator();
    List<Integer> ahead = new ArrayList<>();
    for (int read = 1; read <= 10; read++) {
      items.next();
      ahead.add(started.get() - read);
    }
    assertThat(ahead).containsExactly(0, 1, 2, 3, 4, 5, 6, 7, 7, 7);
  }

  @Test
  void withReadAheadOffEveryPageIsFetchedOnTheCallersThread() {
    Set<Thread> threads = ConcurrentHashMap.newKeySet();
    Pager<Integer> pager =
        Pager.of(
            (offset, limit) -> {
              threads.add(Thread.currentThread());
              return honest(offset, limit, 50);
            });
    assertThat(pager.pageSize(5).readAhead(0).toList()).hasSize(50);
    assertThat(threads).containsExactly(Thread.currentThread());
  }

  @Test
  void anInterruptWhileWaitingForAPageKeepsTheFlagAndEndsTheFetches() throws Exception {
    Thread caller = Thread.currentThread();
    Pager<Integer> pager =
        Pager.of(
            (offset, limit) -> {
              if (offset == 1) {
                caller.interrupt();
              }
              try {
                new Semaphore(offset == 0 ? 1 : 0).acquire();
              } catch (InterruptedException e) {
                throw new IllegalStateException(e);
              }
              return honest(offset, limit, 50);
            });
    var e = catchThrowableOfType(CallInterruptedException.class, () -> pager.pageSize(1).toList());
    assertThat(Thread.interrupted()).isTrue();
    assertThat(e.getResumeOffset()).isZero();
    until("no thread is left", () -> Eventually.workerThreads().isEmpty());
  }

  @Test
  void pagesThatWereReadCanBeCollected() throws Exception {
    Iterator<Object> items =
        Pager.of((offset, limit) -> Slice.of(List.of(new Object()), offset, 50L)).iterator();
    WeakReference<Object> first = new WeakReference<>(items.next());
    items.next();
    items.next();
    until(
        "the first item is collected",
        () -> {
          System.gc();
          return first.get() == null;
        });
    assertThat(items.hasNext()).isTrue();
  }

  @Test
  void toListStartsWithAllItsReadAhead() {
    CountDownLatch allInFlight = new CountDownLatch(8);
    Pager<Integer> pager =
        Pager.of(
            (offset, limit) -> {
              if (offset > 0) {
                allInFlight.countDown();
                assertThat(
                        Uninterruptibles.awaitUninterruptibly(allInFlight, Duration.ofSeconds(20)))
                    .isTrue();
              }
              return honest(offset, limit, 20);
            });
    assertThat(pager.pageSize(1).toList()).isEqualTo(range(0, 20));
  }

  @Test
  void aPagerAndAPageCanBeMadeFromAList() {
    assertThat(Pager.fromList(range(0, 2500)).startingAt(5).toList()).isEqualTo(range(5, 2500));
    Page<Integer> page = Page.fromList(range(0, 2500));
    assertThat(page.getItems()).hasSize(2500);
    assertThat(page.hasNext()).isFalse();
    assertThat(Page.fromList(List.of()).getTotal()).isZero();
  }

  private static Pager<Integer> failingAt(int failing) {
    return Pager.<Integer>of(
            (offset, limit) -> {
              if (offset == failing) {
                throw ApiException.builder(500, "No.").build();
              }
              return honest(offset, limit, 50);
            })
        .pageSize(10);
  }

  @Test
  void aFailedToListResumesWhereTheWalkStarted() {
    var e = catchThrowableOfType(ApiException.class, failingAt(35).startingAt(5)::toList);

    assertThat(e.getResumeOffset()).isEqualTo(5);
  }

  @Test
  void aParallelStreamHasDeliveredEverythingBeforeItsResumeOffset() {
    Set<Integer> seen = ConcurrentHashMap.newKeySet();

    var e =
        catchThrowableOfType(
            ApiException.class, () -> failingAt(30).stream().parallel().forEach(seen::add));

    assertThat(seen).containsExactlyInAnyOrderElementsOf(range(0, e.getResumeOffset())).hasSize(30);
  }

  @Test
  void aWalkInsideAPageRequestDoesNotLendItsOffsetToTheOuterWalk() {
    Pager<Integer> outer =
        Pager.of((offset, limit) -> Slice.of(failingAt(30).stream().toList(), offset, 50L));

    assertThat(catchThrowableOfType(ApiException.class, outer::firstPage).getResumeOffset())
        .isZero();
  }

  @Test
  void toListNoticesAnItemThatMovedSeveralPagesOn() {
    List<Integer> moved = new ArrayList<>(range(0, 30));
    moved.add(moved.remove(5));
    Pager<Integer> pager =
        Pager.of(
            (offset, limit) ->
                Slice.of(
                        offset == 0 ? range(0, 10) : moved.subList(offset, offset + 10),
                        offset,
                        30L)
                    .identifiedBy(item -> item));

    assertThatThrownBy(pager::toList)
        .isInstanceOf(PageSequenceException.class)
        .hasMessageContaining("came again");
    assertThat(pager.allowChanges().toList()).hasSize(30);
  }

  @Test
  void toListThrowsAfterOnePageIfTheTotalIsOutOfReach() {
    AtomicInteger requests = new AtomicInteger();
    Pager<Integer> pager =
        Pager.of(
            (offset, limit) -> {
              requests.incrementAndGet();
              return honest(offset, limit, 111);
            });

    assertThatThrownBy(pager.pageSize(10).maxOffset(100)::toList)
        .isInstanceOf(PageSequenceException.class)
        .hasMessageContaining("highest offset");
    assertThat(requests).hasValue(1);
  }

  @Test
  void aListInMemoryMayHoldEqualItems() {
    List<String> equal = Collections.nCopies(2500, "a");
    assertThat(Pager.fromList(equal).toList()).isEqualTo(equal);
    assertThat(Pager.fromList(equal).pageSize(7).stream()).hasSize(2500);
  }
}
