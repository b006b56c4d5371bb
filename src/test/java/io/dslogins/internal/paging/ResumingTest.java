package io.dslogins.internal.paging;

import static io.dslogins.internal.paging.Pagers.range;
import static io.dslogins.internal.paging.Pagers.slice;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import io.dslogins.error.ApiException;
import io.dslogins.error.PageSequenceException;
import io.dslogins.error.SupermetricsException;
import io.dslogins.paging.Pager;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.apache.commons.lang3.SerializationUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ResumingTest {
  private final List<Integer> list = new ArrayList<>(range(0, 40));
  private final Set<Integer> failsOnceAt = new HashSet<>(Set.of(20));
  private final List<Integer> saved = new ArrayList<>();
  private final Pager<Integer> pager = newPager();

  private Pager<Integer> newPager() {
    Pagers.Source request =
        (offset, limit) -> {
          if (failsOnceAt.remove(offset == 0 ? 0 : offset + 1)) {
            throw ApiException.builder(500, "No.").build();
          }
          var items = list.stream().skip(offset).limit(limit).toList();
          return slice(items, offset, (long) list.size());
        };
    return Pagers.<Integer>byOffset(request).pageSize(10).readAhead(0);
  }

  private SupermetricsException failureOf(Pager<Integer> walked) {
    return catchThrowableOfType(SupermetricsException.class, () -> walked.forEach(saved::add));
  }

  @Test
  void aWalkIsResumedAsOftenAsItFailsAndSavesEachItemOnce() {
    failsOnceAt.addAll(Set.of(0, 30));

    var second = failureOf(pager.resumeAfter(failureOf(pager)));
    var third = failureOf(pager.resumeAfter(second));
    pager.resumeAfter(third).forEach(saved::add);

    assertThat(saved).isEqualTo(range(0, 40));
  }

  @Test
  void aFailedToListResumesWhereThatWalkBegan() {
    failsOnceAt.add(30);
    Pager<Integer> resumed = pager.resumeAfter(failureOf(pager));

    var failure = catchThrowableOfType(ApiException.class, resumed::toList);

    assertThat(pager.resumeAfter(failure).toList()).isEqualTo(range(20, 40));
  }

  @ParameterizedTest
  @CsvSource({"1, 0", "25, 0", "1, 1"})
  void itemsThatWereDeletedMeanwhileAreNoticed(int deleted, int added) {
    var failure = failureOf(pager);
    list.subList(0, deleted).clear();
    list.addAll(range(40, 40 + added));

    var moved = failureOf(pager.resumeAfter(failure));

    assertThat(moved)
        .isInstanceOf(PageSequenceException.class)
        .hasMessageContaining("the list moved");
    assertThat(failureOf(pager.resumeAfter(moved))).hasMessageContaining("the list moved");
    assertThat(saved).isEqualTo(range(0, 20));
  }

  @Test
  void theFailureOfAnotherWalkOrOfNoneIsRethrown() {
    var ofAnother = failureOf(newPager());
    failsOnceAt.add(20);
    var ofOtherItems = failureOf(pager.startingAt(10));
    failsOnceAt.add(20);
    var stored = SerializationUtils.roundtrip(failureOf(pager));
    var ofNone = ApiException.builder(500, "No.").build();

    for (SupermetricsException failure : List.of(ofAnother, ofOtherItems, stored, ofNone)) {
      assertThatThrownBy(() -> pager.resumeAfter(failure)).isSameAs(failure);
    }
  }

  @Test
  void aCopyWithOtherSettingsResumesToo() {
    var failure = failureOf(pager.pageSize(5));
    assertThat(pager.allowChanges().resumeAfter(failure).toList()).isEqualTo(range(20, 40));
  }
}
