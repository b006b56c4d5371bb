package io.dslogins.internal.task;

import static java.util.concurrent.TimeUnit.NANOSECONDS;

import java.time.Duration;
import java.util.function.UnaryOperator;

/**
 * How a client, a pager or a stream of logins fetches ahead of its reader.
 *
 * @param pages the most tasks to have in flight
 * @param patience how long the reader waits for a task that gets no page
 * @param onlyIfAsked whether nothing is fetched ahead until the user sets the pages or a decorator
 */
public record ReadAheadSettings(
    int pages, UnaryOperator<Runnable> decorator, Duration patience, boolean onlyIfAsked) {
  public static final ReadAheadSettings DEFAULT =
      new ReadAheadSettings(8, UnaryOperator.identity(), Duration.ofSeconds(30), false);

  public int width() {
    return onlyIfAsked ? 0 : pages;
  }

  public ReadAheadSettings withPages(int count) {
    return new ReadAheadSettings(count, decorator, patience, false);
  }

  public ReadAheadSettings withDecorator(UnaryOperator<Runnable> wrap) {
    UnaryOperator<Runnable> both = task -> wrap.apply(decorator.apply(task));
    return new ReadAheadSettings(pages, both, patience, onlyIfAsked && wrap instanceof OwnHook);
  }

  public ReadAheadSettings withOnlyIfAsked(boolean flag) {
    return new ReadAheadSettings(pages, decorator, patience, flag);
  }

  /**
   * Fits the settings to a client's calls. A call's own timeout ends it well before the patience
   * does.
   */
  public ReadAheadSettings forCalls(int capacityWithin, Duration timeout) {
    Duration twice = Duration.ofNanos(NANOSECONDS.convert(timeout)).multipliedBy(2);
    return new ReadAheadSettings(Math.min(pages, capacityWithin), decorator, twice, onlyIfAsked);
  }
}
