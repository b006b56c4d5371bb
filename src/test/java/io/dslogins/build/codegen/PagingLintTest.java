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
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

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
    String rest = "limit: limit, items: data.items}";
    assertThat(new Rebuild(folder).generate(spec).warnings())
        .hasSize(3)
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
                            "name: page, schema: {type: integer, minimum: 1}",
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

  private static String loginsWith(String parameter, String properties) throws IOException {
    return Rebuild.specWith(
        "paths: {/ds/logins: {get: {parameters: [{in: query, %s}]}}}".formatted(parameter),
        "components: {schemas: {LoginListResponse: {properties: {%s}}}}".formatted(properties));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          cursor | string  | cursor: {type: string}, next_cursor: {type: string} | next: ?}, and choose next from [cursor, next_cursor]
          cursor | string  | start_cursor: {type: string}       | next: ?}, and choose next from [start_cursor]
          cursor | integer | next_cursor: {type: integer}       | a cursor that the reply gives as text
          name   | string  | next: {type: string, format: uri}  | looks paged by next
          limit  | integer | ''                                 | looks paged by limit
          """)
  void whatIsInDoubtAboutTheLoginsStopsTheBuildAndIsNotGuessed(
      String parameter, String type, String properties, String message) throws IOException {
    String spec = loginsWith("name: %s, schema: {type: %s}".formatted(parameter, type), properties);
    assertThatThrownBy(() -> new Rebuild(folder).generate(spec))
        .hasMessageContainingAll("logins.yaml:", "only the first page", message);
  }

  @Test
  void withNoPagerTheDefaultLimitIsTheCapAtWhichListThrows() throws IOException {
    String spec =
        Rebuild.specWith(
            "paths: {/ds/logins: {get: {x-pager: false, parameters: [{in: query, name: limit, schema: {type: integer, default: 50}}]}}}");
    assertThat(
            new Rebuild(folder)
                .generate(spec)
                .generated()
                .resolve("java/io/dslogins/internal/AllItems.java"))
        .content()
        .containsPattern("\"listLogins\",[^;]*\\s50,");
  }

  @Test
  void theFirstPageIsTheMinimumOrTheDefaultAndIsNeverAssumed() throws IOException {
    String pager = "{page: page, items: data.items}";
    assertThatThrownBy(
            () -> new Rebuild(folder).generate(Rebuild.specWith(list("a", pager, integer("page")))))
        .hasMessageContaining("first page is 0 or 1; give page a minimum");

    String spec =
        Rebuild.specWith(
            list("a", pager, "name: page, schema: {type: integer, default: 0}"),
            list("b", pager, "name: page, schema: {type: integer, minimum: 1}"));
    assertThat(
            new Rebuild(folder)
                .generate(spec)
                .generated()
                .resolve("java/io/dslogins/api/DefaultApi.java"))
        .content()
        .containsPattern("\"aGet\",\\s+this,\\s+1,\\s+0,")
        .containsPattern("\"bGet\",\\s+this,\\s+1,\\s+1,");
  }
}
