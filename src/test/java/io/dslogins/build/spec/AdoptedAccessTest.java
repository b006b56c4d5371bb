package io.dslogins.build.spec;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.dslogins.testing.Rebuild;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Where an adopted operation is sent, and whether the key goes with it. */
class AdoptedAccessTest {
  private static final String CHOSEN = ", servers: [url: 'https://chosen.example.com']";

  @TempDir Path folder;

  private String adopt(String root, String beside, String more) throws IOException {
    Files.writeString(
        folder.resolve("vendor.yaml"),
        "{openapi: 3.1.0, paths: {/notes: {$ref: notes.yaml}}, %s}".formatted(root));
    Files.writeString(folder.resolve("notes.yaml"), "get: {tags: [Notes], responses: {'204': {}}}");
    return generate("{$ref: 'vendor.yaml#/paths/~1notes' %s}".formatted(beside), more);
  }

  private String generate(String path, String more) throws IOException {
    new Rebuild(folder).generate(Rebuild.specWith("paths: {/notes: " + path + "}\n" + more));
    return Files.readString(folder.resolve("generated/java/io/dslogins/api/NotesApi.java"));
  }

  @Test
  void aFileWithNoSecurityGetsNoKeyThoughAPartOfOurOwnSpecDoes() throws IOException {
    assertThat(adopt("servers: [url: 'https://other.example.com']", "", ""))
        .contains("server = \"https://other.example.com\"", "anonymous = true");
    assertThat(generate("{$ref: notes.yaml}", "")).doesNotContain("server =", "anonymous");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          info: {}                                                         | no server with a whole URL
          servers: [url: /v1]                                              | no server with a whole URL
          servers: [url: "https://a.example.com", url: "https://b.example.com"] | several servers
          servers: [url: "https://a.example.com"], security: [bearerAuth: []]   | our key would go to https://a.example.com
          """)
  void aServerInDoubtIsRefusedUntilOneIsChosen(String root, String reason) throws IOException {
    assertThatThrownBy(() -> adopt(root, "", ""))
        .hasMessageContainingAll("logins.yaml:", reason, "beside the $ref");
    assertThat(adopt(root, CHOSEN, "")).contains("server = \"https://chosen.example.com\"");
  }

  @Test
  void aSchemeThatWeLackIsAddedToOurOwnFile() throws IOException {
    String root =
        "security: [Theirs: []], components: {securitySchemes: {Theirs: {type: http, scheme: bearer}}}";
    assertThatThrownBy(() -> adopt(root, CHOSEN, ""))
        .hasMessageContainingAll("Theirs is not defined", "openapi/logins.yaml")
        .hasMessageNotContaining("overlay");

    String scheme =
        "components: {securitySchemes: {Theirs: {$ref: 'vendor.yaml#/components/securitySchemes/Theirs'}}}";
    assertThat(adopt(root, CHOSEN, scheme)).doesNotContain("anonymous");
  }
}
