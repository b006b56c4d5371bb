package io.dslogins.paging;

import static java.util.Objects.requireNonNullElse;

import io.dslogins.internal.task.Prefetcher;
import java.util.function.Supplier;

/** Fetches the pages of one iteration, early where it can guess their offsets. */
final class ReadAhead<T> {
  /** After a run of failures, the window opens again over many pages, which wastes few requests. */
  private static final double SLOW_GROWTH = 1 / 8.0;

  /** The early pages, by their offsets. */
  final Prefetcher<Integer, Slice<T>> window;

  private final PagerSettings<T> settings;

  /** The most pages to have in flight now. Each good one adds one, and each failure halves it. */
  private double width;

  /** An iteration that is sure to want every page starts with its widest window. */
  ReadAhead(PagerSettings<T> settings, boolean wantsAll) {
    this.settings = settings;
    window = new Prefetcher<>(settings.ahead);
    width = wantsAll ? settings.ahead.width() : Math.min(2, settings.ahead.width());
  }

  Slice<T> fetch(Position position) {
    int offset = (int) position.offset();
    if (requireNonNullElse(window.first(), offset) != offset) {
      // The server has changed its page size, so every guess is wrong.
      window.clear();
      width /= 2;
    }
    fillWindow(position);
    boolean wasStarted = window.first() != null;
    Slice<T> early = window.take();
    if (wasStarted && early == null) {
      width /= 2;
    }
    width = Math.min(settings.ahead.width(), width + (early == null ? SLOW_GROWTH : 1));
    return early == null ? settings.fetch(offset) : early;
  }

  private void fillWindow(Position position) {
    if (position.total() == null || position.previous() == null || width < 2) {
      return;
    }
    int stride = position.previous().entries.size();
    long last = Math.min(position.total() - 1, settings.maxOffset);
    Integer furthest = window.last();
    long next = furthest == null ? position.offset() : (long) furthest + stride;
    for (; window.hasRoom((int) width) && next <= last; next += stride) {
      int offset = (int) next;
      window.start(offset, () -> earlyRequest(offset));
    }
  }

  private Supplier<Slice<T>> earlyRequest(int offset) {
    PageRequest<Slice<T>> request = settings.earlyRequest.get();
    return () -> request.fetch(offset, settings.pageSize);
  }
}
