package io.dslogins.paging;

import io.dslogins.error.SupermetricsException;
import java.util.HashSet;
import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One pass over the pages. Each is checked on the walking thread, wherever it was fetched. */
final class Walk<T> implements Iterator<Page<T>> {
  private final Pager<T> pager;
  private final Settings<T> settings;

  /** Whether the caller gets every item or none, as that of {@link Pager#toList()} does. */
  private final boolean wantsAll;

  private final ReadAhead<T> readAhead;
  private final Set<Object> seenIds = new HashSet<>();
  private Place place;
  private boolean hasStarted;
  private @Nullable Page<T> unread;

  Walk(Pager<T> pager, boolean wantsAll) {
    this.pager = pager;
    this.wantsAll = wantsAll;
    settings = pager.settings;
    readAhead = new ReadAhead<>(settings, wantsAll);
    place = settings.from;
  }

  @Override
  public boolean hasNext() {
    while (unread == null && place.hasMore()) {
      Page<T> page = fetchPage();
      unread = hasStarted && page.getItems().isEmpty() ? null : page;
      hasStarted = true;
    }
    return unread != null;
  }

  @Override
  public Page<T> next() {
    if (!hasNext() || unread == null) {
      throw new NoSuchElementException();
    }
    Page<T> page = unread;
    unread = null;
    return page;
  }

  /** Aborts the pages in flight. */
  void close() {
    readAhead.cancel();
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
      close();
      if (failure instanceof SupermetricsException ours) {
        settings.stops.put(ours, firstUnread);
      }
      throw failure;
    }
    int offset = (int) place.offset();
    place = place.after(slice);
    if (!place.hasMore()) {
      close();
    }
    return new Page<>(slice.items, offset, place, pager.from(place));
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
