package io.dslogins.internal.call;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import java.time.Duration;
import java.util.concurrent.Semaphore;
import java.util.function.Supplier;

/** Makes a client's requests wait for their key's cool-down, a connection and the rate limiter. */
public final class RequestQueue {
  final CoolDowns coolDowns;
  private final RateLimiter rateLimiter;

  private final Semaphore connections;

  private final int maxConnections;

  public RequestQueue(int perSecond, int maxConnections, Ticker ticker) {
    this.maxConnections = maxConnections;
    coolDowns = new CoolDowns(ticker);
    rateLimiter = new RateLimiter(perSecond, ticker);
    connections = new Semaphore(maxConnections, true);
  }

  /** Returns how many calls may be started together, since a timeout runs while its call queues. */
  public int capacityWithin(Duration timeout) {
    double startable = rateLimiter.perSecond * (MILLISECONDS.convert(timeout) / 2000.0);
    return startable == 0 ? maxConnections : (int) Math.min(maxConnections, startable);
  }

  /** Runs an exchange once it may be sent, or throws if the call cannot wait so long. */
  <T> T execute(String key, Deadline deadline, Supplier<T> exchange) {
    while (true) {
      coolDowns.awaitEnd(key, deadline);
      if (!deadline.acquire(connections)) {
        // A call keeps its connection permit while it waits for the rate limiter, so either may be
        // the cause.
        throw deadline.refused("waiting for a connection or for its turn under the rate limit");
      }
      try {
        rateLimiter.acquire(deadline);
        // The key may have met a 429 during those two waits, and then it has to queue again.
        if (coolDowns.remaining(key) <= 0) {
          return exchange.get();
        }
      } finally {
        connections.release();
      }
    }
  }
}
