package io.dslogins.paging;

import io.dslogins.error.SupermetricsException;
import io.dslogins.internal.readahead.Prefetcher;
import java.util.Collections;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One pass over the pages. Each is checked on the iterating thread, wherever it was fetched. */
final class PageIterator<T> {
  private final Pager<T> pager;
  private final PagerSettings<T> settings;

  /** Whether the caller gets every item or none, as that of {@link Pager#toList()} does. */
  private final boolean wantsAll;

  private final Prefetcher<Integer, Slice<T>> prefetcher;
  private final Set<Object> seenIds = new HashSet<>();
  private Position<T> position;
  private boolean hasStarted;
  private Iterator<T> unread = Collections.emptyIterator();

  PageIterator(Pager<T> pager, boolean wantsAll) {
    this.pager = pager;
    this.wantsAll = wantsAll;
    settings = pager.settings;
    prefetcher = new Prefetcher<>(settings.readAhead, wantsAll);
    position = settings.from;
  }

  /** Returns null after the last page. Only the first can be empty. */
  @Nullable Page<T> nextPage() {
    prefetcher.requireOpen();
    boolean isFirst = !hasStarted;
    while (position.hasMore()) {
      Page<T> page = fetchPage();
      // A linked list may have to pass pages that are empty, or that lie before its start.
      if (!page.getItems().isEmpty() || (isFirst && !(settings.isLinked && page.hasNext()))) {
        return page;
      }
    }
    return null;
  }

  /** Returns null after the last item. */
  @Nullable T nextItem() {
    prefetcher.requireOpen();
    while (!unread.hasNext() && position.hasMore()) {
      unread = fetchPage().getItems().iterator();
    }
    return unread.hasNext() ? unread.next() : null;
  }

  void close() {
    prefetcher.close();
  }

  private Page<T> fetchPage() {
    Position<T> firstUnread = wantsAll ? settings.from : position;
    var checks = new PageChecks<>(settings, position, offsetOf(firstUnread));
    Slice<T> slice;
    try {
      checks.checkIsReachable(wantsAll);
      slice = fetchSlice(firstUnread);
      checks.check(slice, seenIds());
    } catch (RuntimeException | Error failure) {
      prefetcher.clear();
      if (failure instanceof SupermetricsException ours) {
        settings.stops.put(ours, firstUnread);
      }
      throw failure;
    }
    int offset = offsetOf(position);
    List<T> items =
        offset == position.offset() ? slice.items : slice.itemsAfter(offset - position.offset());
    position = position.after(slice);
    hasStarted = true;
    if (!position.hasMore()) {
      prefetcher.clear();
    }
    return new Page<>(items, offset, pager.from(position));
  }

  /** A linked list has to read the items before its start, but its caller never gets them. */
  private int offsetOf(Position<T> at) {
    return (int) Math.min(Math.max(at.offset(), settings.start), Integer.MAX_VALUE);
  }

  /** A list holds every item anyway. Any other iteration keeps only the IDs of the page before. */
  private Set<Object> seenIds() {
    if (position.previous() != null && !position.previous().entries.isEmpty()) {
      if (!wantsAll) {
        seenIds.clear();
      }
      seenIds.addAll(position.previous().ids());
    }
    return seenIds;
  }

  private Slice<T> fetchSlice(Position<T> firstUnread) {
    try {
      if (position.previous() != null && position.previous().next != null) {
        return position.previous().next.get();
      }
      Slice<T> early = hasStarted ? prefetched() : null;
      int offset = (int) position.offset();
      return early == null ? settings.request.fetch(offset, settings.pageSize) : early;
    } catch (SupermetricsException e) {
      e.noteResumeOffset(offsetOf(firstUnread), firstUnread.previous() != null);
      throw e;
    }
  }

  /**
   * Guesses the next offsets from the size of the last page, and takes this page if it is there.
   */
  private @Nullable Slice<T> prefetched() {
    if (!Objects.equals(prefetcher.first(), (int) position.offset())) {
      prefetcher.clear();
    }
    if (position.total() != null && position.previous() != null) {
      int stride = position.previous().entries.size();
      long last = Math.min(position.total() - 1, settings.maxOffset);
      Integer furthest = prefetcher.last();
      long next = furthest == null ? position.offset() : (long) furthest + stride;
      for (; prefetcher.hasRoom() && next <= last; next += stride) {
        int offset = (int) next;
        prefetcher.start(offset, () -> earlyFetch(offset));
      }
    }
    return prefetcher.take();
  }

  private Supplier<@Nullable Slice<T>> earlyFetch(int offset) {
    PageRequest<Slice<T>> request = settings.earlyRequest.get();
    return () -> request.fetch(offset, settings.pageSize);
  }
}
