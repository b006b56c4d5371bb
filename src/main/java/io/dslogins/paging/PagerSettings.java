package io.dslogins.paging;

import io.dslogins.error.SupermetricsException;
import io.dslogins.internal.readahead.ReadAhead;
import java.util.Collections;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.function.Supplier;

/** What a pager is set to do. Only a fresh copy is ever changed, before a new pager takes it. */
final class PagerSettings<T> implements Cloneable {
  final PageRequest<Slice<T>> request;
  int pageSize = 1000;
  int maxOffset = Integer.MAX_VALUE;
  boolean changesAllowed;

  /** Whether the request gives only the first page, and each page leads to the next. */
  boolean isLinked;

  /** Whether the pages come from a list in memory, in which equal pages are no sign of a fault. */
  boolean isInMemory;

  /**
   * Where each failure stopped an iteration. Pagers of the same items share it, so any can resume.
   */
  Map<SupermetricsException, Position<T>> stops;

  /** The offset that the user gave, to which an iteration goes back if the list has moved. */
  int start;

  /** Where an iteration begins, which is past the start if it carries on from another. */
  Position<T> from;

  ReadAhead readAhead = ReadAhead.DEFAULT;

  /** Gives the request for one early page. The iterating thread asks it. */
  Supplier<PageRequest<Slice<T>>> earlyRequest;

  PagerSettings(PageRequest<Slice<T>> request) {
    this.request = request;
    earlyRequest = () -> request;
    startAt(0);
  }

  /** A linked list has to be read from its first page, wherever its caller starts. */
  final void startAt(int offset) {
    start = offset;
    from = Position.at(isLinked ? 0 : offset);
    stops = Collections.synchronizedMap(new WeakHashMap<>());
  }

  @SuppressWarnings("unchecked") // A clone has the type of its original.
  PagerSettings<T> copy() {
    try {
      return (PagerSettings<T>) clone();
    } catch (CloneNotSupportedException e) {
      throw new AssertionError(e);
    }
  }
}
