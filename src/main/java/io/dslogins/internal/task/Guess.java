package io.dslogins.internal.task;

import io.dslogins.error.CallInterruptedException;
import java.lang.reflect.UndeclaredThrowableException;
import java.util.IdentityHashMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/**
 * The thread of one page that is fetched ahead. A call that runs on it and needs the walking thread
 * drops the guess, and the walking thread then fetches that page itself.
 *
 * @param <T> the page
 */
public final class Guess<T> extends Thread {
  /** Unwinds the page's request. A request may catch it, so the walk looks at the flag instead. */
  private static final class Dropped extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Dropped() {
      super("This page is left to the walking thread.");
    }
  }

  public final int offset;
  private final CompletableFuture<T> page = new CompletableFuture<>();
  private final Runnable task;

  /** What each token provider answered on the walking thread, as this page was launched. */
  private final IdentityHashMap<Supplier<String>, String> tokens = new IdentityHashMap<>(1);

  private volatile boolean isDropped;
  private volatile boolean endsGuessing;

  /** A daemon thread for each page needs no pool, so a walk that is left has nothing to close. */
  public Guess(int offset, Supplier<T> fetch, UnaryOperator<Runnable> decorator) {
    super("supermetrics-read-ahead");
    setDaemon(true);
    this.offset = offset;
    task = Tasks.completing(page, fetch, decorator);
  }

  /** Ends the current thread's guess, if it has one. Later pages are still fetched ahead. */
  public static void dropCurrent() {
    if (currentThread() instanceof Guess<?> guess) {
      throw guess.drop();
    }
  }

  /** Returns whether the current thread is a guess that was dropped, or that its walk cancelled. */
  public static boolean isCurrentGivenUp() {
    return currentThread() instanceof Guess<?> guess && (guess.isDropped || guess.isInterrupted());
  }

  /** Ends this guess and the walk's guessing, for a need that every page is likely to have. */
  public RuntimeException dropAll() {
    endsGuessing = true;
    return drop();
  }

  public void giveToken(Supplier<String> provider, String token) {
    tokens.put(provider, token);
  }

  /** Returns the token that was given. Any other may depend on what the page's request has set. */
  public String tokenOf(Supplier<String> provider) {
    String token = tokens.get(provider);
    if (token == null) {
      throw dropAll();
    }
    return token;
  }

  @Override
  public void run() {
    task.run();
  }

  /** Waits for the guess to end, and returns whether it stands. */
  public boolean awaitKept() {
    try {
      join();
      return !isDropped;
    } catch (InterruptedException e) {
      throw interrupted(e);
    }
  }

  public boolean endsGuessing() {
    return endsGuessing;
  }

  /** Returns the page, or throws its failure unchanged. */
  public T page() {
    try {
      return page.get();
    } catch (InterruptedException e) {
      throw interrupted(e);
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException failure
          ? failure
          : new UndeclaredThrowableException(e.getCause());
    }
  }

  private RuntimeException drop() {
    isDropped = true;
    return new Dropped();
  }

  private static CallInterruptedException interrupted(InterruptedException e) {
    currentThread().interrupt();
    return new CallInterruptedException("Interrupted while waiting for a page.", e, false);
  }
}
