package io.dslogins.build;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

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
}
