package io.dslogins.paging;

import io.dslogins.error.SupermetricsException;
import io.dslogins.internal.task.ReadAheadSettings;
import java.util.Collections;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.function.Supplier;

/** What a pager is set to do. Only a fresh copy is ever changed, before a new pager takes it. */
final class Settings<T> implements Cloneable {
  final PageRequest<Slice<T>> request;
  int pageSize = 1000;
  int maxOffset = Integer.MAX_VALUE;
  boolean changesAllowed;

  /** Where each failure stopped a walk. Pagers of the same items share it, so any can resume. */
  Map<SupermetricsException, Place> stops = noStops();

  /** The offset that the user gave, to which a walk goes back if the list has moved. */
  int start;

  /** Where a walk begins, which is past the start if it carries on from another. */
  Place from = Place.at(0);

  ReadAheadSettings ahead = ReadAheadSettings.DEFAULT;

  /** Gives the request for one early page. The walking thread asks it. */
  Supplier<PageRequest<Slice<T>>> earlyRequest;

  Settings(PageRequest<Slice<T>> request) {
    this.request = request;
    earlyRequest = () -> request;
  }

  static Map<SupermetricsException, Place> noStops() {
    return Collections.synchronizedMap(new WeakHashMap<>());
  }

  @SuppressWarnings("unchecked") // A clone has the type of its original.
  Settings<T> copy() {
    try {
      return (Settings<T>) clone();
    } catch (CloneNotSupportedException e) {
      throw new AssertionError(e);
    }
  }

  Slice<T> fetch(int offset) {
    return request.fetch(offset, pageSize);
  }
}
