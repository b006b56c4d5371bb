package io.dslogins.internal;

import static java.util.concurrent.TimeUnit.SECONDS;

import io.dslogins.error.TransportException;
import io.dslogins.internal.http.Watchdog;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Runs calls off their callers' threads, and ends those that are pending when the client closes.
 */
public final class AsyncCalls {
  private static final String THREAD_NAME = "supermetrics-async";

  private final ExecutorService threads;

  AsyncCalls(int poolSize) {
    ExecutorService chosen;
    try {
      chosen =
          (ExecutorService)
              Executors.class.getMethod("newVirtualThreadPerTaskExecutor").invoke(null);
    } catch (ReflectiveOperationException beforeJava21) {
      var pool =
          new ThreadPoolExecutor(
              poolSize,
              poolSize,
              1,
              SECONDS,
              new LinkedBlockingQueue<>(),
              task -> Watchdog.daemon(task, THREAD_NAME));
      pool.allowCoreThreadTimeOut(true);
      chosen = pool;
    }
    threads = chosen;
  }

  public <T extends @Nullable Object> CompletableFuture<T> start(
      Supplier<T> call, UnaryOperator<Runnable> decorator) {
    CompletableFuture<T> result = new CompletableFuture<>();
    Runnable decorated = decorator.apply(() -> result.complete(call.get()));
    AtomicReference<Thread> runner = new AtomicReference<>();
    Runnable task =
        () -> {
          runner.set(Thread.currentThread());
          try {
            if (threads.isShutdown()) {
              throw new IllegalStateException("The client is closed.");
            }
            decorated.run();
            result.completeExceptionally(
                new IllegalStateException("The read-ahead decorator did not run its task."));
          } catch (Throwable e) {
            // A call that was accepted before the closing is no mistake of its caller's.
            boolean tooLate = e instanceof IllegalStateException && threads.isShutdown();
            result.completeExceptionally(
                tooLate
                    ? TransportException.lasting(
                        "The call was ended, because the client was closed.", e, false)
                    : e);
          }
        };
    try {

      Future<?> running = threads.submit(task);
      // Cancelling a CompletableFuture interrupts nothing by itself. A call that has ended by
      // itself needs no interrupt, which would hit the stages that follow it.
      var unused =
          result.whenComplete(
              (value, failure) -> running.cancel(!Thread.currentThread().equals(runner.get())));
    } catch (RejectedExecutionException closed) {
      result.completeExceptionally(new IllegalStateException("The client is closed."));
    }
    return result;
  }

  void stopAccepting() {
    threads.shutdown();
  }

  void close() {
    threads.shutdownNow().forEach(Runnable::run);
  }
}
