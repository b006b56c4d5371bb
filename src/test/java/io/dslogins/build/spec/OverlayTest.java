package io.dslogins.build.spec;

import static io.dslogins.build.drift.Finding.Kind.BREAK;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import com.fasterxml.jackson.databind.JsonNode;
import io.dslogins.build.drift.Drift;
import io.dslogins.build.drift.Findings;
import io.dslogins.testing.Rebuild;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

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
        "{target: \"$.paths.*[?@.operationId == 'getMemo']\", update: {x-permission: memos_read}}");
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
    assertThat(Drift.between(build.spec(), build.spec()).lines(BREAK)).isEmpty();
    assertThat(found.lines(BREAK))
        .filteredOn(line -> line.contains("getNote, query"))
        .singleElement()
        .asString()
        .contains("debug: the parameter is gone");
    assertThatThrownBy(
            Drift.between(build.spec(), folder.resolve("vendor.yaml"))::requireAllCompared)
        .hasMessageContaining("could not be compared: getNote.");
  }

  private JsonNode overlaid(String document, String... actions) throws IOException {
    Path file = Files.writeString(folder.resolve("vendor.yaml"), document);
    Files.writeString(
        folder.resolve("overlay.yaml"),
        "overlay: 1.0.0\nextends: vendor.yaml\nactions:\n- " + String.join("\n- ", actions));
    SpecReader files = new SpecReader();
    Overlay.apply(folder.resolve("overlay.yaml"), files);
    files.faults.failIfAny();
    return files.read(file);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
          {a: {get: {id: keep}, put: {id: x}}} => {target: "$['a'][?(@.id != 'keep')]", remove: true} => {"a":{"get":{"id":"keep"}}}
          {a: [1, 1, 2, 1]}          => {target: "$.a[-1]", remove: true}        => {"a":[1,1,2]}
          {a: [0, 1, 2, 3]}          => {target: "$.a[0, 2, 0]", remove: true}   => {"a":[1,3]}
          {a: 1, b: 2, c: 3}         => {target: "$['a','b']", remove: true}     => {"c":3}
          {a: {p: [in: x]}, b: {p: [in: y]}} => {target: "$[?@.p[?@.in == 'x']]", remove: true} => {"b":{"p":[{"in":"y"}]}}
          {a: [n: 1.0, n: '1', m: 1]} => {target: "$.a[?@.n == 1 || !@.n]", remove: true} => {"a":[{"n":"1"}]}
          {a: {enum: [A]}}           => {target: $..enum, update: [B, C]}        => {"a":{"enum":["A","B","C"]}}
          {a: [A]}                   => {target: "$['a','a']", update: B}        => {"a":["A","B"]}
          """)
  void anActionDoesWhatTheStandardsSay(String document, String action, String result)
      throws IOException {
    assertThat(overlaid(document, action)).hasToString(result);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "$.a[0:4:2]",
        "$.a[?length(@) == 1]",
        "$.a[?@ > 1]",
        "$.a[?@ =~ /1/]",
        "$.x-y",
        "a",
        "$.a[?@.* == 1]"
      })
  void aTargetOutsideTheSubsetIsRefused(String target) {
    assertThatThrownBy(
            () -> overlaid("{a: [0, 1, 2, 3], x-y: 1}", "{remove: true, target: '" + target + "'}"))
        .hasMessageContainingAll("overlay.yaml:4", "cannot be used");
  }

  @Test
  void anUpdateThatWouldLeaveTheKeyOnIsRefusedUntilTheListIsRemovedFirst() throws IOException {
    String document = "get: {summary: a, security: [key: []]}";
    String update = "{target: $.get, update: {summary: b, security: []}}";
    assertThatThrownBy(() -> overlaid(document, update))
        .hasMessageContaining("remove it in an earlier action");
    assertThatThrownBy(() -> overlaid(document, "{target: $.get, update: {summary: a}}"))
        .hasMessageContaining("changes nothing");

    assertThat(
            overlaid(document, "{target: $.get.security, remove: true}", update)
                .at("/get/security"))
        .hasToString("[]");
  }
}
