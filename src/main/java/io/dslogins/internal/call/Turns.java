package io.dslogins.internal.call;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import java.time.Duration;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;

/** Decides when each of a client's requests may start, and refuses those that could not finish. */
public final class Turns {
  final Holds holds;

  /** Slow connects would let requests leave together, so they are paced twice. */
  private final Pace beforeSend;

  private final Pace beforeConnect;

  /** Calls wait here, not in HttpClient's pool, which can lose a lease that is cancelled late. */
  private final Semaphore connections;

  private final AtomicInteger queued = new AtomicInteger();

  /** The slowest recent exchange of each operation, in nanoseconds. */
  private final Map<String, Long> slowest = new ConcurrentHashMap<>();

  private final int perSecond;
  private final int maxConnections;

  public Turns(int perSecond, int maxConnections, Ticker ticker) {
    this.perSecond = perSecond;
    this.maxConnections = maxConnections;
    holds = new Holds(ticker);
    beforeConnect = new Pace(perSecond);
    beforeSend = new Pace(perSecond);
    connections = new Semaphore(maxConnections, true);
  }

  /** Returns how many calls may be started together, since a timeout runs while its call queues. */
  public int mostAtOnce(Duration timeout) {
    double startable = perSecond * (MILLISECONDS.convert(timeout) / 2000.0);
    return startable == 0 ? maxConnections : (int) Math.min(maxConnections, startable);
  }

  /** Returns the deadline by which an exchange must start, to have a fair chance to finish. */
  Deadline latestStart(Deadline deadline) {
    long tenth = deadline.timeout() / 10;
    long needed = 2 * slowest.getOrDefault(deadline.operation(), 0L);
    return deadline.leaving(Math.min(Math.max(needed, tenth), 9 * tenth));
  }

  /** Waits for a turn and a connection. Unless it throws, {@link #release} must follow. */
  void acquire(String key, Deadline deadline) {
    boolean mayStart = false;
    while (!mayStart) {
      holds.awaitRelease(key, latestStart(deadline));
      int ahead = queued.getAndIncrement();
      try {
        if (beforeConnect.timeFor(ahead) >= latestStart(deadline).remaining()) {
          throw latestStart(deadline).stopped(Pace.WAITING, false);
        }
        latestStart(deadline).acquire(connections, "waiting for a connection");
        try {
          beforeConnect.pass(latestStart(deadline));
          // Replies may have grown slower during the wait, or the key may have met a 429.
          latestStart(deadline).sleep(0, Pace.WAITING);
          mayStart = holds.remaining(key) <= 0;
        } finally {
          connections.release(mayStart ? 0 : 1);
        }
      } finally {
        queued.decrementAndGet();
      }
    }
  }

  /** Runs once the connection stands. Connecting may have used a third of the time kept in hand. */
  void awaitSending(Deadline deadline) {
    Deadline latest = deadline.leaving(latestStart(deadline).reserve() / 3 * 2);
    latest.sleep(0, "connecting");
    beforeSend.pass(latest);
  }

  void release() {
    connections.release();
  }

  /** Each quicker exchange lets a slow one count for a tenth less. */
  void noteDuration(String operation, long nanos) {
    slowest.merge(operation, nanos, (old, given) -> Math.max(given, old - old / 10));
  }
}
