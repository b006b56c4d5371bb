package io.dslogins.build.codegen;

import static com.github.tomakehurst.wiremock.core.WireMockConfiguration.options;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import com.github.tomakehurst.wiremock.WireMockServer;
import io.dslogins.testing.Callers;
import io.dslogins.testing.Folders;
import io.dslogins.testing.Rebuild;
import io.dslogins.testing.TestCertificate;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

class RegenerationIT {
  private static final Path EDITS = Path.of("src/test/regeneration");
  private static final String LONG_EXAMPLE =
      "paths: {/long: {get: {responses: {'200': {content: {application/json: {example: %s}}}}}}}";
  private static WireMockServer server;
  private static Rebuild tomorrow;

  /** Every edit goes into one run of the generator, with each server in the spec on loopback. */
  @BeforeAll
  static void regenerate(@TempDir Path folder) throws Exception {
    server =
        new WireMockServer(
            options()
                .bindAddress("127.0.0.1")
                .dynamicPort()
                .dynamicHttpsPort()
                .keystorePath(TestCertificate.createIn(folder).toString())
                .keystorePassword(TestCertificate.PASSWORD)
                .keyManagerPassword(TestCertificate.PASSWORD));
    server.start();
    Map<String, String> edits = Rebuild.filesIn(EDITS);
    edits
        .keySet()
        .removeIf(name -> !name.matches("(cases/(?!form-body)|linked-lists/)?[\\w-]+\\.yaml"));
    // This example is too long for one Java constant.
    edits.put("long", LONG_EXAMPLE.formatted("東京".repeat(12_000)));
    String spec =
        Rebuild.specWith(edits.values().toArray(String[]::new))
            .replace("https://api.supermetrics.com", "http://127.0.0.1:" + server.port() + "/spec")
            .replace("https://api.example.com", "https://127.0.0.1:" + server.httpsPort() + "/own");
    Folders.copyFiles(EDITS.resolve("parts"), folder.resolve("parts"));
    tomorrow =
        new Rebuild(folder)
            .generate(spec)
            .compile()
            .compileKotlin(
                EDITS.resolve("KotlinCaller.kt"), EDITS.resolve("linked-lists/KotlinFlows.kt"));
  }

  @AfterAll
  static void stop() {
    server.stop();
  }

  @TestFactory
  Stream<DynamicTest> tomorrowsClientWorksWithNoHandWrittenChange() throws Exception {
    return Callers.testsOf(
        tomorrow, server, "Tomorrow", "Cases", "Modern", "Secrets", "linked-lists/LinkedLists");
  }

  @Test
  void theReferenceFollowsAndEachOfItsCallsCompiles() throws Exception {
    String reference = Files.readString(tomorrow.generated().resolve("reference.md"));
    assertThat(reference)
        .contains(
            "## SavedReportsApi",
            "`listLoginsPager` fetches every page by `cursor`.",
            "`reports_read`",
            "&lt;script>",
            "東京",
            "| `json-lines` | `JSON_LINES` |")
        .doesNotContain("<script>");
    long operations =
        Pattern.compile("\"responses\":\\{\"2")
            .matcher(Files.readString(tomorrow.folder().resolve("work/spec.json")))
            .results()
            .count();
    assertThat(tomorrow.compileReference()).isEqualTo(operations);
    assertThat(tomorrow.callsInReference("kotlin")).hasSize((int) operations);
    assertThat(reference)
        .containsSubsequence("## LoginsApi", "## LoginLinksApi", "### Login\n", "### Account\n");
  }

  @Test
  void markdownBecomesJavadocAndNoCommentIsFiller() throws Exception {
    Map<String, String> files = Rebuild.filesIn(tomorrow.generated().resolve("java"));
    assertThat(files.get("io/dslogins/api/TrialsApi.java"))
        .contains(
            "Finds <strong>all</strong> things, or <em>some</em>:",
            "<li>by {@code name}",
            "<a href=\"https://example.com/time\">time</a>",
            "<ol>",
            "name=&lt;x&gt; &#64;y *&#47;");
    assertThat(files.values()).noneMatch(source -> source.contains("The value of"));
  }

  @Test
  void textInBracketsStaysInTheKotlinThatCompiled() throws Exception {
    assertThat(String.join("", Rebuild.filesIn(tomorrow.generated().resolve("kotlin")).values()))
        .contains("Prices &#91;€]", "<code>rows&#91;€]</code>", "see [the", "The amount &#91;€]");
  }

  @Test
  void generatedFilesImportOnlyWhatTheyUse() throws Exception {
    Rebuild.filesIn(tomorrow.generated().resolve("java"))
        .forEach(
            (name, source) ->
                Pattern.compile("(?m)^import .*\\.(\\w+);$")
                    .matcher(source)
                    .results()
                    .forEach(
                        match ->
                            assertThat(source.replace(match.group(), ""))
                                .as(name)
                                .containsPattern("\\b" + match.group(1) + "\\b")));
  }

  @Test
  void aRemovedSchemasFileGoesAway(@TempDir Path folder) throws Exception {
    Rebuild build =
        new Rebuild(folder)
            .generate(
                Rebuild.specWith(
                    "components: {schemas: {Extra: {properties: {a: {type: string}}}}}"));
    assertThat(Rebuild.filesIn(build.generated())).containsKey("java/io/dslogins/model/Extra.java");
    assertThat(Rebuild.filesIn(build.generate(Rebuild.specWith()).generated()))
        .isEqualTo(
            Rebuild.filesIn(
                new Rebuild(folder.resolve("fresh")).generate(Rebuild.specWith()).generated()));
  }

  @Test
  void howTheSpecWasSavedMakesNoDifference(@TempDir Path folder) throws Exception {
    String spec = Files.readString(Rebuild.FROZEN);
    var plain = Rebuild.filesIn(new Rebuild(folder).generate(spec).generated());
    for (byte[] saved :
        List.of(
            ("\uFEFF" + spec).getBytes(UTF_8),
            spec.replace("\n", "\r\n").getBytes(UTF_8),
            spec.getBytes(UTF_16),
            new YAMLMapper()
                .readTree(spec)
                .toPrettyString()
                .replace("\n  ", "\n\t")
                .getBytes(UTF_8))) {
      assertThat(Rebuild.filesIn(new Rebuild(folder).generate(saved).generated())).isEqualTo(plain);
    }
  }
}
