package io.dslogins.internal;

import static java.util.concurrent.TimeUnit.SECONDS;

import io.dslogins.error.TransportException;
import io.dslogins.internal.http.Watchdog;
import java.lang.reflect.Method;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Runs calls off their callers' threads, and ends those that are pending when the client closes.
 */
public final class AsyncCalls {
  private static final String CLOSED = "The client is closed.";

  private final ExecutorService threads;

  public AsyncCalls(int maxConnections) {
    threads = newThreads(Math.max(64, maxConnections));
  }

  private static ExecutorService newThreads(int size) {
    try {
      Method virtual = Executors.class.getMethod("newVirtualThreadPerTaskExecutor");
      return (ExecutorService) virtual.invoke(null);
    } catch (ReflectiveOperationException beforeJava21) {
      ThreadFactory daemons = task -> Watchdog.daemon(task, "supermetrics-async");
      var pool =
          new ThreadPoolExecutor(size, size, 1, SECONDS, new LinkedBlockingQueue<>(), daemons);
      pool.allowCoreThreadTimeOut(true);
      return pool;
    }
  }

  public <T extends @Nullable Object> CompletableFuture<T> start(
      Supplier<T> call, UnaryOperator<Runnable> decorator) {
    CompletableFuture<T> result = new CompletableFuture<>();
    Runnable decorated = decorator.apply(() -> result.complete(call.get()));
    AtomicReference<Thread> runner = new AtomicReference<>();
    Runnable task =
        () -> {
          runner.set(Thread.currentThread());
          result.completeExceptionally(failureOf(decorated));
        };
    try {
      Future<?> running = threads.submit(task);
      // Cancelling a CompletableFuture interrupts nothing by itself. A call that has ended by
      // itself needs no interrupt, which would hit the stages that follow it.
      var unused =
          result.whenComplete(
              (value, failure) -> running.cancel(!Thread.currentThread().equals(runner.get())));
    } catch (RejectedExecutionException closed) {
      result.completeExceptionally(new IllegalStateException(CLOSED));
    }
    return result;
  }

  /** Runs a task, and returns what its future fails with unless the task has completed it. */
  private Throwable failureOf(Runnable task) {
    try {
      if (threads.isShutdown()) {
        throw new IllegalStateException(CLOSED);
      }
      task.run();
      return new IllegalStateException("The read-ahead decorator did not run its task.");
    } catch (Throwable e) {
      // A call that was accepted before the closing is no mistake of its caller's.
      return e instanceof IllegalStateException && threads.isShutdown()
          ? TransportException.lasting(
              "The call was ended, because the client was closed.", e, false)
          : e;
    }
  }

  void stopAccepting() {
    threads.shutdown();
  }

  void close() {
    threads.shutdownNow().forEach(Runnable::run);
  }
}
