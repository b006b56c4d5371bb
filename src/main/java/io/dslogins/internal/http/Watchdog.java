package io.dslogins.internal.http;

import io.dslogins.internal.task.DaemonThread;
import java.lang.ref.WeakReference;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.apache.hc.core5.concurrent.Cancellable;

/**
 * The one thread that a client keeps, until it is closed. A blocked socket sees neither an
 * interrupt nor a deadline for the whole exchange, so this aborts the requests whose call must
 * stop. It also frees the sockets of a client that is dropped unclosed.
 */
final class Watchdog {
  static final long PERIOD_MILLIS = 10;

  private final Map<ExchangeControl, Cancellable> inFlight = new ConcurrentHashMap<>();
  private final Semaphore newRequests = new Semaphore(0);
  private final Thread thread;

  /** The action must not refer to the owner, or the owner would never be collected. */
  Watchdog(Object owner, Runnable whenDropped) {
    var weakOwner = new WeakReference<>(owner);
    thread = new DaemonThread(() -> run(weakOwner, whenDropped), "watchdog");
    thread.start();
  }

  void watch(ExchangeControl call, Cancellable request) {
    inFlight.put(call, request);
    newRequests.release();
  }

  void forget(ExchangeControl call) {
    inFlight.remove(call);
  }

  void close() {
    thread.interrupt();
  }

  private void run(WeakReference<Object> owner, Runnable whenDropped) {
    while (!owner.refersTo(null)) {
      try {
        sweep();
      } catch (InterruptedException closed) {
        return;
      } catch (OutOfMemoryError passing) {
        // A call has filled the heap, and later calls still need their timeouts.
      }
    }
    whenDropped.run();
  }

  private void sweep() throws InterruptedException {
    newRequests.drainPermits();
    if (inFlight.isEmpty()) {
      boolean unused = newRequests.tryAcquire(1, TimeUnit.SECONDS);
    }
    Thread.sleep(PERIOD_MILLIS);
    for (var request : inFlight.entrySet()) {
      if (request.getKey().mustStop().getAsBoolean()) {
        request.getValue().cancel();
      }
    }
  }
}
