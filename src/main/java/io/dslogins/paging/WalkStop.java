package io.dslogins.paging;

/** A note on a walk's failure, among its suppressed exceptions, from which its pager can resume. */
final class WalkStop extends Exception {
  private static final long serialVersionUID = 1L;

  final transient Object pagerIdentity;
  final transient Place place;

  WalkStop(Object pagerIdentity, Place place) {
    super("The walk stopped here; see Pager.resumeAfter.", null, false, false);
    this.pagerIdentity = pagerIdentity;
    this.place = place;
  }
}
