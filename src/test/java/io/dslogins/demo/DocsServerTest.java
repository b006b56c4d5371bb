package io.dslogins.demo;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class DocsServerTest {
  private static final Path SITE = Path.of("target/openapi/site");

  private static HttpResponse<String> get(String url, String... headers) throws Exception {
    var request = HttpRequest.newBuilder(URI.create(url));
    return HttpClient.newHttpClient()
        .send(
            (headers.length == 0 ? request : request.headers(headers)).build(),
            HttpResponse.BodyHandlers.ofString());
  }

  @Test
  void thePageNeedsOnlyItsOwnFilesAndNoOthersAreServed() throws Exception {
    try (DocsServer docs = new DocsServer(SITE, 0)) {
      var files =
          Pattern.compile("(?:src|href)=\"(?!data:)([^\"]+)\"")
              .matcher(get(docs.url()).body())
              .results()
              .map(match -> match.group(1))
              .toList();
      assertThat(files).containsExactly("swagger-ui.css", "swagger-ui-bundle.js", "spec.js");
      for (String file : files) {
        assertThat(get(docs.url() + file).body()).hasSizeGreaterThan(1000);
      }
      assertThat(get(docs.url() + "spec.js").body())
          .contains("**Permission:** `ds_logins_write`", "| `LOGIN_NOT_FOUND` | 404 |");
      assertThat(get(docs.url() + "%2e%2e/prepared.json").statusCode()).isEqualTo(404);
    }
  }

  @Test
  void onlyALocalPageMayReadTheSandboxsReplies() throws Exception {
    try (DocsServer docs = new DocsServer(SITE, 0)) {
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
