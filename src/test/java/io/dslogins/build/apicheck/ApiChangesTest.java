package io.dslogins.build.apicheck;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Set;
import org.junit.jupiter.api.Test;

class ApiChangesTest {
  @Test
  void theSummaryIsByOperationAndModelAndLeavesOutWhatMirrorsThem() {
    Set<String> broken =
        Set.of(
            "io.dslogins.kotlin.LinksDsl.getPrevious(): method removed",
            "io.dslogins.model.Links$LinksBuilder.previous(Url): method removed",
            "io.dslogins.model.Links.getPrevious(): method removed",
            "io.dslogins.model.Links.getNext(): method return type changed",
            "io.dslogins.model.Tags$TagsBuilder.meta: a new required property",
            "io.dslogins.model.Url: class removed",
            "io.dslogins.api.TagsApi.listTags(Long, String): method removed",
            "GET /tags: this route is gone");
    assertThat(ApiChanges.summaryOf(broken))
        .containsExactly(
            "GET /tags: this route is gone",
            "model Links: getNext method return type changed, getPrevious method removed",
            "model Tags: meta a new required property",
            "model Url: class removed",
            "operation listTags: method removed");
  }
}
