package io.dslogins.internal.paging;

import io.dslogins.error.MalformedReplyException;
import io.dslogins.error.PageSequenceException;
import io.dslogins.error.SupermetricsException;
import io.dslogins.internal.json.Gap;
import io.dslogins.internal.readahead.Prefetcher;
import io.dslogins.paging.Page;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One pass over a list. Any thread may close it, and only the thread that iterates may read it.
 * Each page is checked on that thread, wherever it was fetched.
 */
final class Pass<T> {
  /** Whether the caller gets every item or none, as that of {@code toList()} does. */
  final boolean wantsAll;

  final ApiPager<T> pager;
  private final Prefetcher<Integer, Slice> prefetcher;
  private final Set<Object> seen = new HashSet<>();
  private @Nullable NextPage next;
  private boolean hasStarted;
  private Iterator<T> unread = Collections.emptyIterator();

  Pass(ApiPager<T> pager, boolean wantsAll) {
    this.pager = pager;
    this.wantsAll = wantsAll;
    prefetcher = new Prefetcher<>(pager.readAhead, wantsAll);
    next = pager.from;
  }

  /** Returns null after the last page. Only the first can be empty. */
  @Nullable Page<T> nextPage() {
    prefetcher.requireOpen();
    boolean isFirst = !hasStarted;
    while (next != null) {
      Page<T> page = fetch(next);
      if (!page.getItems().isEmpty() || (isFirst && next == null)) {
        return page;
      }
    }
    return null;
  }

  /** Returns null after the last item. */
  @Nullable T nextItem() {
    prefetcher.requireOpen();
    if (!unread.hasNext()) {
      Page<T> page = nextPage();
      unread = page == null ? unread : page.getItems().iterator();
    }
    return unread.hasNext() ? unread.next() : null;
  }

  void close() {
    prefetcher.close();
  }

  private Page<T> fetch(NextPage way) {
    try {
      NextPage.Fetched fetched = way.fetch(this);
      Position end = fetched.end();
      if (fetched.next() == null) {
        prefetcher.clear();
        if (end.total() != null && end.offset() < end.total() && !pager.allowsChanges) {
          throw broken("The server ran out of items before its total of " + end.total() + ".");
        }
      }
      Page<T> page = pageOf(fetched);
      next = fetched.next();
      hasStarted = true;
      return page;
    } catch (RuntimeException | Error failure) {
      prefetcher.clear();
      if (failure instanceof SupermetricsException ours) {
        pager.stops.put(ours, wantsAll ? pager.from : way);
      }
      throw failure;
    }
  }

  /** Leaves out what lies before the pager's start, and tells of each unreadable item once. */
  @SuppressWarnings("unchecked") // Whatever is no gap is an item.
  private Page<T> pageOf(NextPage.Fetched fetched) {
    List<?> entries = fetched.entries();
    long offset = fetched.end().offset() - entries.size();
    List<T> items = new ArrayList<>(entries.size());
    for (long i = Math.max(0, pager.start - offset); i < entries.size(); i++) {
      if (entries.get((int) i) instanceof Gap gap) {
        pager.onGap.accept(gap);
      } else {
        items.add((T) entries.get((int) i));
      }
    }
    int shownOffset = (int) Math.min(Math.max(offset, pager.start), Integer.MAX_VALUE);
    Supplier<Page<T>> rest = fetched.next() == null ? null : pager.at(fetched.next())::firstPage;
    return Page.of(items, shownOffset, fetched.end().total(), rest);
  }

  /**
   * Fetches the page at an offset, and starts on those that it guesses will follow. A first page is
   * fetched alone, as its caller may want no other.
   */
  Slice fetchAhead(int offset, int stride, long last, BiFunction<Object, Integer, Slice> request) {
    if (!Objects.equals(prefetcher.first(), offset)) {
      prefetcher.clear();
    }
    Integer furthest = prefetcher.last();
    long guess = furthest == null ? offset : (long) furthest + stride;
    for (; hasStarted && stride > 0 && guess <= last && prefetcher.hasRoom(); guess += stride) {
      int early = (int) guess;
      prefetcher.start(early, pager.earlyApi, api -> request.apply(api, early));
    }
    Slice fetched = prefetcher.take();
    return fetched == null ? request.apply(pager.api, offset) : fetched;
  }

  /** A list holds every item anyway. Any other pass remembers only the page before. */
  void refuseRepeats(List<?> lastPage, List<?> fresh) {
    if (pager.allowsChanges || lastPage.isEmpty()) {
      return;
    } else if (!wantsAll) {
      seen.clear();
    }
    identitiesOf(lastPage).forEach(seen::add);
    if (identitiesOf(fresh).anyMatch(seen::contains)) {
      throw moved("An item of an earlier page came again");
    }
  }

  private Stream<Object> identitiesOf(List<?> entries) {
    return entries.stream().filter(entry -> !(entry instanceof Gap)).map(pager.identity);
  }

  PageSequenceException moved(String sign) {
    return broken(
        sign + ", so the list moved while it was read. Start over, or go on with allowChanges().");
  }

  PageSequenceException broken(String fault) {
    return new PageSequenceException(pager.name + " did not get the whole list. " + fault);
  }

  MalformedReplyException malformed(String fault) {
    return new MalformedReplyException(pager.name + " " + fault, null, false);
  }
}
