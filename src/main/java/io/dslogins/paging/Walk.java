package io.dslogins.paging;

import io.dslogins.error.SupermetricsException;
import java.util.Collections;
import java.util.HashSet;
import java.util.Iterator;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One pass over the pages. Each is checked on the walking thread, wherever it was fetched. */
final class Walk<T> {
  private final Pager<T> pager;
  private final Settings<T> settings;

  /** Whether the caller gets every item or none, as that of {@link Pager#toList()} does. */
  private final boolean wantsAll;

  private final ReadAhead<T> readAhead;
  private final Set<Object> seenIds = new HashSet<>();
  private Place place;
  private boolean hasStarted;
  private Iterator<T> unread = Collections.emptyIterator();

  Walk(Pager<T> pager, boolean wantsAll) {
    this.pager = pager;
    this.wantsAll = wantsAll;
    settings = pager.settings;
    readAhead = new ReadAhead<>(settings, wantsAll);
    place = settings.from;
  }

  /** Returns null after the last page. Only the first can be empty. */
  @Nullable Page<T> nextPage() {
    readAhead.window.requireOpen();
    while (place.hasMore()) {
      boolean isFirst = !hasStarted;
      Page<T> page = fetchPage();
      if (isFirst || !page.getItems().isEmpty()) {
        return page;
      }
    }
    return null;
  }

  /** Returns null after the last item. */
  @Nullable T nextItem() {
    readAhead.window.requireOpen();
    while (!unread.hasNext() && place.hasMore()) {
      unread = fetchPage().getItems().iterator();
    }
    return unread.hasNext() ? unread.next() : null;
  }

  void close() {
    readAhead.window.close();
  }

  private Page<T> fetchPage() {
    Place firstUnread = wantsAll ? settings.from : place;
    var checks =
        new PageChecks(settings, place, (int) Math.min(firstUnread.offset(), Integer.MAX_VALUE));
    Slice<T> slice;
    try {
      checks.checkIsReachable(wantsAll);
      slice = fetchSlice(firstUnread);
      checks.check(slice, seenIds());
    } catch (RuntimeException | Error failure) {
      readAhead.window.clear();
      if (failure instanceof SupermetricsException ours) {
        settings.stops.put(ours, firstUnread);
      }
      throw failure;
    }
    int offset = (int) place.offset();
    place = place.after(slice);
    hasStarted = true;
    if (!place.hasMore()) {
      readAhead.window.clear();
    }
    return new Page<>(slice.items, offset, pager.from(place));
  }

  /** A list holds every item anyway. Any other walk keeps only the IDs of the page before. */
  private Set<Object> seenIds() {
    if (!wantsAll) {
      seenIds.clear();
    }
    if (place.previous() != null) {
      seenIds.addAll(place.previous().ids());
    }
    return seenIds;
  }

  private Slice<T> fetchSlice(Place firstUnread) {
    try {
      return hasStarted ? readAhead.fetch(place) : settings.fetch((int) place.offset());
    } catch (SupermetricsException e) {
      e.noteResumeOffset((int) firstUnread.offset(), firstUnread.previous() != null);
      throw e;
    }
  }
}
