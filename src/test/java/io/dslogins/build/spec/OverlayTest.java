package io.dslogins.build.spec;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import io.dslogins.build.drift.Drift;
import io.dslogins.build.drift.Findings;
import io.dslogins.testing.Rebuild;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What an adopted operation keeps of its own file, and how an overlay changes it. */
class OverlayTest {
  private static final String VENDOR =
      """
      openapi: 3.1.0
      servers: [url: "https://first.example.com", url: "https://second.example.com"]
      paths:
        /notes/{id}:
          servers: [url: "https://notes.example.com"]
          parameters: [$ref: "#/components/parameters/Id"]
          get:
            tags: [Notes]
            operationId: getNote
            summary: Get a note.
            description: Get a note.
            parameters: [{name: debug, in: query, schema: {type: string}}]
            responses: {"204": {}}
        /secrets:
          post:
            tags: [Secrets]
            operationId: createSecret
            requestBody: {content: {application/json: {schema: {$ref: "#/components/schemas/NewSecret"}}}}
            responses: {"204": {}}
        /forms:
          servers: [url: "https://forms.example.com"]
          post:
            requestBody: {content: {multipart/form-data: {schema: {type: object}}}}
            responses: {"204": {}}
      components:
        parameters:
          Id: {name: id, in: path, required: true, schema: {type: string}}
        schemas:
          NewSecret: {properties: {secret_name: {type: string}, secret_value: {type: string}}}
      """;
  private static final String NOTE =
      "/notes/{id}: {get: {$ref: 'vendor.yaml#/paths/~1notes~1{id}/get' %s}}";
  private static final String SECRETS = "/secrets: {$ref: 'vendor.yaml#/paths/~1secrets' %s}";
  private static final String FORMS = "/forms: {$ref: 'vendor.yaml#/paths/~1forms' %s}";

  @TempDir Path folder;

  private Rebuild adopt(String path, String beside, String... actions) throws IOException {
    Files.writeString(folder.resolve("vendor.yaml"), VENDOR);
    if (actions.length > 0) {
      String head =
          "overlay: 1.0.0\ninfo: {title: Ours, version: '1'}\nextends: vendor.yaml\nactions:\n- ";
      Files.writeString(folder.resolve("overlay.yaml"), head + String.join("\n- ", actions));
    }
    return new Rebuild(folder).generate(Rebuild.specWith("paths:\n  " + path.formatted(beside)));
  }

  private String source(String name) throws IOException {
    return Files.readString(folder.resolve("generated/java/io/dslogins/" + name + ".java"));
  }

  @Test
  void oneOperationOfAPathKeepsThatPathsServersAndParameters() throws IOException {
    assertThat(adopt(NOTE, "").warnings()).isEmpty();
    assertThat(source("api/NotesApi"))
        .contains("server = \"https://notes.example.com\"", "String id", "String debug")
        .doesNotContain("<p>Get a note.");
  }

  @Test
  void whatStandsBesideAReferenceIsAppliedOrRefused() throws IOException {
    adopt(
        NOTE,
        ", x-permission: notes_read, deprecated: true, servers: [url: 'https://ours.example.com'], summary: A note.");
    assertThat(source("api/NotesApi"))
        .contains("notes_read", "@Deprecated", "https://ours.example.com");
    assertThatThrownBy(() -> adopt(NOTE, ", tags: [Ours], operationId: ours"))
        .hasMessageContainingAll("logins.yaml:", "its own tags", "its own operationId", "overlay");
    assertThatThrownBy(() -> adopt(SECRETS, ", post: {x-docs-only: true}"))
        .hasMessageContaining("its own post");
  }

  @Test
  void aSecretIsHiddenByItsNameUntilTheOverlayShowsIt() throws IOException {
    String server = ", servers: [url: 'https://second.example.com']";
    String hidden = "@ToString.Exclude[^;]*String secretValue";
    assertThat(adopt(SECRETS, server).warnings()).isEmpty();
    assertThat(source("model/NewSecret")).containsPattern(hidden);

    adopt(SECRETS, server, "{target: $..secret_value, update: {x-secret: false}}");
    assertThat(source("model/NewSecret")).doesNotContainPattern(hidden);
  }

