package io.dslogins.paging;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import io.dslogins.error.InvalidArgumentException;
import java.util.List;
import java.util.NoSuchElementException;
import org.junit.jupiter.api.Test;

class StubsTest {
  @Test
  void aPagerOverAListHasPagesAndMayHoldEqualItems() {
    Pager<String> pager = Pager.fromList(List.of("a", "b", "b", "b", "c"));
    assertThat(pager.toList()).containsExactly("a", "b", "b", "b", "c");
    assertThat(pager.startingAt(1).pageSize(2).pages())
        .extracting(Page::getOffset, Page::getItems, Page::getTotal)
        .containsExactly(tuple(1, List.of("b", "b"), 5L), tuple(3, List.of("b", "c"), 5L));
    assertThatExceptionOfType(InvalidArgumentException.class).isThrownBy(() -> pager.pageSize(0));
  }

  @Test
  void aPageCanHaveATotalAndANextPage() {
    Page<String> last = Page.fromList(List.of("b"));
    Page<String> first = Page.of(List.of("a"), 0, 2L, () -> last);
    assertThat(first.getTotal()).isEqualTo(2);
    assertThat(first.hasNext()).isTrue();
    assertThat(first.next()).isSameAs(last);
    assertThatThrownBy(last::next).isInstanceOf(NoSuchElementException.class);
  }
}
