package io.dslogins.internal.paging;

import java.util.List;

/**
 * Pages by offset. Each page is asked to start with the last item of the page before. If an item
 * were added, removed or moved across that boundary, another would stand there, so a page that does
 * start with it has skipped nothing.
 *
 * @param maxLimit the largest page to ask for, unless the user has asked for a larger one
 */
record OffsetPages(PageRequest<Object, Integer> request, int maxOffset, int maxLimit) {
  /** Takes whether the page before was as long as was asked for. */
  NextPage from(Position at, boolean followsFullPage) {
    return pass -> fetch(pass, at, followsFullPage);
  }

  private NextPage.Fetched fetch(Pass<?> pass, Position at, boolean followsFullPage) {
    int overlap = at.lastPage().isEmpty() || pass.pager.allowsChanges ? 0 : 1;
    int limit = pass.pager.pageSize + (pass.pager.pageSize < maxLimit ? overlap : 0);
    long offset = at.offset() - overlap;
    checkIsReachable(pass, at, offset, limit);
    int stride = (followsFullPage ? limit : at.lastPage().size()) - overlap;
    long lastOffset = at.total() == null ? -1 : Math.min(at.total() - overlap, maxOffset);
    Slice page =
        pass.fetchAhead((int) offset, stride, lastOffset, (api, it) -> ask(api, it, limit, pass));
    List<?> fresh = overlap == 0 ? page.entries() : afterOverlap(page, at, pass);
    if (overlap == 1 && fresh.isEmpty() && at.compareToTotal() < 0) {
      // This is the end, or a page with room for only one item. The page after it tells which, and
      // the boundary is then checked again, as the list may have moved between the two requests.
      checkIsReachable(pass, at, at.offset(), limit);
      page = ask(pass.pager.api, (int) at.offset(), limit, pass);
      fresh = page.entries();
      afterOverlap(ask(pass.pager.api, (int) offset, 1, pass), at, pass);
    }
    Position end = at.after(page, fresh, pass);
    NextPage next = from(end, page.entries().size() == limit);
    return new NextPage.Fetched(fresh, end, at.goesOn(fresh, end, limit) ? next : null);
  }

  private Slice ask(Object api, int offset, int limit, Pass<?> pass) {
    Slice page = request.fetch(api, offset, limit);
    if (page.offset() != null && page.offset().longValue() != offset) {
      throw pass.broken("The server ignored the offset and answered from " + page.offset() + ".");
    }
    return page;
  }

  private static List<?> afterOverlap(Slice page, Position at, Pass<?> pass) {
    List<?> entries = page.entries();
    if (entries.isEmpty() || !entries.get(0).equals(at.lastPage().get(at.lastPage().size() - 1))) {
      throw pass.moved("A page does not start with the last item of the page before");
    }
    return entries.subList(1, entries.size());
  }

  /** A caller who wants every item or none is told as soon as the total rules that out. */
  private void checkIsReachable(Pass<?> pass, Position at, long offset, int limit) {
    long reach = (long) maxOffset + Math.max(limit, at.lastPage().size());
    boolean endsBeyond = pass.wantsAll && at.total() != null && at.total() > reach;
    if (!at.lastPage().isEmpty() && (offset > maxOffset || endsBeyond)) {
      throw pass.broken(
          "The list does not end by the highest offset that the API takes, " + maxOffset + ".");
    }
  }
}
