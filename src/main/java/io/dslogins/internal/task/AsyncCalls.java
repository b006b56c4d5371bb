package io.dslogins.internal.task;

import io.dslogins.error.TransportException;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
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
  private final ThreadFactory threads;
  private final Semaphore slots;
  private final Lifetime lifetime;
  private final Queue<Task<?>> waiting = new ConcurrentLinkedQueue<>();

  /**
   * The tasks that have a slot. The map's lock keeps an interrupt from landing after one leaves.
   */
  private final Map<Task<?>, Thread> running = new ConcurrentHashMap<>();

  /** Platform threads are limited in number, and the calls beyond that wait unstarted. */
  public AsyncCalls(int maxConnections, Lifetime lifetime) {
    ThreadFactory virtual = virtualThreads();
    threads = virtual == null ? task -> new DaemonThread(task, "async") : virtual;
    slots = new Semaphore(virtual == null ? Math.max(64, maxConnections) : Integer.MAX_VALUE);
    this.lifetime = lifetime;
  }

  public <T extends @Nullable Object> CompletableFuture<T> start(
      Supplier<T> call, UnaryOperator<Runnable> decorator) {
    if (lifetime.isOver()) {
      return CompletableFuture.failedFuture(new Lifetime.ClosedException());
    }
    Task<T> task = new Task<>(call, decorator);
    var unused = task.result.whenComplete((value, failure) -> interrupt(task));
    waiting.add(task);
    startWaiting();
    return task.result;
  }

  /** Fails the calls that wait and interrupts those that run. The lifetime must be over by now. */
  public void close() {
    running.keySet().forEach(this::interrupt);
    for (Task<?> next = waiting.poll(); next != null; next = waiting.poll()) {
      next.fail(new Lifetime.ClosedException());
    }
  }

  private void interrupt(Task<?> task) {
    running.computeIfPresent(
        task,
        (same, thread) -> {
          thread.interrupt();
          return thread;
        });
  }

  private void startWaiting() {
    while (!waiting.isEmpty() && slots.tryAcquire()) {
      Task<?> next = waiting.poll();
      if (next == null) {
        slots.release();
      } else {
        next.thread.start();
      }
    }
  }

  /** One call. Completing its future runs the user's stages, so it leaves its slot first. */
  private final class Task<T extends @Nullable Object> {
    final CompletableFuture<T> result = new CompletableFuture<>();
    final Thread thread;

    Task(Supplier<T> call, UnaryOperator<Runnable> decorator) {
      Runnable decorated =
          decorator.apply(
              () -> {
                T value = call.get();
                leaveSlot();
                result.complete(value);
              });
      thread = threads.newThread(() -> run(decorated));
    }

    private void run(Runnable decorated) {
      running.put(this, Thread.currentThread());
      try {
        lifetime.requireOpen();
        if (!result.isDone()) {
          decorated.run();
        }
        if (!result.isDone()) {
          throw new IllegalStateException("The read-ahead decorator did not run its task.");
        }
      } catch (Throwable failure) {
        fail(failure);
      } finally {
        leaveSlot();
      }
    }

    /** A call that was accepted before the closing is no mistake of its caller's. */
    void fail(Throwable failure) {
      leaveSlot();
      String ended = "The call was ended, because the client was closed.";
      result.completeExceptionally(
          failure instanceof Lifetime.ClosedException && lifetime.isOver()
              ? new TransportException(ended, failure, false, true)
              : failure);
    }

    private void leaveSlot() {
      if (running.remove(this) != null) {
        // An interrupt was meant for the call, and not for the stages that follow it.
        Thread.interrupted();
        slots.release();
        startWaiting();
      }
    }
  }

  private static @Nullable ThreadFactory virtualThreads() {
    try {
      Object builder = Thread.class.getMethod("ofVirtual").invoke(null);
      Class<?> type = Class.forName("java.lang.Thread$Builder");
      type.getMethod("name", String.class).invoke(builder, DaemonThread.PREFIX + "async");
      return (ThreadFactory) type.getMethod("factory").invoke(builder);
    } catch (ReflectiveOperationException beforeJava21) {
      return null;
    }
  }
}
