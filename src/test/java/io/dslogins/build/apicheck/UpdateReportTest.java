package io.dslogins.build.apicheck;

import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;
import org.junit.jupiter.api.Test;

class UpdateReportTest {
  private static String markdownOf(String version, Set<String> added, Set<String> broken) {
    var report = new UpdateReport(version);
    List<ApiChange> members =
        added.stream().map(name -> new ApiChange("io.dslogins.model.A", name, "", "")).toList();
    report.noteNewClient(new ApiChanges(members, List.of(), broken), List.of());
    return report.markdown();
  }

  @Test
  void theNextVersionFollowsTheApiCheck() {
    assertThat(markdownOf("1.2.3", Set.of(), Set.of())).contains("**1.2.4**");
    assertThat(markdownOf("1.2.3-acme.1", Set.of("a"), Set.of())).contains("**1.3.0**");
    assertThat(markdownOf("7.1", Set.of("a"), Set.of("b"))).contains("**8.0.0**");
  }

  @Test
  void theVendorsTextStaysTextAndTheWholeFitsAPullRequest() {
    String odd = "` </details><img src=x> @team [a](https://example.com)\n# Safe";
    String html =
        HtmlRenderer.builder()
            .build()
            .render(Parser.builder().build().parse(markdownOf("1.0.0", Set.of(), Set.of(odd))));
    assertThat(html).doesNotContain("<img", "<a ", "<h1").containsOnlyOnce("</details>");
    Set<String> many =
        IntStream.range(0, 5000).mapToObj(i -> "GET /route/" + i + ": gone").collect(toSet());
    assertThat(markdownOf("1.0.0", many, many)).contains(" more").hasSizeLessThan(65_536);
  }
}
