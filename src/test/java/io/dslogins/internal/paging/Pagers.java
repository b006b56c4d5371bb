package io.dslogins.internal.paging;

import io.dslogins.paging.Pager;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/** Makes the pagers that generated code would, over a source of a test's own. */
final class Pagers {
  enum Style {
    OFFSET,
    CURSOR,
    PAGE_NUMBER
  }

  interface Source {
    Slice fetch(int position, int limit);
  }

  private Pagers() {}

  static List<Integer> range(int from, int to) {
    return IntStream.range(from, to).boxed().toList();
  }

  static Slice slice(List<?> items, Integer offset, Long total) {
    return new Slice(items, offset, total, null);
  }

  static Slice honest(int offset, int limit, int total) {
    return slice(range(offset, Math.min(offset + limit, total)), offset, (long) total);
  }

  static <T> Pager<T> byOffset(Source source) {
    return byOffset(Integer.MAX_VALUE, source);
  }

  static <T> Pager<T> byOffset(int maxOffset, Source source) {
    return ApiPager.<Source, T>byOffset("list", source, 1000, maxOffset, Source::fetch)
        .readAhead(8);
  }

  static <T> Pager<T> byPage(int first, int highest, Source source) {
    return ApiPager.byPage("list", source, 1000, first, highest, Source::fetch);
  }

  static <T> Pager<T> byCursor(BiFunction<String, Integer, Slice> source) {
    return ApiPager.byCursor("list", source, 1000, BiFunction::apply);
  }
}
