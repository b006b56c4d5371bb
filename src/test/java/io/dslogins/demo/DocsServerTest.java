package io.dslogins.demo;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.io.FileUtils;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DocsServerTest {
  private Path site;

  private static HttpResponse<String> get(String url, String... headers) throws Exception {
    var request = HttpRequest.newBuilder(URI.create(url));
    return HttpClient.newHttpClient()
        .send(
            (headers.length == 0 ? request : request.headers(headers)).build(),
            HttpResponse.BodyHandlers.ofString());
  }

  @BeforeEach
  void copyTheSite(@TempDir Path folder) throws IOException {
    site = folder.resolve("site");
    Files.writeString(folder.resolve("outside.js"), "secret");
    FileUtils.copyDirectory(new File("target/openapi/site"), site.toFile(), File::isFile);
  }

  @Test
  void thePageNeedsOnlyItsOwnFilesAndNoOthersAreServed() throws Exception {
    try (DocsServer docs = new DocsServer(site, 0)) {
      var files =
          Pattern.compile("(?:src|href)=\"(?!data:)([^\"]+)\"")
              .matcher(get(docs.url()).body())
              .results()
              .map(match -> match.group(1))
              .toList();
      assertThat(files)
          .containsExactly(
              "site.css", "openapi.json", "storage.js", "scalar.js", "spec.js", "site.js");
      for (String file : files) {
        assertThat(get(docs.url() + file).body()).hasSizeGreaterThan(300);
      }
      for (String path : List.of("%2e%2e/outside.js", "/" + site.resolveSibling("outside.js"))) {
        assertThat(get(docs.url() + path.replace('\\', '/')).statusCode()).isEqualTo(404);
      }
    }
  }

  @Test
  void onlyTheApiDocsThatWereBuiltAreLinked() throws Exception {
    Files.writeString(Files.createDirectory(site.resolve("kdoc")).resolve("index.html"), "KDoc");
    try (DocsServer docs = new DocsServer(site, 0)) {
      assertThat(site.resolve("spec.js")).content().endsWith("= {KDoc: 'kdoc/index.html'};\n");
      assertThat(get(docs.url() + "kdoc/index.html").body()).isEqualTo("KDoc");
    }
  }

  @Test
  void onlyALocalPageMayReadTheSandboxsReplies() throws Exception {
    try (DocsServer docs = new DocsServer(site, 0)) {
      Matcher sandbox =
          Pattern.compile("url: '(.+)', key: '(.+)'").matcher(get(docs.url() + "spec.js").body());
      assertThat(sandbox.find()).isTrue();
      String origin = docs.url().replaceFirst("/$", "");
      var reply =
          get(
              sandbox.group(1) + "/ds/logins",
              "Authorization",
              "Bearer " + sandbox.group(2),
              "Origin",
              origin);
      assertThat(reply.body()).contains("dsl_1");
      assertThat(reply.headers().firstValue("Access-Control-Allow-Origin")).hasValue(origin);
      assertThat(
              get(sandbox.group(1), "Origin", "http://localhost.example.com")
                  .headers()
                  .firstValue("Access-Control-Allow-Origin"))
          .isEmpty();
    }
  }
}