  @Test
  void actionsMergeAppendAndRemoveInTheirOrder() throws IOException {
    String get = "$.paths['/notes/{id}'].get";
    adopt(
        NOTE,
        "",
        "{target: \""
            + get
            + "\", update: {tags: [Memos], operationId: getMemo, parameters: [{name: merged, in: query, schema: {$ref: '#/components/schemas/NewSecret/properties/secret_name'}}]}}",
        "{target: \""
            + get
            + ".parameters\", update: {name: appended, in: query, schema: {type: string}}}",
        "{target: \"$.paths.*.get.parameters[?@.name == 'debug' && @.in == 'query']\", remove: true}",
        "{target: \"$.paths.*.*[?(@.operationId == 'getMemo')]\", update: {x-permission: memos_read}}");
    assertThat(source("api/MemosApi"))
        .contains("getMemo(", "String merged", "String appended", "memos_read")
        .doesNotContain("debug");
  }

  @Test
  void aRefusalInTheVendorsFileAdvisesTheOverlayWhichCanLeaveTheOperationOut() throws IOException {
    assertThatThrownBy(() -> adopt(FORMS, ""))
        .hasMessageContainingAll("vendor.yaml:23", "only JSON", "openapi/overlay.yaml");
    Rebuild without =
        adopt(FORMS, "", "{target: \"$.paths['/forms'].post\", update: {x-docs-only: true}}");
    assertThat(without.generated().resolve("reference.md")).content().doesNotContain("/forms");
  }

  @Test
  void aFaultOfTheOverlayNamesItsLine() {
    String report =
        catchThrowableOfType(
                BuildFailure.class,
                () ->
                    adopt(
                        NOTE,
                        "",
                        "{target: \"$.paths['/moved'].get\", update: {summary: a}}",
                        "{target: \"$.paths.*.get.parameters[?@.name == 'gone']\", remove: true}",
                        "{target: \"$.paths[\", remove: true}",
                        "{target: $.openapi, update: 3.0.0}",
                        "{target: $.paths, updaet: {}}",
                        "{target: $.components.parameters.Id.schema, update: {maxLenght: 3}}",
                        "{target: \"$.paths['/notes/{id}'].get\", update: {x-pager: {page: nope}}}"))
            .getMessage();
    List<String> reasons =
        List.of(
            "matches nothing",
            "matches nothing",
            "cannot be used",
            "changes nothing",
            "updaet is unexpected",
            "maxLenght is unexpected",
            "x-pager does not fit");
    for (int i = 0; i < reasons.size(); i++) {
      assertThat(report).containsPattern("overlay.yaml:" + (5 + i) + " .*" + reasons.get(i));
    }
  }

  @Test
  void driftComparesBothFilesUnderTheOverlayAndSaysWhenAFileMeetsItself() throws IOException {
    Rebuild build =
        adopt(NOTE, "", "{target: $.components.parameters.Id.schema, update: {maxLength: 3}}");
    Path next =
        Files.writeString(
            Files.createDirectory(folder.resolve("next")).resolve("new.yaml"),
            VENDOR.replace("name: debug", "name: trace"));
    Findings found = Drift.between(build.spec(), next);
    found.requireAllCompared();
    assertThat(Drift.between(build.spec(), build.spec()).breaks()).isEmpty();
    assertThat(found.breaks())
        .filteredOn(line -> line.contains("getNote, query"))
        .singleElement()
        .asString()
        .contains("debug: the parameter is gone");
    assertThatThrownBy(
            Drift.between(build.spec(), folder.resolve("vendor.yaml"))::requireAllCompared)
        .hasMessageContaining("could not be compared: getNote.");
  }
}
