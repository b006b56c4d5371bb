package io.dslogins.paging;

import io.dslogins.error.InvalidArgumentException;
import io.dslogins.error.SupermetricsException;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** The pager of a list in memory, which cannot fail or change and has nothing to fetch ahead. */
final class ListPager<T> extends Pager<T> {
  private final List<T> items;
  private final int start;
  private final int pageSize;

  ListPager(List<T> items, int start, int pageSize) {
    if (start < 0 || pageSize < 1) {
      throw new InvalidArgumentException("The offset must be 0 or more, and the limit 1 or more.");
    }
    this.items = items;
    this.start = start;
    this.pageSize = pageSize;
  }

  @Override
  public Pager<T> pageSize(int size) {
    return new ListPager<>(items, start, size);
  }

  @Override
  public Pager<T> startingAt(int offset) {
    return new ListPager<>(items, offset, pageSize);
  }

  @Override
  public Pager<T> resumeAfter(SupermetricsException failure) {
    throw failure;
  }

  @Override
  public Pager<T> allowChanges() {
    return this;
  }

  @Override
  public Pager<T> readAhead(int pages) {
    return this;
  }

  @Override
  public Pager<T> readAheadDecorator(UnaryOperator<Runnable> wrap) {
    return this;
  }

  @Override
  public Page<T> firstPage() {
    List<T> page = stream().limit(pageSize).toList();
    int end = start + page.size();
    return Page.of(
        page, start, (long) items.size(), end < items.size() ? startingAt(end)::firstPage : null);
  }

  @Override
  public Stream<Page<T>> pages() {
    return Stream.iterate(firstPage(), Objects::nonNull, it -> it.hasNext() ? it.next() : null);
  }

  @Override
  public Stream<T> stream() {
    return items.stream().skip(start);
  }
}
