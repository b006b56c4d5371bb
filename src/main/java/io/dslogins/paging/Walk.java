package io.dslogins.paging;

import java.util.Iterator;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;

/** One pass over the pages. Each is checked on the walking thread, wherever it was fetched. */
final class Walk<T> implements Iterator<Page<T>> {
  private final Pager<T> pager;
  private final boolean wantsAll;
  private final ReadAhead<T> readAhead;
  private @Nullable Page<T> last;
  private boolean lastIsUnread;

  Walk(Pager<T> pager, boolean wantsAll) {
    this.pager = pager;
    this.wantsAll = wantsAll;
    readAhead = new ReadAhead<>(pager, wantsAll);
  }

  @Override
  public boolean hasNext() {
    if (last == null) {
      last = Page.first(pager, wantsAll);
      lastIsUnread = true;
    }
    while (!lastIsUnread && last.hasNext()) {
      last = pageAfter(last);
      lastIsUnread = !last.getItems().isEmpty();
    }
    if (!last.hasNext()) {
      close();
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

  /** Aborts the pages in flight. */
  void close() {
    readAhead.cancel();
  }

  private Page<T> pageAfter(Page<T> previous) {
    try {
      return previous.next(offset -> readAhead.fetch(offset, previous));
    } catch (RuntimeException | Error failure) {
      close();
      throw failure;
    }
  }
}
