package io.dslogins.build.codegen;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import io.dslogins.build.spec.BuildFailure;
import io.dslogins.testing.Rebuild;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PagingLintTest {
  @TempDir Path folder;

  private static String list(String route, String pager, String... parameters) {
    String all =
        Stream.of(parameters).map(each -> "{in: query, " + each + "}").collect(joining(", "));
    return """
        paths:
          /%s:
            get:
              %s
              parameters: [%s]
              responses:
                "200":
                  content:
                    application/json:
                      schema:
                        properties:
                          meta: {properties: {pagination: {properties: {total_count: {type: integer}}}}}
                          data: {properties: {items: {type: array, items: {$ref: "#/components/schemas/User"}}}}
        """
        .formatted(route, pager.isEmpty() ? "" : "x-pager: " + pager, all);
  }

  private static String integer(String name) {
    return "name: " + name + ", schema: {type: integer}";
  }

  @Test
  void aCursorOnTheLoginsStopsTheBuildUntilTheLineThatItGivesIsAdded() throws IOException {
    String cursor =
        """
        paths: {/ds/logins: {get: {parameters: [{name: cursor, in: query, schema: {type: string}}]}}}
        components: {schemas: {LoginListResponse: {properties: {next_cursor: {type: string}}}}}
        """;
    String line = "x-pager: {cursor: cursor, next: next_cursor}";
    assertThatThrownBy(() -> new Rebuild(folder).generate(Rebuild.specWith(cursor)))
        .isInstanceOf(BuildFailure.class)
        .hasMessageContainingAll("only the first page", "add " + line)
        .hasMessageNotContaining("false");
    assertThat(
            new Rebuild(folder)
                .generate(Rebuild.specWith(cursor, "paths: {/ds/logins: {get: {" + line + "}}}"))
                .warnings())
        .isEmpty();
  }

  @Test
  void anyOtherListThatLooksPagedIsWarnedOfWithTheLineIfThereIsOne() throws IOException {
    String spec =
        Rebuild.specWith(
            list("fields", "", integer("page"), integer("limit")),
            list("runs", "", integer("offset"), integer("limit")),
            list(
                "logs",
                "",
                integer("limit"),
                "name: before, schema: {type: string, format: date-time}"));
    String rest = "limit: limit, items: data.items, total: meta.pagination.total_count}";
    assertThat(new Rebuild(folder).generate(spec).warnings())
        .hasSize(3)
        .noneMatch(line -> line.contains("false"))
        .anyMatch(line -> line.endsWith("add x-pager: {page: page, " + rest))
        .anyMatch(line -> line.endsWith("add x-pager: {offset: offset, " + rest))
        .anyMatch(
            line ->
                line.contains("looks paged by before, and gets no pager")
                    && !line.contains("add x-pager"));
  }

  @Test
  void aPagerThatDoesNotFitIsRefusedWithTheReason() throws IOException {
    Map<String, String> reasons =
        Map.of(
            "{page: page, cursor: after}", "more than one",
            "{page: after}", "no integer query parameter after",
            "{cursor: page}", "no string query parameter page",
            "{page: page, limit: size}", "no integer query parameter size",
            "{cursor: from}", "make from optional",
            "{page: page}", "no list at data",
            "{cursor: after, items: data.items, next: meta.next}", "needs next",
            "{page: page, items: data.items, next: meta}", "only a cursor",
            "{page: page, items: data.items, total: meta.total}", "no integer at meta.total",
            "{page: page, items: data.items, id: key}", "no single value key");
    List<String> pagers = List.copyOf(reasons.keySet());
    String spec =
        Rebuild.specWith(
            pagers.stream()
                .map(
                    pager ->
                        list(
                            "l" + pagers.indexOf(pager),
                            pager,
                            integer("page"),
                            "name: after, schema: {type: string}",
                            "name: from, required: true, schema: {type: string}"))
                .toArray(String[]::new));
    String report =
        catchThrowableOfType(BuildFailure.class, () -> new Rebuild(folder).generate(spec))
            .getMessage();
    reasons.forEach(
        (pager, reason) ->
            assertThat(report.lines())
                .anyMatch(
                    line ->
                        line.contains(
                                "(paths./l" + pagers.indexOf(pager) + ".get): x-pager does not fit")
                            && line.contains(reason)));
  }
}
