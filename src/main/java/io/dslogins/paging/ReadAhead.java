package io.dslogins.paging;

import io.dslogins.internal.task.Guess;
import java.util.Deque;
import java.util.concurrent.ConcurrentLinkedDeque;

/** Fetches the pages of one walk, early where it can guess their offsets. */
final class ReadAhead<T> {
  private final Settings<T> settings;

  /** The pages in flight, in order. A stream may be closed from another thread. */
  private final Deque<Guess<Slice<T>>> guesses = new ConcurrentLinkedDeque<>();

  /** The most pages to have in flight now. It grows by one with each page that is read. */
  private int window;

  private int widest;

  /** A walk that is sure to want every page starts with its widest window. */
  ReadAhead(Settings<T> settings, boolean wantsAll) {
    this.settings = settings;
    widest = settings.readAhead;
    window = wantsAll ? widest : 1;
  }

  Slice<T> fetch(Place place) {
    int offset = (int) place.offset();
    resizeWindow(offset);
    fillWindow(offset, place);
    Guess<Slice<T>> due = guesses.peek();
    if (due == null) {
      return settings.fetch(offset);
    } else if (due.awaitKept()) {
      guesses.remove(due);
      return due.page();
    }
    // The later guesses go too, so that this page need not queue behind them.
    startOver();
    if (due.endsGuessing()) {
      widest = 0;
    }
    return settings.fetch(offset);
  }

  void cancel() {
    for (Thread guess = guesses.poll(); guess != null; guess = guesses.poll()) {
      guess.interrupt();
    }
  }

  private void resizeWindow(int offset) {
    Guess<Slice<T>> due = guesses.peek();
    if (due != null && due.offset != offset) {
      // The server changed its page size. Growing anew keeps an erratic one from wasting much.
      startOver();
    } else {
      window = window < widest ? window + 1 : widest;
    }
  }

  private void fillWindow(int offset, Place place) {
    Long total = place.total();
    if (total == null || place.previous() == null || window < 2) {
      return;
    }
    int stride = place.previous().entries.size();
    long last = Math.min(total - 1, settings.maxOffset);
    Guess<Slice<T>> furthest = guesses.peekLast();
    long next = furthest == null ? offset : (long) furthest.offset + stride;
    for (; guesses.size() < window && next <= last; next += stride) {
      launch((int) next);
    }
  }

  private void launch(int offset) {
    Guess<Slice<T>> guess = new Guess<>(offset, () -> settings.fetch(offset), settings.decorator);
    guess.start();
    guesses.add(guess);
  }

  private void startOver() {
    cancel();
    window = 1;
  }
}
