package io.dslogins.internal.paging;

/** Pages by number. A number holds only for one page size, so the first page's size is kept. */
record NumberedPages(PageRequest<Object, Integer> request, int highest) {
  NextPage.Fetched fetch(Pass<?> pass, Position at, int number, int limit) {
    if (number > highest) {
      throw pass.broken("The list does not end by page " + highest + ".");
    }
    Slice page = request.fetch(pass.pager.api, number, limit);
    Position end = at.after(page, page.entries(), pass);
    NextPage next = later -> fetch(later, end, number + 1, limit);
    return new NextPage.Fetched(
        page.entries(), end, at.goesOn(page.entries(), end, limit) ? next : null);
  }
}
