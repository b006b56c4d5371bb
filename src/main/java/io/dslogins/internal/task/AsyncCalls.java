package io.dslogins.internal.task;

import io.dslogins.error.TransportException;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.Semaphore;
import java.util.concurrent.ThreadFactory;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Runs calls off their callers' threads. Each caller makes a new thread for its call, because a
 * pooled one would keep the inheritable thread-locals, such as the tenant, of whoever made it.
 */
public final class AsyncCalls {
  private record Waiting(Thread thread, CompletableFuture<?> outcome) {}

  private static final String CLOSED = "The client is closed.";

  private final ThreadFactory threads;
  private final Semaphore slots;
  private final CountDownLatch closed;
  private final Queue<Waiting> waiting = new ConcurrentLinkedQueue<>();
  private final Set<Thread> running = ConcurrentHashMap.newKeySet();

  /** Platform threads are limited in number, and the calls beyond that wait unstarted. */
  public AsyncCalls(int maxConnections, CountDownLatch closed) {
    ThreadFactory virtual = virtualThreads();
    threads = virtual == null ? AsyncCalls::platformThread : virtual;
    slots = new Semaphore(virtual == null ? Math.max(64, maxConnections) : Integer.MAX_VALUE);
    this.closed = closed;
  }

  public <T extends @Nullable Object> CompletableFuture<T> start(
      Supplier<T> call, UnaryOperator<Runnable> decorator) {
    if (isClosed()) {
      return CompletableFuture.failedFuture(new IllegalStateException(CLOSED));
    }
    CompletableFuture<T> outcome = new CompletableFuture<>();
    var task = new FutureTask<>(Tasks.completing(outcome, () -> ifOpen(call), decorator), true);
    CompletableFuture<T> result = callersViewOf(outcome, task);
    waiting.add(new Waiting(threads.newThread(() -> runInSlot(task)), outcome));
    startWaiting();
    return result;
  }

  /** Fails the calls that wait and interrupts those that run. The latch must be open by now. */
  public void close() {
    for (Waiting next = waiting.poll(); next != null; next = waiting.poll()) {
      next.outcome.completeExceptionally(new IllegalStateException(CLOSED));
    }
    running.forEach(Thread::interrupt);
  }

  /** Returns a future that follows the outcome, and that aborts the task if it is ended first. */
  private <T extends @Nullable Object> CompletableFuture<T> callersViewOf(
      CompletableFuture<T> outcome, Future<?> task) {
    CompletableFuture<T> view = new CompletableFuture<>();
    var unusedCopy =
        outcome.handle(
            (value, failure) ->
                failure == null
                    ? view.complete(value)
                    : view.completeExceptionally(named(failure)));
    var unusedAbort = view.whenComplete((value, failure) -> task.cancel(!outcome.isDone()));
    return view;
  }

  /** A call that was accepted before the closing is no mistake of its caller's. */
  private Throwable named(Throwable failure) {
    return failure instanceof IllegalStateException && isClosed()
        ? TransportException.lasting(
            "The call was ended, because the client was closed.", failure, false)
        : failure;
  }

  private void startWaiting() {
    while (!waiting.isEmpty() && slots.tryAcquire()) {
      Waiting next = waiting.poll();
      if (next == null) {
        slots.release();
      } else {
        next.thread.start();
      }
    }
  }

  private void runInSlot(FutureTask<?> task) {
    running.add(Thread.currentThread());
    task.run();
    running.remove(Thread.currentThread());
    slots.release();
    startWaiting();
  }

  private <T extends @Nullable Object> T ifOpen(Supplier<T> call) {
    if (isClosed()) {
      throw new IllegalStateException(CLOSED);
    }
    return call.get();
  }

  private boolean isClosed() {
    return closed.getCount() == 0;
  }

  private static @Nullable ThreadFactory virtualThreads() {
    try {
      Object builder = Thread.class.getMethod("ofVirtual").invoke(null);
      return (ThreadFactory)
          Class.forName("java.lang.Thread$Builder").getMethod("factory").invoke(builder);
    } catch (ReflectiveOperationException beforeJava21) {
      return null;
    }
  }

  private static Thread platformThread(Runnable task) {
    Thread thread = new Thread(task, "supermetrics-async");
    thread.setDaemon(true);
    return thread;
  }
}
