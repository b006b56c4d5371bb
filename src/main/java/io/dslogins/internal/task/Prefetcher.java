package io.dslogins.internal.task;

import static java.util.concurrent.TimeUnit.NANOSECONDS;

import io.dslogins.error.CallInterruptedException;
import java.util.Deque;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The tasks that run ahead of one reader, in order: a list's pages, or a sync's logins. The reader
 * can do without any of them, and then does that work itself.
 *
 * @param <K> what a task is for
 * @param <V> its result
 */
public final class Prefetcher<K, V> {
  private record Task<K, V>(K key, Future<V> result, AtomicInteger pages) {}

  private final ReadAheadSettings settings;

  /** Another thread may close the window. Only the reader does the rest. */
  private final Deque<Task<K, V>> tasks = new ConcurrentLinkedDeque<>();

  private volatile boolean isClosed;
  private boolean hasGivenUp;

  public Prefetcher(ReadAheadSettings settings) {
    this.settings = settings;
  }

  public boolean hasRoom(int width) {
    return !hasGivenUp && tasks.size() < width;
  }

  public @Nullable K first() {
    return tasks.isEmpty() ? null : tasks.getFirst().key;
  }

  public @Nullable K last() {
    return tasks.isEmpty() ? null : tasks.getLast().key;
  }

  /** Prepares a task on the reader's thread, which may take a token, and runs it on a new one. */
  public void start(K key, Supplier<Supplier<V>> prepare) {
    FutureTask<V> result = new FutureTask<>(prepared(prepare));
    ReadAheadThread thread = new ReadAheadThread(result);
    tasks.add(new Task<>(key, result, thread.pages));
    requireOpen();
    thread.start();
  }

  private Callable<@Nullable V> prepared(Supplier<Supplier<V>> prepare) {
    try {
      Supplier<V> work = prepare.get();
      AtomicReference<V> result = new AtomicReference<>();
      Runnable decorated = settings.decorator().apply(() -> result.set(work.get()));
      return () -> {
        decorated.run();
        return result.get();
      };
    } catch (RuntimeException e) {
      // The reader meets a token provider's failure again, at this task's place.
      return () -> null;
    }
  }

  /** Takes the first task, and returns its result, or null if the reader has to do its work. */
  public @Nullable V take() {
    V result = tasks.isEmpty() ? null : await(tasks.getFirst());
    tasks.poll();
    if (result == null) {
      // The others may be why it failed, so the reader's own request waits until they have ended.
      tasks.forEach(this::await);
    }
    requireOpen();
    ReadAheadThread.notePage();
    return result;
  }

  private @Nullable V await(Task<K, V> task) {
    try {
      return hasGivenUp ? null : awaitWhileItGetsPages(task);
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
    } catch (TimeoutException | CancellationException e) {
      // The task needs the reader's thread, or something that it holds, and so would later ones.
      hasGivenUp = true;
      abort();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CallInterruptedException("Interrupted while waiting for a page.", e, false);
    }
    return null;
  }

  private V awaitWhileItGetsPages(Task<K, V> task)
      throws InterruptedException, ExecutionException, TimeoutException {
    while (!Thread.interrupted()) {
      int pages = task.pages.get();
      try {
        return task.result.get(NANOSECONDS.convert(settings.patience()), NANOSECONDS);
      } catch (TimeoutException e) {
        if (task.pages.get() == pages) {
          throw e;
        }
      }
    }
    throw new InterruptedException();
  }

  /** Aborts the tasks and forgets them. */
  public void clear() {
    abort();
    tasks.clear();
  }

  /** Aborts the tasks, and makes the reader's next step throw. */
  public void close() {
    isClosed = true;
    abort();
  }

  public void requireOpen() {
    if (isClosed) {
      throw new CallInterruptedException("The stream was closed.", null, false);
    }
  }

  private void abort() {
    tasks.forEach(task -> task.result.cancel(true));
  }
}
