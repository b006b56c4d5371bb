package io.dslogins.build.codegen;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.dslogins.build.spec.BuildFailure;
import io.dslogins.testing.Rebuild;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The generator's own settings in generator.yaml take effect. */
class SettingsTest {
  @Test
  void namesTypesAndTheFilterFollowTheSettings(@TempDir Path folder) throws IOException {
    String edits =
        """
        paths:
          /uploads:
            post:
              operationId: upload
              requestBody: {content: {multipart/form-data: {schema: {$ref: "#/components/schemas/Upload"}}}}
              responses: {"204": {description: Done.}}
        components: {schemas: {Upload: {properties: {user_id: {}, userId: {}}}}}
        """;
    String settings =
        """
        nameMappings: {display_name: label, is_shared: visibleToTeam}
        modelNameMappings: {User: Member}
        typeMappings: {DateTime: Instant}
        importMappings: {Instant: java.time.Instant}
        openapiNormalizer: {FILTER: "operationId:getLogin|listLogins"}
        """;
    Map<String, String> files =
        Rebuild.filesIn(
            new Rebuild(folder).generate(Rebuild.specWith(edits), settings).generated());
    assertThat(files.get("java/io/dslogins/model/Login.java"))
        .contains(
            "String label;",
            "Boolean visibleToTeam;",
            "Member authUserInfo;",
            "Instant authTime;",
            "import java.time.Instant;");
    assertThat(files.get("java/io/dslogins/api/LoginsApi.java"))
        .contains("getLogin(")
        .doesNotContain("revokeLogin");
    assertThat(files.keySet())
        .noneMatch(name -> name.matches(".*(LoginLinksApi|Upload|DefaultApi).*"));
  }

  @Test
  void aFilterThatCannotBeReadIsAFaultAndNotIgnored(@TempDir Path folder) {
    assertThatThrownBy(
            () ->
                new Rebuild(folder)
                    .generate(Rebuild.specWith(), "openapiNormalizer: {FILTER: nonsense}"))
        .isInstanceOf(BuildFailure.class)
        .hasMessageContaining("generator.yaml");
  }

  @Test
  void eachFilterEntryThatMatchesNothingIsNamed(@TempDir Path folder) {
    String filter =
        "tag:Logins|logins ; operationId:getLink|getLnik; path:/ds|/sd; method:get|head";
    assertThatThrownBy(
            () ->
                new Rebuild(folder)
                    .generate(Rebuild.specWith(), "openapiNormalizer: {FILTER: '" + filter + "'}"))
        .hasMessageContainingAll(
            "tag:logins matches no", "operationId:getLnik", "path:/sd", "method:head")
        .hasMessageNotContainingAny("tag:Logins", "getLink", "path:/ds", "method:get");
  }

  @ParameterizedTest
  @CsvSource({"false, 'tag:Logins|Login links'", "true, path:/"})
  void aDroppedOperationTakesItsOwnModelsWithIt(
      boolean isDocsOnly, String filter, @TempDir Path folder) throws IOException {
    String edits =
        """
        paths:
          /b:
            post:
              x-docs-only: %s
              requestBody: {content: {application/json: {schema: {$ref: "#/components/schemas/Child"}}}}
              responses:
                "204": {description: Done.}
                "409": {content: {application/json: {schema: {$ref: "#/components/schemas/Clash"}}}}
        components:
          schemas:
            Piece: {properties: {user: {$ref: "#/components/schemas/User"}}}
            Base: {properties: {piece: {$ref: "#/components/schemas/Piece"}}}
            Child: {allOf: [$ref: "#/components/schemas/Base", properties: {x: {}}]}
            Clash: {properties: {why: {}}}
        """
            .formatted(isDocsOnly);
    Rebuild build =
        new Rebuild(folder)
            .generate(Rebuild.specWith(edits), "openapiNormalizer: {FILTER: '" + filter + "'}");
    assertThat(Rebuild.filesIn(build.generated()).keySet())
        .contains("java/io/dslogins/model/User.java")
        .noneMatch(name -> name.matches(".*/(Piece|Base|Child|Clash|DefaultApi).java"));
  }

  @Test
  void anUnusedSchemaThatHoldsADocsOnlyOneGetsNoClass(@TempDir Path folder) throws IOException {
    String edit =
        "components: {schemas: {Failure: {properties: {e: {$ref: '#/components/schemas/Error'}}}}}";
    assertThat(Rebuild.filesIn(new Rebuild(folder).generate(Rebuild.specWith(edit)).generated()))
        .containsKey("java/io/dslogins/model/Login.java")
        .doesNotContainKey("java/io/dslogins/model/Failure.java");
  }
}
