package io.dslogins.internal.call;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import java.time.Duration;
import java.util.concurrent.Semaphore;
import java.util.function.Supplier;

/** The queue in which a client's requests wait for their key, a connection and the pace. */
public final class Turns {
  final Holds holds;
  private final Pace pace;

  /** Calls wait here, not in HttpClient's pool, which can lose a lease that is cancelled late. */
  private final Semaphore connections;

  private final int perSecond;
  private final int maxConnections;

  public Turns(int perSecond, int maxConnections, Ticker ticker) {
    this.perSecond = perSecond;
    this.maxConnections = maxConnections;
    holds = new Holds(ticker);
    pace = new Pace(perSecond, ticker);
    connections = new Semaphore(maxConnections, true);
  }

  /** Returns how many calls may be started together, since a timeout runs while its call queues. */
  public int mostAtOnce(Duration timeout) {
    double startable = perSecond * (MILLISECONDS.convert(timeout) / 2000.0);
    return startable == 0 ? maxConnections : (int) Math.min(maxConnections, startable);
  }

  /** Runs an exchange when its turn comes, or throws if the call cannot wait so long. */
  <T> T inTurn(String key, Deadline deadline, Supplier<T> exchange) {
    while (true) {
      holds.awaitRelease(key, deadline);
      if (!deadline.acquire(connections)) {
        // Calls that wait for the pace hold permits too, so either may be what is lacking.
        throw deadline.refused("waiting for a connection or for its turn under the rate limit");
      }
      try {
        pace.pass(deadline);
        // The key may have met a 429 during those two waits, and then it has to queue again.
        if (holds.remaining(key) <= 0) {
          return exchange.get();
        }
      } finally {
        connections.release();
      }
    }
  }
}
