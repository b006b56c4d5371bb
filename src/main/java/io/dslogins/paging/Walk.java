package io.dslogins.paging;

import java.util.Deque;
import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.LinkedBlockingQueue;
import org.jspecify.annotations.Nullable;

/**
 * One pass over the pages. Read-ahead only guesses at offsets: each page is still checked against
 * the one before it, on the caller's thread, when its turn comes.
 */
final class Walk<T> implements Iterator<Page<T>> {
  private record Ahead<T>(int offset, Thread thread, CompletableFuture<Slice<T>> slice) {}

  private final Pager<T> pager;
  // A stream may be closed from another thread.
  private final Deque<Ahead<T>> ahead = new ConcurrentLinkedDeque<>();

  /** What the read-ahead threads ask this thread to run; see {@link WalkingThread}. */
  private final BlockingQueue<Runnable> mailbox = new LinkedBlockingQueue<>();

  private @Nullable Page<T> last;
  private boolean lastIsUnread;
  private int goodGuesses;

  /** A walk that is sure to want every page starts with all its read-ahead. */
  Walk(Pager<T> pager, boolean wantsAll) {
    this.pager = pager;
    goodGuesses = wantsAll ? Math.min(pager.readAhead, 1 << 20) : 0;
  }

  @Override
  public boolean hasNext() {
    if (last == null) {
      last = pager.firstPage();
      lastIsUnread = true;
    }
    while (!lastIsUnread && last.hasNext()) {
      boolean goesOn = false;
      try {
        last = pageAfter(last);
        lastIsUnread = !last.getItems().isEmpty();
        goesOn = last.hasNext();
      } finally {
        if (!goesOn) {
          dropAhead();
        }
      }
    }
    return lastIsUnread;
  }

  @Override
  public Page<T> next() {
    if (!hasNext() || last == null) {
      throw new NoSuchElementException();
    }
    lastIsUnread = false;
    return last;
  }

  void serve() {
    for (Runnable task = mailbox.poll(); task != null; task = mailbox.poll()) {
      task.run();
    }
  }

  void dropAhead() {
    for (Ahead<T> page = ahead.poll(); page != null; page = ahead.poll()) {
      page.thread.interrupt();
    }
  }

  private Page<T> pageAfter(Page<T> previous) {
    int offset = previous.nextOffset();
    Ahead<T> guess = ahead.peek();
    if (guess != null && guess.offset != offset) {
      // The server changed its page size. Ramp up again, so that an erratic one wastes little.
      dropAhead();
      goodGuesses = 0;
    } else {
      goodGuesses++;
    }
    Long total = previous.getTotal();
    int window = Math.min(pager.readAhead, goodGuesses + 1);
    if (total != null && window > 1) {
      Ahead<T> furthest = ahead.peekLast();
      int stride = previous.entries.size();
      long next = furthest == null ? offset : (long) furthest.offset + stride;
      for (; ahead.size() < window && next < total && next <= pager.maxOffset; next += stride) {
        ahead.add(start((int) next));
      }
    }
    Ahead<T> due = ahead.peek();
    if (due == null) {
      return previous.next();
    }
    Page<T> page = new Page<>(pager, offset, () -> await(due), previous);
    ahead.remove(due);
    return page;
  }

  /** A daemon thread for each page needs no pool, so a dropped walk has nothing to shut down. */
  private Ahead<T> start(int offset) {
    CompletableFuture<Slice<T>> slice = new CompletableFuture<>();
    Runnable task = pager.decorator.apply(() -> slice.complete(pager.fetch(offset)));
    Runnable reported =
        () -> {
          try {
            task.run();
            if (!slice.isDone()) {
              throw new IllegalStateException("The read-ahead decorator did not run its task.");
            }
          } catch (Throwable e) {
            slice.completeExceptionally(e);
          }
          // This wakes the walking thread, if it is waiting for this page.
          mailbox.add(() -> {});
        };
    Thread thread = new WalkingThread.Helper(reported, mailbox);
    thread.start();
    return new Ahead<>(offset, thread, slice);
  }

  private Slice<T> await(Ahead<T> page) {
    try {
      serve();
      while (!page.slice.isDone()) {
        mailbox.take().run();
      }
      return WalkingThread.resultOf(page.slice);
    } catch (InterruptedException e) {
      throw WalkingThread.interrupted(e);
    } catch (WalkingThread.Busy e) {
      return pager.fetch(page.offset);
    }
  }
}
