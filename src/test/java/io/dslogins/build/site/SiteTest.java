package io.dslogins.build.site;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.dslogins.testing.Folders;
import io.dslogins.testing.Rebuild;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the site's page is given. src/browser tests the page itself. */
class SiteTest {
  private static final String PASTED =
      """
      tags: [{name: Pasted, description: <b>tag</b>}]
      paths:
        /pasted/{id}:
          get:
            operationId: getPasted
            description: '<b>bold</b>, `<code>` and \\`<b>`'
            x-codeSamples: [{lang: Python, source: pass}]
            parameters:
              - {name: id, in: path, required: true, schema: {type: string}, example: "$(a b)"}
              - {name: X-Note, in: header, schema: {type: string}, example: "it's"}
            responses:
              default: {description: <b>reply</b>}
              "200":
                content:
                  application/json:
                    schema:
                      properties:
                        value: {type: string, description: <b>property</b>}
                        kind: {type: string, enum: [A], x-enum-descriptions: [<b>constant</b>]}
                        size: {type: string, enum: [S], x-enumDescriptions: {S: <b>small</b>}}
                    example: {description: <i>data</i>}
          delete:
            x-docs-only: true
            parameters: [{name: id, in: path, required: true, schema: {type: string}}]
            responses: {"204": {description: Gone.}}
      """;

  private static JsonNode shown;
  private static String reference;
  private static Path site;

  @BeforeAll
  static void generate(@TempDir Path folder) throws IOException {
    Rebuild build = new Rebuild(folder).generate(Rebuild.specWith(PASTED));
    site = folder.resolve("work/site");
    String script = Files.readString(folder.resolve("work/site/spec.js"));
    shown = new ObjectMapper().readTree(script.replace("window.spec =", ""));
    reference = Files.readString(build.generated().resolve("reference.md"));
  }

  private static JsonNode pasted(String verb) {
    return shown.path("paths").path("/pasted/{id}").path(verb);
  }

  @Test
  void eachOperationWithCodeHasItsPermissionAndTheThreeSamplesOfTheReference() {
    assertThat(shown.path("paths").findParents("operationId"))
        .hasSizeGreaterThan(9)
        .allSatisfy(
            operation -> {
              JsonNode samples = operation.path("x-codeSamples");
              assertThat(operation.path("description").asText()).contains("**Permission:**");
              assertThat(samples.findValuesAsText("label"))
                  .containsExactly("Java", "Kotlin", "curl");
              assertThat(reference).contains(samples.findValuesAsText("source"));
            });
  }

  @Test
  void aPastedOperationGetsGeneratedSamplesAndOneWithoutCodeOnlyCurl() {
    assertThat(pasted("get").at("/x-codeSamples/0/source").asText()).contains(".getPasted(");
    assertThat(pasted("delete").findValuesAsText("source"))
        .singleElement()
        .asString()
        .contains("curl -X DELETE", "/pasted/ID");
  }

  @Test
  void anExampleStaysTextInACurlCommand() {
    assertThat(pasted("get").at("/x-codeSamples/2/source").asText())
        .contains("\"$BASE_URL/pasted/%24%28a%20b%29\"", "-H 'X-Note: it'\\''s'");
  }

  @Test
  void htmlInProseStaysTextAndDataStaysAsItIs() {
    assertThat(shown.toString())
        .doesNotContain("<b>")
        .contains("&lt;b>tag", "&lt;b>reply", "&lt;b>property", "`<code>`", "<i>data</i>")
        .contains("&lt;b>constant", "&lt;b>small");
  }

  @Test
  void eachErrorIsAHeadingWithTheFactsOfTheReference() {
    assertThat(shown.at("/info/description").asText())
        .contains(
            "### TOO_MANY_REQUESTS\n\nA code. Status 429, `RateLimitException`. A read is retried: yes.");
    assertThat(reference).contains("| `TOO_MANY_REQUESTS` | 429 | `RateLimitException` | yes |");
  }

  @Test
  void theIntroductionHasThePomsCoordinates() {
    assertThat(shown.at("/info/description").asText())
        .contains(
            "<groupId>com.acme</groupId>",
            "<version>7.1</version>",
            "\"com.acme:supermetrics-logins-client:7.1\"")
        .doesNotContain("GROUP", "VERSION");
  }

  @Test
  void everyGuideIsOnTheSiteWithItsTablesAndItsLinks() throws IOException {
    Map<String, String> pages = new TreeMap<>();
    for (Path file : Folders.contents(site)) {
      if (file.toString().endsWith(".html")) {
        pages.put(file.toString(), Files.readString(site.resolve(file)));
      }
    }
    assertThat(pages).containsKeys("README.html", "troubleshooting.html", "recipes.html");
    assertThat(pages.get("client.html")).contains("<table>", "href=\"recipes.html#sync\"");
    pages.forEach(
        (name, html) ->
            Pattern.compile("href=\"(?!https?:|data:)([^\"#]*)#?([^\"]*)\"")
                .matcher(html)
                .results()
                .forEach(
                    link -> {
                      String target = link.group(1).isEmpty() ? name : link.group(1);
                      assertThat(site.resolve(target)).as("%s in %s", link.group(), name).exists();
                      assertThat(
                              link.group(2).isEmpty()
                                  || pages.get(target).contains(" id=\"" + link.group(2) + "\""))
                          .as("%s in %s", link.group(), name)
                          .isTrue();
                    }));
  }
}
