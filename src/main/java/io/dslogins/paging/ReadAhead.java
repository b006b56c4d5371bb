package io.dslogins.paging;

import static java.util.concurrent.TimeUnit.NANOSECONDS;

import io.dslogins.error.CallInterruptedException;
import io.dslogins.internal.task.ReadAheadThread;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/**
 * Fetches the pages of one walk, early where it can guess their offsets. An early page is only a
 * hint: if it fails or is late, the walking thread fetches that page itself.
 */
final class ReadAhead<T> {
  private record Early<T>(int offset, Future<Slice<T>> page) {}

  /** After a run of failures, the window opens again over many pages, which wastes few requests. */
  private static final double SLOW_GROWTH = 1 / 8.0;

  private final Settings<T> settings;

  /** The early pages, in order. A stream may be closed from another thread. */
  private final Deque<Early<T>> ahead = new ConcurrentLinkedDeque<>();

  /** The most pages to have in flight now. Each good one adds one, and each failure halves it. */
  private double window;

  private int widest;

  /** A walk that is sure to want every page starts with its widest window. */
  ReadAhead(Settings<T> settings, boolean wantsAll) {
    this.settings = settings;
    widest = settings.ahead.width();
    window = wantsAll ? widest : Math.min(2, widest);
  }

  Slice<T> fetch(Place place) {
    int offset = (int) place.offset();
    Early<T> due = ahead.peek();
    if (due != null && due.offset != offset) {
      // The server has changed its page size, so every guess is wrong.
      cancel();
      window /= 2;
    }
    fillWindow(place);
    due = ahead.peek();
    Slice<T> early = due == null ? null : await(due);
    window = Math.min(widest, window + (early == null ? SLOW_GROWTH : 1));
    return early == null ? settings.fetch(offset) : early;
  }

  void cancel() {
    List<Early<T>> all = List.copyOf(ahead);
    // A walk that wakes to an empty queue knows that its stream was closed.
    ahead.clear();
    all.forEach(early -> early.page.cancel(true));
  }

  private void fillWindow(Place place) {
    if (place.total() == null || place.previous() == null || window < 2) {
      return;
    }
    int stride = place.previous().entries.size();
    long last = Math.min(place.total() - 1, settings.maxOffset);
    Early<T> furthest = ahead.peekLast();
    long next = furthest == null ? place.offset() : (long) furthest.offset + stride;
    for (; ahead.size() < (int) window && next <= last; next += stride) {
      ahead.add(new Early<>((int) next, launch((int) next)));
    }
  }

  private Future<Slice<T>> launch(int offset) {
    try {
      PageRequest<Slice<T>> request = settings.earlyRequest.get();
      return ReadAheadThread.fetch(
          () -> request.fetch(offset, settings.pageSize), settings.ahead.decorator());
    } catch (RuntimeException e) {
      // A token provider's failure belongs at this page's place in the walk.
      return CompletableFuture.failedFuture(e);
    }
  }

  /** Returns the page, or null if the walking thread has to fetch it. */
  private @Nullable Slice<T> await(Early<T> due) {
    long since = System.nanoTime();
    try {
      Slice<T> page = resultOf(due, since);
      ahead.remove(due);
      if (page == null) {
        window /= 2;
        // The others may be why it failed, so the walk's own request waits until they have ended.
        for (Early<T> other : ahead) {
          resultOf(other, since);
        }
      }
      return page;
    } catch (TimeoutException | CancellationException e) {
      if (ahead.isEmpty()) {
        throw new CallInterruptedException("The stream was closed during the walk.", e, false);
      }
      // The page needs this thread, or something that it holds, and so would the later ones.
      cancel();
      widest = 0;
      return null;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CallInterruptedException("Interrupted while waiting for a page.", e, false);
    }
  }

  private @Nullable Slice<T> resultOf(Early<T> early, long since)
      throws InterruptedException, TimeoutException {
    long left = NANOSECONDS.convert(settings.ahead.patience()) - (System.nanoTime() - since);
    try {
      return early.page.get(left, NANOSECONDS);
    } catch (ExecutionException dropped) {
      return null;
    }
  }
}
