package io.dslogins.internal.readahead;

import static java.util.concurrent.TimeUnit.NANOSECONDS;

import io.dslogins.error.CallInterruptedException;
import io.dslogins.internal.task.DaemonThread;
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
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Runs the early fetches of one iteration, in order, by the rules of {@link ReadAhead}. Any thread
 * may call {@link #close} and {@link #noteProgress}. Only the reader may call the rest.
 *
 * @param <K> what a task is for
 * @param <V> its result
 */
public final class Prefetcher<K, V> {
  private record Task<K, V>(K key, Future<V> result) {}

  private final ReadAhead rules;

  private final Deque<Task<K, V>> tasks = new ConcurrentLinkedDeque<>();

  private final AtomicInteger progress = new AtomicInteger();
  private volatile boolean isClosed;
  private boolean hasGivenUp;

  /** How many tasks may be in flight now. */
  private double room;

  public Prefetcher(ReadAhead rules, boolean readsAll) {
    this.rules = rules;
    room = rules.firstRoom(readsAll);
  }

  /** One task alone would gain nothing, as the reader would only wait for it. */
  public boolean hasRoom() {
    return !hasGivenUp && room >= 2 && tasks.size() < (int) room;
  }

  public @Nullable K first() {
    return tasks.isEmpty() ? null : tasks.getFirst().key;
  }

  public @Nullable K last() {
    return tasks.isEmpty() ? null : tasks.getLast().key;
  }

  /** Prepares a task on the reader's thread, which may take a token, and runs it on a new one. */
  public <A> void start(K key, Supplier<A> prepare, Function<A, @Nullable V> work) {
    FutureTask<V> result = new FutureTask<>(prepared(prepare, work));
    tasks.add(new Task<>(key, result));
    requireOpen();
    // There is no pool, so an iterator that is dropped needs no closing.
    new DaemonThread(result, "read-ahead").start();
  }

  /** Shows the reader that a task of many requests is not stuck. */
  public void noteProgress() {
    progress.incrementAndGet();
  }

  private <A> Callable<@Nullable V> prepared(Supplier<A> prepare, Function<A, @Nullable V> work) {
    try {
      A prepared = prepare.get();
      AtomicReference<V> result = new AtomicReference<>();
      Runnable decorated = rules.decorator().apply(() -> result.set(work.apply(prepared)));
      return () -> {
        decorated.run();
        return result.get();
      };
    } catch (RuntimeException e) {
      // The reader meets a token provider's failure again, at this task's place.
      return () -> null;
    }
  }

  /**
   * Takes the first task, and returns its result. Returns null if there is none, or if it failed or
   * its result is null. The reader must then do the work itself.
   */
  public @Nullable V take() {
    V result = tasks.isEmpty() ? null : await(tasks.getFirst());
    if (tasks.poll() != null && result == null) {
      room /= 2;
      tasks.forEach(this::await);
    }
    room = rules.roomAfter(room, result != null);
    requireOpen();

    return result;
  }

  /** Waits for the tasks that have not been taken, and returns whether one has such a result. */
  public boolean holdsResult(Predicate<V> test) {
    return tasks.stream().map(this::await).anyMatch(result -> result != null && test.test(result));
  }

  private @Nullable V await(Task<K, V> task) {
    try {
      return hasGivenUp ? null : awaitWhileThereIsProgress(task);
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

  private V awaitWhileThereIsProgress(Task<K, V> task)
      throws InterruptedException, ExecutionException, TimeoutException {
    while (!Thread.interrupted()) {
      int before = progress.get();
      try {
        return task.result.get(NANOSECONDS.convert(rules.maxWait()), NANOSECONDS);
      } catch (TimeoutException e) {
        if (progress.get() == before) {
          throw e;
        }
      }
    }
    throw new InterruptedException();
  }

  /** Aborts the tasks and forgets them, because they were wrong guesses or are no longer needed. */
  public void clear() {
    room /= tasks.isEmpty() ? 1 : 2;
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
