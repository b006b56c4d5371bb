package io.dslogins.build.spec;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import io.dslogins.testing.RawServer;
import io.dslogins.testing.Rebuild;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SpecFaultsTest {
  @TempDir Path folder;

  private void assertRefused(String spec, String... parts) {
    assertThatThrownBy(() -> new Rebuild(folder).generate(spec))
        .isInstanceOf(BuildFailure.class)
        .hasMessageContainingAll(parts);
    assertThat(folder.resolve("generated")).doesNotExist();
  }

  /** Each row is a schema, the place of its fault under it, and words of the reason. */
  private static final String SCHEMAS =
      """
      {type: string, enum: [a, b], x-enum-varnames: [a-b, a_b]}      | ''  | A_B is taken
      {type: string, enum: [new, a], x-enum-descriptions: [Of a.]}   | .x-enum-descriptions | 1 entries for 2 values
      {type: string, enum: [new, a], x-enum-varnames: [A]}           | .x-enum-varnames | 1 entries for 2 values
      {type: string, pattern: "("}                                   | ''  | regular expression
      {allOf: [{type: string}, {type: integer}]}                     | ''  | two types
      {allOf: [{properties: {a: {type: string}}}, {properties: {a: {type: integer}}}]} | .allOf.1.properties.a | two types
      {properties: {user_id: {}, userId: {}}}                        | .properties.userId | x-java-name
      {properties: {"%": {}}}                                        | .properties.% | x-java-name
      {$ref: "#/components/schemas/Nope"}                            | .$ref | does not exist
      {$ref: "other.yaml#/A"}                                        | .$ref | does not exist
      {properties: {unknownProperties: {}}}                          | .properties.unknownProperties | Jackson
      {type: string, x-ours-only: true}                              | .x-ours-only | why the vendor's file lacks
      {type: string, x-former-names: [description]}                  | ''  | former name description is in use
      {type: strng}                                                  | .type | one of
      {type: string, maxLenght: 3}                                   | .maxLenght | maxLenght is unexpected
      {type: string, maxLength: "3"}                                 | .maxLength | a number
      {properties: {a: string}}                                      | .properties.a | write a schema
      {type: string, required: true}                                 | .required | a list
      """;

  /** Each row is an operation, and words of the reason. */
  private static final String OPERATIONS =
      """
      {requestBody: {content: {multipart/form-data: {schema: {type: object}}}}}   | multipart/form-data): only JSON
      {requestBody: {content: {application/x-www-form-urlencoded: {schema: {}}}}} | urlencoded): only JSON
      {responses: {"200": {content: {text/csv: {schema: {type: string}}}}}}       | text/csv): only JSON
      {responses: {"200": {content: {application/json: {schema: {type: string}}}}, "201": {content: {application/json: {schema: {type: integer}}}}}} | different bodies
      {responses: {"404": {description: None.}}}                                  | a 2xx reply is needed
      {responses: {}}                                                             | a 2xx reply is needed
      {parameters: [{name: c, in: cookie, schema: {type: string}}]}               | cookie
      {parameters: [{name: h, in: header, schema: {type: object}}]}               | no form in a header
      {parameters: [{name: f, in: query, content: {application/json: {schema: {}}}}]} | needs a schema
      {parameters: [{name: p, in: path, required: true, schema: {type: string}}]} | has no {p}
      {parameters: [{name: k, in: query, schema: {type: string, x-secret: true}}]} | secret in the URL
      {parameters: [{name: k, in: query, requried: true, schema: {}}]}            | requried is unexpected
      {parameters: [{in: query, schema: {type: string}}]}                         | add the key "name"
      {parameters: [{name: k, in: header, x-secret: true, schema: {}}]}           | on the parameter's schema
      {parameters: [{name: s, in: query, style: simple, schema: {type: array}}]}  | no form in a header or URL
      {parameters: [limit]}                                                       | a map for each parameter
      {responses: {"204": {}, ok: {}}}                                            | ok is unexpected
      {servers: [{url: "http://example.com"}]}                                    | https://
      {security: [{basic: []}]}                                                   | bearer token
      {operationId: get_login}                                                    | getLogin is taken
      {x-pager: {offset: skip}}                                                   | x-pager
      """;

  private static List<String[]> rows(String table) {
    return table.lines().map(row -> row.replace("''", "").split(" *\\| *", -1)).toList();
  }

  @Test
  void oneRunReportsEveryFaultWithItsFileLineAndRemedy() throws IOException {
    List<String> edits =
        new ArrayList<>(
            List.of("components: {securitySchemes: {basic: {type: http, scheme: basic}}}"));
    Map<String, String> reasons = new LinkedHashMap<>();
    for (String[] row : rows(SCHEMAS)) {
      String name = "p" + edits.size();
      edits.add(
          "components: {schemas: {NewLoginLink: {properties: {" + name + ": " + row[0] + "}}}}");
      reasons.put("(components.schemas.NewLoginLink.properties." + name + row[1] + ")", row[2]);
    }
    for (String[] row : rows(OPERATIONS)) {
      String path = "/t/" + edits.size();
      edits.add("paths: {" + path + ": {post: " + row[0] + "}}");
      if (!row[0].contains("responses")) {
        edits.add("paths: {" + path + ": {post: {responses: {'204': {description: Done.}}}}}");
      }
      reasons.put("(paths." + path + ".post", row[1]);
    }
    edits.add(
        "components: {schemas: {User: {properties: {e: {$ref: '#/components/schemas/Error'}}}, Loop: {items: {$ref: '#/components/schemas/Loop'}}}}");
    reasons.put("(components.schemas.Error)", "x-docs-only");
    reasons.put("(components.schemas.Loop)", "made of itself");
    edits.add("components: {schemas: {" + "Long".repeat(31) + ": {properties: {a: {}}}}}");
    reasons.put("Long)", "too long a name");
    edits.add("components: {responses: {Round: {$ref: '#/components/responses/Round'}}}");
    reasons.put("(components.responses.Round.$ref)", "go in a circle");

    String spec = Rebuild.specWith(edits.toArray(String[]::new));
    List<String> report =
        catchThrowableOfType(BuildFailure.class, () -> new Rebuild(folder).generate(spec))
            .getMessage()
            .lines()
            .toList();
    reasons.forEach(
        (place, reason) ->
            assertThat(report)
                .as("%s %s", place, reason)
                .anyMatch(line -> line.contains(place) && line.contains(reason)));
    assertThat(report.subList(0, report.size() - 1))
        .allMatch(line -> line.matches(".*logins.yaml:\\d+ \\(.+\\).*: .+; .+"));
    assertThat(folder.resolve("generated")).doesNotExist();
  }

  @Test
  void aSchemeThatIsNotDefinedIsReportedAsThatOnce() throws IOException {
    String edit = "paths: {/%s: {get: {security: [Elsewhere: []], responses: {'204': {}}}}}";
    String spec = Rebuild.specWith(edit.formatted("a"), edit.formatted("b"));
    assertThat(
            catchThrowableOfType(BuildFailure.class, () -> new Rebuild(folder).generate(spec))
                .getMessage())
        .containsOnlyOnce("the security scheme Elsewhere is not defined")
        .doesNotContain("bearer token");
  }

  private static String listWith(String route, String parameter, String more) {
    return """
        paths:
          /%s:
            get:
              %s
              parameters:
                - {in: query, schema: {type: integer}, %s}
                - {in: query, schema: {type: integer}, name: limit}
              responses:
                "200": {content: {application/json: {schema: {$ref: "#/components/schemas/LoginListResponse"}}}}
        """
        .formatted(route, more, parameter);
  }

  @Test
  void aListThatIsPagedByCursorOrPageNumberIsWarnedOf() throws IOException {
    String spec =
        Rebuild.specWith(
            listWith("a", "name: cursor", ""),
            listWith("b", "name: pageToken", ""),
            listWith("c", "name: page", ""),
            listWith("d", "name: 'page[number]'", ""),
            listWith("known", "name: page", "x-pager: false"),
            listWith("filtered", "name: created_after", ""),
            listWith("paged", "name: page_offset", "x-pager: {offset: page_offset}"));
    assertThat(new Rebuild(folder).generate(spec).warnings())
        .allMatch(line -> line.matches(".*logins.yaml:\\d+ .*gets no pager.*"))
        .map(line -> line.replaceAll(".* \\(paths./|\\.get\\): .*", ""))
        .containsExactlyInAnyOrder("a", "b", "c", "d");
  }

  @ParameterizedTest
  @CsvSource({"page, ''", "pageNumber, ''", "page_index, ''", "p, The zero-based page number."})
  void aPagerWhoseOffsetIsAPageNumberIsRefused(String name, String description) throws IOException {
    String parameter = "name: %s, description: '%s'".formatted(name, description);
    assertRefused(
        Rebuild.specWith(listWith("a", parameter, "x-pager: {offset: " + name + "}")),
        "(paths./a.get): x-pager takes the page number " + name);
  }

  @Test
  void whatBuildsWithLessThanTheSpecSaysGetsOneWarningEach() throws IOException {
    String edits =
        """
        paths:
          /a:
            get:
              parameters:
                - {name: deep, in: query, style: deepObject, schema: {properties: {o: {properties: {x: {}}}}}}
                - {name: flat, in: query, schema: {properties: {x: {type: string}}}}
              responses: {"204": {}}
        components:
          schemas:
            Vehicle: {properties: {kind: {type: string}}, discriminator: {propertyName: kind}}
            Van: {allOf: [$ref: "#/components/schemas/Vehicle", properties: {load: {}}]}
            Bag: {properties: {name: {}}, additionalProperties: {type: integer}}
            BigBag: {allOf: [$ref: "#/components/schemas/Bag", properties: {size: {}}]}
            OpenBag: {properties: {name: {}}, additionalProperties: {}}
        """;
    assertThat(new Rebuild(folder).generate(Rebuild.specWith(edits)).warnings())
        .allMatch(line -> line.matches(".*logins.yaml:\\d+ \\(.+\\): warning: .+; .+"))
        .map(line -> line.replaceAll(".* \\(|\\): .*", ""))
        .containsExactlyInAnyOrder(
            "components.schemas.Vehicle", "components.schemas.Bag.additionalProperties");
    assertThat(new Rebuild(folder).generate(Rebuild.specWith()).warnings()).isEmpty();
  }

  @Test
  void aReferenceToAUrlIsRefusedAndNeverFetched() throws IOException {
    try (RawServer server = new RawServer(peer -> {})) {
      String edits =
          """
          paths:
            /t:
              get:
                responses: {"200": {$ref: "URL", links: {l: {$ref: "URL"}}}}
                callbacks: {c: {$ref: "URL"}}
          components:
            schemas:
              A: {$ref: "URL"}
              B: {oneOf: [$ref: "#/components/schemas/User"], discriminator: {propertyName: k, mapping: {u: "URL"}}}
              C: {not: {$ref: "URL"}, patternProperties: {a: {$ref: "URL"}}}
          """;
      assertRefused(
          Rebuild.specWith(
              edits.replace("URL", "http://127.0.0.1:" + server.port() + "/x.yaml#/a")),
          "A.$ref): a URL is never fetched",
          "mapping.u)",
          "200.$ref)");
      assertThat(server.accepted).hasValue(0);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "'  tags: [twice]'   | appears twice",
        "'  bad: a: b'       | not valid YAML",
        "'  x-alias: *other' | alias",
        "'  sumary: typo'    | sumary is unexpected"
      })
  void aFaultInTheTextIsGivenByItsLine(String line, String reason) throws IOException {
    String spec = Files.readString(Rebuild.FROZEN);
    int at = spec.indexOf("      x-permission:");
    long number = spec.substring(0, at).lines().count() + 1;
    assertRefused(
        spec.substring(0, at) + "    " + line + "\n" + spec.substring(at),
        "logins.yaml:" + number,
        reason);
  }

  @Test
  void aFileThatIsEmptyInALegacyEncodingOrOfAnotherVersionSaysSo() throws IOException {
    assertRefused("", "OpenAPI 3.0");
    assertRefused(Rebuild.specWith("openapi: 4.0.0"), "(openapi)", "OpenAPI 3.0");
    assertThatThrownBy(() -> new Rebuild(folder).generate("title: café".getBytes(ISO_8859_1)))
        .hasMessageContaining("UTF-8");
  }

  @Test
  void anExampleWithAPropertyThatItsSchemaLacksIsPointedOut() throws IOException {
    String edit =
        """
        paths:
          /ds/logins:
            get:
              responses: {"200": {content: {application/json: {example: {data: [{login_id: a, old_name: b}]}}}}}
        components:
          schemas:
            User: {example: {user_id: a, phone: b}}
            Open: {properties: {a: {}}, additionalProperties: true, example: {b: 1}}
        """;
    assertThat(new Rebuild(folder).generate(Rebuild.specWith(edit)).warnings())
        .allMatch(line -> line.matches(".*logins.yaml:\\d+ .*has no such property.*"))
        .map(line -> line.replaceAll(".*example\\.|\\): .*", ""))
        .containsExactlyInAnyOrder("data.0.old_name", "phone");
  }

  @Test
  void anUnquotedNumberInAStringEnumKeepsItsSpelling() throws IOException {
    String spec =
        Files.readString(Rebuild.FROZEN)
            .replace(
                "\n  schemas:\n",
                "\n  schemas:\n    Version: {type: string, enum: [1.10, 1.1, 2.0, 1e3]}\n");
    assertThat(
            new Rebuild(folder)
                .generate(spec)
                .generated()
                .resolve("java/io/dslogins/model/Version.java"))
        .content()
        .contains("\"1.10\"", "\"1.1\"", "\"2.0\"", "\"1e3\"");
  }

  @Test
  void aRequestThatWouldGoOutWrongIsRefusedUntilTheRemedyIsApplied() throws IOException {
    String edits =
        """
        paths:
          /a:
            post:
              parameters: [{name: nested, in: query, %s schema: {properties: {o: {properties: {x: {}}}}}}]
              requestBody: {content: {application/json: {schema: {$ref: "#/components/schemas/Store"}}}}
              responses: {"204": {}}
        components:
          schemas:
            Store: {properties: {kind: {type: string}}, %s discriminator: {propertyName: kind}}
            S3: {allOf: [$ref: "#/components/schemas/Store", {required: [bucket], properties: {bucket: {type: string}}}]}
        """;
    assertRefused(
        Rebuild.specWith(edits.formatted("", "")),
        "parameters.0): its style cannot send a nested object; write style: deepObject",
        "(components.schemas.Store): a request would lack",
        "in a oneOf");

    String mended =
        edits.formatted("style: deepObject,", "oneOf: [$ref: '#/components/schemas/S3'],");
    Rebuild build = new Rebuild(folder).generate(Rebuild.specWith(mended));
    assertThat(build.warnings()).isEmpty();
    assertThat(build.generated().resolve("java/io/dslogins/model/Store.java"))
        .content()
        .contains("ofS3(");
  }
}
