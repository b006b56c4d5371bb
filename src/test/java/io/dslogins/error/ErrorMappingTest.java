package io.dslogins.error;

import static com.github.tomakehurst.wiremock.client.WireMock.aResponse;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import io.dslogins.model.ErrorCodes;
import io.dslogins.testing.RawServer;
import io.dslogins.testing.Stubbed;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ErrorMappingTest extends Stubbed {
  private ApiException failure() {
    return catchThrowableOfType(ApiException.class, () -> client.logins().get("dsl_1"));
  }

  @ParameterizedTest
  @CsvSource({
    "400, BAD_REQUEST, InvalidRequestException",
    "422, UNPROCESSABLE_ENTITY, InvalidRequestException",
    "401, API_KEY_INVALID, AuthenticationException",
    "403, LICENSE_EXPIRED, PermissionException",
    "404, LOGIN_NOT_FOUND, NotFoundException",
    "429, TOO_MANY_REQUESTS, RateLimitException",
    "503, SERVICE_UNAVAILABLE, ServerException",
    "409, NEW_CODE, ApiException"
  })
  void bothShapesMapAlikeUnderAnErrorStatusOrA200(int status, String code, String type) {
    String nested =
        "{'meta':{'request_id':'body'},'error':{'code':'"
            + code
            + "','message':'m','description':'d'}}";
    String flat = "{'error':'" + code + "','message':'m'}";
    for (int sent : List.of(status, 200)) {
      for (String body : List.of(nested, flat)) {
        replies(json(sent, body).withHeader("X-Request-Id", "header"));
        ApiException e = failure();
        assertThat(e.getClass().getSimpleName()).isEqualTo(type);
        assertThat(e.getStatus()).isEqualTo(sent);
        assertThat(e.getCode()).isEqualTo(code);
        assertThat(e.getDescription()).isEqualTo(body.equals(nested) ? "d" : "m");
        assertThat(e.getRequestId()).isEqualTo(body.equals(nested) ? "body" : "header");
        assertThat(e.getHeaders().get("x-request-id")).containsExactly("header");
        assertThat(e.getMessage()).contains("getLogin", "HTTP " + sent, code, e.getRequestId());
      }
    }
  }

  @Test
  void anErrorBesideGoodDataIsStillAnError() {
    reply("{'data':{'login_id':'dsl_1'},'error':{'code':'LOGIN_SEARCH_FAILED'}}");
    assertThat(failure()).isInstanceOf(ServerException.class);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "<html><style>p{}</style><h1>Bad</h1> <p>gateway</p></html> | Bad gateway",
        "upstream timed out | upstream timed out",
        "[1] | [1]",
        "[{\"code\":\"X\"}] | [{\"code\":\"X\"}]",
        "'' |"
      })
  void aBodyInNeitherShapeStillMapsByStatus(String body, String description) {
    replies(aResponse().withStatus(502).withBody(body));
    ApiException e = failure();
    assertThat(e).isInstanceOf(ServerException.class);
    assertThat(e.getCode()).isNull();
    assertThat(e.getDescription()).isEqualTo(description);
    assertThat(e.getBody()).isEqualTo(body);
  }

  @ParameterizedTest
  @ValueSource(strings = {"ISO-2022-CN", "x-JISAutoDetect"})
  void anErrorInACharsetThatJavaCanOnlyDecodeStillMapsByStatus(String charset) throws IOException {
    RawServer.Script script =
        peer -> {
          peer.read();
          String type = "Content-Type: text/html; charset=" + charset + "\r\n";
          peer.gzipped(503, type, ("down for " + KEY).getBytes(UTF_8));
        };
    try (var raw = new RawServer(script);
        var odd = raw.client().build()) {
      assertThatThrownBy(() -> odd.logins().revoke("a"))
          .isInstanceOf(ServerException.class)
          .hasMessageContaining("down for [redacted]");
    }
  }

  @Test
  void aKeyThatIsEchoedWithEscapesLeavesTheBodyJson() {
    replies(
        json(
            401,
            "{'error':{'code':'API_KEY_INVALID','message':'\\u0022c2VjcmV0\\u003d\\u003d\\n'}}"));
    client = client(b -> b.apiKey("c2VjcmV0=="));
    ApiException e = failure();
    assertThat(e.getCode()).isEqualTo("API_KEY_INVALID");
    assertThat(e.getBody()).contains("\\u0022[redacted]\\n");
  }

  @Test
  void theMessageIsOneShortLineWhateverTheServerSends() {
    replies(
        json(
            400,
            "{'error':{'code':'A\\nB','message':'x\\r\\nINFO forged\\u001b[2J\\u2028"
                + "y".repeat(5000)
                + "'}}"));
    assertThat(failure().getMessage())
        .doesNotContainPattern("[\\p{Cc}\\u2028]")
        .hasSizeLessThan(500);
  }

  @Test
  void only64KibOfAnErrorBodyIsKeptAndItsStatusStands() {
    replies(json(400, "{'error':{'code':'BAD_REQUEST','message':'" + "x".repeat(1 << 20) + "'}}"));
    ApiException e = failure();
    assertThat(e).isInstanceOf(InvalidRequestException.class).hasMessageNotContaining("xxx");
    assertThat(e.getBody()).contains("BAD_REQUEST");
    assertThat(e.getBody()).hasSizeBetween(60_000, 65_536);
  }

  @Test
  void aMissingPermissionIsNamedForItsOperation() {
    replies(json(403, "{'error':'ACCESS_DENIED_PERMISSIONS'}"));
    assertThatThrownBy(() -> client.logins().list()).hasMessageContaining("ds_logins_read");
    assertThatThrownBy(() -> client.logins().revoke("a")).hasMessageContaining("ds_logins_write");
    assertThatThrownBy(() -> client.logins().accounts("a").toList())
        .hasMessageContaining("ds_accounts_read");
  }

  @Test
  void aRefusalForAnotherReasonBlamesNoPermission() {
    replies(json(403, "{'error':'ACCESS_DENIED_IP'}"));
    assertThat(failure()).hasMessageNotContaining("ds_logins_read");
    for (String words : List.of("Адрес заблокирован", "地址已被封锁")) {
      replies(json(403, "{'message':'" + words + "'}"));
      assertThat(failure()).hasMessageEndingWith(words + ".");
    }
  }

  @Test
  void findIsEmptyWhenTheApiSaysTheLoginDoesNotExist() {
    replies(json(404, "{'error':'LOGIN_NOT_FOUND'}"));
    assertThat(client.logins().find("dsl_1")).isEmpty();
    replies(json(404, "{'error':'LOGIN_NOT_FOUND','message':'a','message':'a'}"));
    assertThat(client.logins().find("dsl_1")).as("with a doubled key").isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"<h1>404</h1>", "", "{'error':'NOT_FOUND'}", "{'status':404,'error':'Not Found'}"})
  void findThrowsForAnyOther404(String body) {
    replies(json(404, body));
    assertThatThrownBy(() -> client.logins().find("dsl_1"))
        .isInstanceOf(NotFoundException.class)
        .hasMessageContaining(body.contains("NOT_FOUND") ? "Check the ID" : "base URL");
  }

  @Test
  void aRedirectIsNamedAndNotFollowed() {
    replies(aResponse().withStatus(302).withHeader("Location", url() + "/elsewhere"));
    assertThat(failure()).hasMessageContaining(url() + "/elsewhere");
    assertThat(requests()).hasSize(1);
  }

  @Test
  void theReferencesTableOfErrorsIsWhatTheClientDoes() throws IOException {
    var rows =
        Pattern.compile("(?m)^\\| `(\\w+)` \\| (\\d+) \\| `(\\w+)` \\| (yes|no) ")
            .matcher(Files.readString(Path.of("generated/reference.md")))
            .results()
            .toList();
    assertThat(rows).hasSameSizeAs(ErrorCodes.class.getFields());
    for (MatchResult row : rows) {
      replies(json(Integer.parseInt(row.group(2)), "{'error':'" + row.group(1) + "'}"));
      assertThat(failure().getClass().getSimpleName()).isEqualTo(row.group(3));
      assertThat(requests()).as(row.group()).hasSize(row.group(4).equals("yes") ? 3 : 1);
    }
  }
}
