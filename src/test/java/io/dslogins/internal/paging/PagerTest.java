package io.dslogins.internal.paging;

import static io.dslogins.internal.paging.Pagers.byOffset;
import static io.dslogins.internal.paging.Pagers.honest;
import static io.dslogins.internal.paging.Pagers.range;
import static io.dslogins.internal.paging.Pagers.slice;
import static io.dslogins.testing.Eventually.until;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import com.google.common.util.concurrent.Uninterruptibles;
import io.dslogins.error.ApiException;
import io.dslogins.error.CallInterruptedException;
import io.dslogins.error.PageSequenceException;
import io.dslogins.paging.Page;
import io.dslogins.paging.Pager;
import io.dslogins.testing.Eventually;
import java.lang.ref.WeakReference;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class PagerTest {
  private static void assertBreaksAt(int offset, String reason, Pager<Integer> pager) {
    List<Integer> seen = new ArrayList<>();
    assertThatThrownBy(() -> pager.pageSize(10).forEach(seen::add))
        .isInstanceOf(PageSequenceException.class)
        .hasMessageContaining(reason);
    assertThat(seen).isEqualTo(range(0, offset));
  }

  @Test
  void aServerThatIgnoresTheOffsetIsCaughtWhetherOrNotItAdmitsIt() {
    assertBreaksAt(
        10, "ignored", Pagers.<Integer>byOffset((offset, limit) -> honest(0, limit, 50)));
    assertBreaksAt(
        10,
        "ignored",
        Pagers.<Integer>byOffset((offset, limit) -> slice(range(0, limit), offset, 50L))
            .allowChanges());
    assertBreaksAt(
        10, "does not start with", byOffset((offset, limit) -> slice(range(0, limit), null, null)));
  }

  @Test
  void runningDryBeforeTheTotalThrows() {
    assertBreaksAt(
        25,
        "ran out",
        Pagers.<Integer>byOffset(
            (offset, limit) -> slice(range(offset, Math.min(offset + limit, 25)), offset, 50L)));
  }

  @Test
  void aTotalThatVanishesStillBinds() {
    assertBreaksAt(
        10,
        "ran out",
        Pagers.<Integer>byOffset(
            (offset, limit) ->
                offset == 0 ? honest(0, limit, 50) : slice(range(offset, 10), null, null)));
  }

  @Test
  void moreItemsThanTheTotalThrows() {
    assertBreaksAt(
        10,
        "past its total",
        Pagers.<Integer>byOffset(
            (offset, limit) -> slice(range(offset, offset + limit), offset, 15L)));
  }

  @Test
  void aChangedTotalThrowsUnlessTheCallerOptsToGoOn() {
    Pager<Integer> growing =
        Pagers.<Integer>byOffset((offset, limit) -> honest(offset, limit, offset < 19 ? 30 : 45));
    assertBreaksAt(20, "from 30 to 45", growing);
    assertThat(growing.pageSize(10).allowChanges().toList()).isEqualTo(range(0, 45));
    Pager<Integer> shrinking =
        Pagers.<Integer>byOffset((offset, limit) -> honest(offset, limit, offset < 20 ? 60 : 15));
    assertThat(shrinking.pageSize(10).allowChanges().toList()).isEqualTo(range(0, 20));
  }

  @Test
  void aPageThatDoesNotStartWithTheLastItemOfThePageBeforeThrows() {
    for (int shift : List.of(-1, 1)) {
      assertBreaksAt(
          10,
          "the list moved",
          byOffset(
              (offset, limit) ->
                  slice(offset == 0 ? range(0, 10) : range(9 + shift, 20 + shift), offset, 20L)));
    }
  }

  @Test
  void aTotalThatIsCappedDoesNotEndTheList() {
    Pager<Integer> capped =
        byOffset(
            (offset, limit) -> slice(range(offset, Math.min(offset + limit, 30)), offset, 10L));
    assertBreaksAt(10, "past its total", capped);
    assertThat(capped.pageSize(10).allowChanges().toList()).isEqualTo(range(0, 30));
  }

  @Test
  void aHundredThousandItemsCostOneRequestMoreThanTheirPages() {
    AtomicInteger requests = new AtomicInteger();
    Pager<Integer> pager =
        byOffset(
            (offset, limit) -> {
              requests.incrementAndGet();
              assertThat(limit).isEqualTo(1000);
              return honest(offset, limit, 100_000);
            });
    assertThat(pager.toList()).isEqualTo(range(0, 100_000));
    assertThat(requests).hasValue(101);
  }

  @Test
  void theCeilingThrowsOnlyIfTheListMayGoOn() {
    assertBreaksAt(
        30, "highest offset", byOffset(20, (offset, limit) -> honest(offset, limit, 31)));
    assertThat(byOffset(20, (offset, limit) -> honest(offset, limit, 29)).pageSize(10).toList())
        .hasSize(29);
  }

  @Test
  void anEmptyListHasOneEmptyPage() {
    Pager<Integer> empty = Pagers.<Integer>byOffset((offset, limit) -> honest(offset, limit, 0));
    assertThat(empty.pages().map(Page::getItems)).containsExactly(List.of());
    assertThatThrownBy(empty.iterator()::next).isInstanceOf(NoSuchElementException.class);
    assertThatThrownBy(empty.firstPage()::next).isInstanceOf(NoSuchElementException.class);
  }

  @Test
  void anIteratorThatFailedTriesTheSamePageAgain() {
    AtomicBoolean failing = new AtomicBoolean(true);
    Iterator<Integer> items =
        Pagers.<Integer>byOffset(
                (offset, limit) -> {
                  if (limit == 2 && failing.getAndSet(false)) {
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
        Pagers.<Integer>byOffset((offset, limit) -> honest(offset, limit, 100))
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
        Pagers.<Integer>byOffset(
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
        Pagers.<Integer>byOffset(
            (offset, limit) -> {
              if (limit == 2 && offset == 0) {
                caller.interrupt();
              }
              try {
                new Semaphore(limit == 1 ? 1 : 0).acquire();
              } catch (InterruptedException e) {
                throw new IllegalStateException(e);
              }
              return honest(offset, limit, 50);
            });
    var e = catchThrowableOfType(CallInterruptedException.class, () -> pager.pageSize(1).toList());
    assertThat(Thread.interrupted()).isTrue();
    assertThat(e.isOutcomeUnknown()).isFalse();
    until("no thread is left", () -> Eventually.workerThreads().isEmpty());
  }

  @Test
  void pagesThatWereReadCanBeCollected() throws Exception {
    Iterator<Object> items =
        byOffset(
                (offset, limit) ->
                    slice(
                        range(offset, offset + limit).stream().map(n -> "" + n).toList(),
                        offset,
                        50L))
            .pageSize(1)
            .iterator();
    WeakReference<Object> first = new WeakReference<>(items.next());
    items.next();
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
        Pagers.<Integer>byOffset(
            (offset, limit) -> {
              if (limit == 2) {
                allInFlight.countDown();
                assertThat(
                        Uninterruptibles.awaitUninterruptibly(allInFlight, Duration.ofSeconds(20)))
                    .isTrue();
              }
              return honest(offset, limit, 20);
            });
    assertThat(pager.pageSize(1).toList()).isEqualTo(range(0, 20));
  }

  private static Pager<Integer> failingAt(int failing) {
    return Pagers.<Integer>byOffset(
            (offset, limit) -> {
              if (offset == failing - 1) {
                throw ApiException.builder(500, "No.").build();
              }
              return honest(offset, limit, 50);
            })
        .pageSize(10);
  }

  @Test
  void aParallelStreamHasDeliveredEverythingBeforeItsFailure() {
    Set<Integer> seen = ConcurrentHashMap.newKeySet();

    assertThatThrownBy(() -> failingAt(30).stream().parallel().forEach(seen::add))
        .isInstanceOf(ApiException.class);

    assertThat(seen).containsExactlyInAnyOrderElementsOf(range(0, 30));
  }

  @Test
  void toListNoticesAnItemThatComesAgainSeveralPagesOn() {
    List<Integer> twice = new ArrayList<>(range(0, 35));
    twice.set(33, 5);
    Pager<Integer> pager =
        Pagers.<Integer>byOffset(
                (offset, limit) ->
                    slice(twice.stream().skip(offset).limit(limit).toList(), offset, 35L))
            .pageSize(10);
    assertThatThrownBy(pager::toList)
        .isInstanceOf(PageSequenceException.class)
        .hasMessageContaining("came again");
    assertThat(pager.allowChanges().toList()).isEqualTo(twice);
  }

  @Test
  void toListThrowsAfterOnePageIfTheTotalIsOutOfReach() {
    AtomicInteger requests = new AtomicInteger();
    Pager<Integer> pager =
        byOffset(
            100,
            (offset, limit) -> {
              requests.incrementAndGet();
              return honest(offset, limit, 112);
            });

    assertThatThrownBy(pager.pageSize(10)::toList)
        .isInstanceOf(PageSequenceException.class)
        .hasMessageContaining("highest offset");
    assertThat(requests).hasValue(1);
  }
}
