package io.dslogins.internal.http;

import io.dslogins.internal.task.DaemonThread;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import org.apache.hc.core5.concurrent.Cancellable;

/**
 * Aborts requests whose call must stop. A blocked socket sees neither an interrupt nor a deadline
 * for the whole exchange, so one daemon thread looks, for as long as there are requests in flight.
 */
final class Watchdog {
  static final long PERIOD_MILLIS = 10;

  private final Map<ExchangeControl, Cancellable> inFlight = new ConcurrentHashMap<>();
  private final AtomicBoolean sweepIsDue = new AtomicBoolean();
  private final ScheduledThreadPoolExecutor timer =
      new ScheduledThreadPoolExecutor(1, task -> new DaemonThread(task, "supermetrics-watchdog"));

  Watchdog() {
    timer.setKeepAliveTime(1, TimeUnit.SECONDS);
    timer.allowCoreThreadTimeOut(true);
  }

  void watch(ExchangeControl call, Cancellable request) {
    inFlight.put(call, request);
    scheduleSweep();
  }

  void forget(ExchangeControl call) {
    inFlight.remove(call);
  }

  void close() {
    timer.shutdownNow();
    inFlight.values().forEach(Cancellable::cancel);
  }

  private void scheduleSweep() {
    if (sweepIsDue.compareAndSet(false, true)) {
      try {
        var unused = timer.schedule(this::sweep, PERIOD_MILLIS, TimeUnit.MILLISECONDS);
      } catch (RejectedExecutionException closed) {
        inFlight.values().forEach(Cancellable::cancel);
      }
    }
  }

  private void sweep() {
    sweepIsDue.set(false);
    if (!inFlight.isEmpty()) {
      scheduleSweep();
    }
    inFlight.forEach(
        (call, request) -> {
          if (call.mustStop()) {
            request.cancel();
          }
        });
  }
}
