package io.dslogins.internal.task;

import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Joins a piece of work to the future of its result. */
final class Tasks {
  private Tasks() {}

  /** Returns a task that always completes the future. The decorator is applied on this thread. */
  static <T extends @Nullable Object> Runnable completing(
      CompletableFuture<T> result, Supplier<T> work, UnaryOperator<Runnable> decorator) {
    Runnable decorated = decorator.apply(() -> result.complete(work.get()));
    return () -> {
      try {
        decorated.run();
        if (!result.isDone()) {
          throw new IllegalStateException("The read-ahead decorator did not run its task.");
        }
      } catch (Throwable failure) {
        result.completeExceptionally(failure);
      }
    };
  }
}
