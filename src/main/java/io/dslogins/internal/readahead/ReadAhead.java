package io.dslogins.internal.readahead;

import static java.util.concurrent.TimeUnit.NANOSECONDS;

import java.time.Duration;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * Decides what is fetched before its reader asks for it: the pages of a pager, and the logins of
 * {@code accountsOf}. The reader is the thread that iterates. A {@link Prefetcher} carries these
 * decisions out for one iteration. This value is immutable, and any thread may use it.
 *
 * <ol>
 *   <li>A user's Feign hook may read its thread. A client that has one fetches nothing early until
 *       the user sets a count or adds a decorator.
 *   <li>No more is in flight than the user allows, or than the client can start in half a timeout.
 *       Within that, each good early fetch makes room for one more, and each failure halves it.
 *   <li>Each early fetch gets a new thread. The decorators wrap it on the reader's thread.
 *   <li>The token provider and the handler of unreadable items run only on the reader's thread. An
 *       early fetch gets a token that the reader took for it, and the reader tells the handler.
 *   <li>An early page has no retries, and any failure of it is forgotten. An early login has
 *       retries. Its failure is forgotten if it is a timeout, or if a new token might have
 *       prevented it.
 *   <li>The reader does the work of a forgotten fetch itself. It first lets the other early fetches
 *       end, since they may be why that one failed.
 *   <li>An early fetch that gets no page for twice the timeout may need a lock that the reader
 *       holds. The iteration then stops fetching early.
 * </ol>
 *
 * @param maxTasks the most early fetches to have in flight
 * @param maxWait how long the reader waits for an early fetch that gets no page
 * @param needsOptIn whether rule 1 keeps read-ahead off
 */
public record ReadAhead(
    int maxTasks, UnaryOperator<Runnable> decorator, Duration maxWait, boolean needsOptIn) {
  public static final ReadAhead DEFAULT =
      new ReadAhead(8, UnaryOperator.identity(), Duration.ofSeconds(30), false);

  /** After a run of failures, read-ahead comes back over many pages, which wastes few requests. */
  private static final double SLOW_GROWTH = 1 / 8.0;

  public ReadAhead withMaxTasks(int count) {
    return new ReadAhead(count, decorator, maxWait, false);
  }

  public ReadAhead withDecorator(UnaryOperator<Runnable> outer) {
    UnaryOperator<Runnable> both = task -> outer.apply(decorator.apply(task));
    return new ReadAhead(maxTasks, both, maxWait, needsOptIn && outer instanceof OwnHook);
  }

  public ReadAhead withConditions(Duration newMaxWait, boolean newNeedsOptIn) {
    return new ReadAhead(maxTasks, decorator, newMaxWait, newNeedsOptIn);
  }

  /** Applies rule 1 to a client's Feign hooks. */
  public ReadAhead underHooks(List<?> hooks) {
    return withConditions(
        maxWait, needsOptIn && !hooks.stream().allMatch(OwnHook.class::isInstance));
  }

  /** Applies rules 2 and 7 to a client that can start this many calls together. */
  public ReadAhead forCalls(int capacity, Duration timeout) {
    Duration twice = Duration.ofNanos(NANOSECONDS.convert(timeout)).multipliedBy(2);
    return new ReadAhead(Math.min(maxTasks, capacity), decorator, twice, needsOptIn);
  }

  /** Returns how many pages each early login may fetch early, as the logins share the capacity. */
  public int pagesPerLogin(int capacity) {
    return Math.min(maxTasks, capacity / maxTasks);
  }

  /** Applies rule 2. A reader that may stop after a few items starts with room for two. */
  double firstRoom(boolean readsAll) {
    return Math.min(limit(), readsAll ? maxTasks : 2);
  }

  double roomAfter(double room, boolean wasFetchedEarly) {
    return Math.min(limit(), room + (wasFetchedEarly ? 1 : SLOW_GROWTH));
  }

  private int limit() {
    return needsOptIn ? 0 : maxTasks;
  }
}
