package io.dslogins.build.apicheck;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class ApiChangesTest {
  private static ApiChange change(String type, String member, String what) {
    return new ApiChange("io.dslogins." + type, member, "()", what);
  }

  @Test
  void theSummaryIsByOperationAndModelAndLeavesOutWhatMirrorsThem() {
    List<ApiChange> broken =
        List.of(
            change("kotlin.LinksDsl", "getPrevious", "method removed"),
            change("model.Links$LinksBuilder", "previous", "method removed"),
            change("model.Links", "getPrevious", "method removed"),
            change("model.Links", "getNext", "method return type changed"),
            change("model.Tags$TagsBuilder", "meta", ApiChange.NEW_REQUIRED),
            change("model.Url", "", "class removed"),
            change("api.TagsApi", "listTags", "method removed"));
    assertThat(ApiChanges.summaryOf(broken))
        .containsExactly(
            "model Links: getNext method return type changed, getPrevious method removed",
            "model Tags: meta " + ApiChange.NEW_REQUIRED,
            "model Url: class removed",
            "operation listTags: method removed");
  }
}
