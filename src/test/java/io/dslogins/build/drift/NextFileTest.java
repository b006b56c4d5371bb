package io.dslogins.build.drift;

import static io.dslogins.build.drift.Finding.Kind.ADDITION;
import static io.dslogins.build.drift.Finding.Kind.BREAK;
import static org.assertj.core.api.Assertions.assertThat;

import io.dslogins.build.apicheck.SpecBreaks;
import io.dslogins.build.apicheck.UpdateReport;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What an update reports for a team that has adopted one operation and written another. */
class NextFileTest {
  private static final String OURS =
      """
      openapi: 3.0.3
      paths:
        /v1/notes: {$ref: "vendor.yaml#/paths/~1v1~1notes"}
        /users: {get: {operationId: listUsers, responses: {"204": {}}}}
      """;
  private static final String LAST =
      """
      openapi: 3.1.0
      paths:
        /v1/notes:
          servers: [url: "https://api.example.com"]
          post:
            tags: [Notes]
            operationId: addNote
            parameters: [{name: draft, in: query, schema: {type: boolean}}]
            requestBody:
              content:
                application/json:
                  schema: {oneOf: [$ref: "#/components/schemas/Text"]}
            responses: {"204": {}}
        /v1/notes/all: {get: {tags: [Notes], operationId: neverAdopted, responses: {"204": {}}}}
        /users: {get: {parameters: [{name: known, in: query}], responses: {"204": {}}}}
      components:
        schemas:
          Text: {required: [text], properties: {text: {type: string}}}
          Image: {required: [url], properties: {url: {type: string}}}
      """;

  @TempDir Path folder;

  private Path project(String name, String ours, String vendor) throws IOException {
    Path openapi = Files.createDirectories(folder.resolve(name));
    Files.writeString(openapi.resolve("vendor.yaml"), vendor);
    return Files.writeString(openapi.resolve("logins.yaml"), ours);
  }

  private Findings since(String ours, String next) throws IOException {
    return Drift.sinceLastFile(
        project("openapi", ours, LAST), Files.writeString(folder.resolve("next.yaml"), next));
  }

  private UpdateReport reportOn(String next) throws IOException {
    var report = new UpdateReport("1.0.0");
    report.noteDrift(since(OURS, next));
    return report;
  }

  @Test
  void whatTheLastFileHadAlreadyIsNoNews() throws IOException {
    assertThat(reportOn("# Reworded.\n" + LAST).status()).isEqualTo("unchanged");
    assertThat(
            Drift.between(folder.resolve("openapi/logins.yaml"), folder.resolve("next.yaml")).all())
        .hasSize(2);
  }

  @Test
  void theReportOpensWithTheBreaksNamesOurFileAndAdvisesNoVersionForTheSameClient()
      throws IOException {
    UpdateReport report = reportOn(LAST.replace("/users:", "/people:"));
    assertThat(report.status()).isEqualTo("needs-edit");
    assertThat(report.markdown())
        .startsWith("## What can break")
        .containsOnlyOnce("listUsers")
        .contains("logins.yaml:4: listUsers: the operation is gone")
        .doesNotContain("version", "neverAdopted");
  }

  @Test
  void aNewDefaultCanBreak() throws IOException {
    assertThat(
            since(OURS, LAST.replace("type: boolean", "type: boolean, default: true")).lines(BREAK))
        .singleElement()
        .asString()
        .endsWith("addNote, query parameter draft: default is true, not unset");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "$ref: '#/components/schemas/Image'",
        "type: string",
        "{required: [a], properties: {a: {type: string}}}"
      })
  void aNewVariantInARequestIsAnAddition(String variant) throws IOException {
    String next = LAST.replace("oneOf: [", "oneOf: [" + variant + ", ");
    Findings found = since(OURS, next);
    assertThat(found.lines(BREAK)).isEmpty();
    assertThat(found.lines(ADDITION)).singleElement().asString().contains("new variant");
    assertThat(SpecBreaks.between(project("before", OURS, LAST), project("after", OURS, next)))
        .isEmpty();
  }

  @Test
  void aPathThatHasMovedIsFoundAndIsStillComparedOnceItsReferenceIsCorrected() throws IOException {
    String next = LAST.replace("/v1/notes:", "/v2/notes:").replace("name: draft", "name: hidden");
    assertThat(since(OURS, next).lines(BREAK))
        .singleElement()
        .asString()
        .contains("logins.yaml:3", "it may now be POST /v2/notes");

    assertThat(String.join("\n", since(OURS.replace("v1", "v2"), next).lines(BREAK)))
        .contains(
            "it has moved from POST /v1/notes to POST /v2/notes", "draft: the parameter is gone");
  }
}
