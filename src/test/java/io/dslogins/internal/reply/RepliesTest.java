package io.dslogins.internal.reply;

import static com.github.tomakehurst.wiremock.client.WireMock.aResponse;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.github.tomakehurst.wiremock.client.ResponseDefinitionBuilder;
import io.dslogins.error.MalformedReplyException;
import io.dslogins.error.SupermetricsException;
import io.dslogins.internal.json.Json;
import io.dslogins.model.Account;
import io.dslogins.model.Login;
import io.dslogins.testing.RawServer;
import io.dslogins.testing.Stubbed;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.OffsetDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RepliesTest extends Stubbed {
  private static final Login BARE = Login.builder().loginId("dsl_1").build();

  @ParameterizedTest
  @ValueSource(
      strings = {
        LOGIN,
        "{'data':[{'login_id':'dsl_1'}]}",
        " \n" + LOGIN + "\r\n ",
        "{'error':null,'meta':null,'data':{'login_id':'dsl_1'}}",
        "{'data':{'is_shared':null,'ds_info':null,'default_scopes':null,'login_id':'dsl_1'}}",
        "{'data':{'login_id':'dsl_1','expiry_time':'','auth_time':null}}"
      })
  void anOddReplyReadsAsTheCleanOne(String body) {
    reply(body);
    assertThat(client.logins().get("dsl_1")).isEqualTo(BARE);
  }

  @ParameterizedTest
  @CsvSource({
    "2026-03-02T09:15:00Z, 2026-03-02T09:15:00Z",
    "2026-03-02T09:15:00+00:00, 2026-03-02T09:15:00Z",
    "2026-03-02T09:15:00+0000, 2026-03-02T09:15:00Z",
    "2026-03-02T09:15:00.123456+0000, 2026-03-02T09:15:00.123456Z",
    "2026-03-02T09:15:00-0530, 2026-03-02T09:15:00-05:30",
    "2026-03-02t09:15:00+02, 2026-03-02T09:15:00+02:00"
  })
  void everySpellingOfATimeIsRead(String wire, String expected) {
    reply("{'data':{'login_id':'dsl_1','auth_time':'" + wire + "'}}");
    assertThat(client.logins().get("dsl_1").getAuthTime())
        .isEqualTo(OffsetDateTime.parse(expected));
  }

  @Test
  void aNumericIdKeepsItsDigits() {
    reply("{'data':[{'account_id':123456789012345678901234567890},{'account_id':1.50}]}");
    assertThat(client.logins().accounts("dsl_1", 0, 10).getItems())
        .extracting(Account::getAccountId)
        .containsExactly("123456789012345678901234567890", "1.50");
  }

  @Test
  void anItemTakesNothingFromTheOneBeforeIt() {
    reply(
        "{'data':[{'account_id':'1','name':'ab','group':'g','x':1},{'name':'bb','account_id':'2'},{'account_id':'3'}]}");
    assertThat(client.logins().accounts("dsl_1", 0, 10).getItems())
        .containsExactly(
            Account.builder()
                .accountId("1")
                .name("ab")
                .group("g")
                .unknownProperties(Map.of("x", 1))
                .build(),
            Account.builder().accountId("2").name("bb").build(),
            Account.builder().accountId("3").build());
  }

  @Test
  void gzipAndAnyScriptArriveIntact() throws IOException {
    String name = "Zoë 東京 مرحبا 🙂";
    replies(gzipped("{\"data\":{\"login_id\":\"dsl_1\",\"username\":\"" + name + "\"}}"));
    assertThat(client.logins().get("dsl_1").getUsername()).isEqualTo(name);
    assertThat(requests().get(0).getHeader("Accept-Encoding")).contains("gzip");
  }

  @Test
  void aListLeftOutIsNullAndAnEmptyOneIsEmpty() {
    reply("{'data':{'login_id':'dsl_1','additional_scopes':[]}}");
    Login login = client.logins().get("dsl_1");
    assertThat(login.getDefaultScopes()).isNull();
    assertThat(login.getAdditionalScopes()).isEmpty();
    assertThat(login.getAdditionalScopes()).isUnmodifiable();
  }

  @Test
  void unknownPropertiesAreKeptFrozenAndWrittenBack() throws IOException {
    String login =
        "{'@type':'new','login_id':'dsl_1','error':'x','extra':{'list':[1,null]},'none':null,'cost':0.10}";
    reply("{'data':" + login + "}");
    Login read = client.logins().get("dsl_1");
    assertThat(read.getUnknownProperties())
        .containsEntry("cost", new BigDecimal("0.10"))
        .isUnmodifiable();
    assertThat((List<?>) ((Map<?, ?>) read.getUnknownProperties().get("extra")).get("list"))
        .isUnmodifiable();
    assertThat(Json.MAPPER.writeValueAsString(read.toBuilder().build()))
        .isEqualTo(login.replace('\'', '"'));
    assertThat(
            new ObjectMapper()
                .readValue(login.replace('\'', '"'), Login.class)
                .getUnknownProperties())
        .containsOnlyKeys("error", "extra", "none", "cost");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "<!doctype html><p>Sign in                          | HTML",
        "``                                                 | the body is empty",
        "\uFEFF{'data':{'login_id':'a'}}                    | not valid JSON",
        "null                                               | null",
        "OK                                                 | not valid JSON",
        "{'data':{'login_id':'dsl_1'                        | not valid JSON",
        "{'meta':{'request_id':'r7'}}                       | (request r7): data is missing",
        "{'data':null}                                      | data is missing",
        "{'data':[]}                                        | data is missing",
        "{'data':'dsl_1'}                                   | Login at /data",
        "{'data':{'login_id':'a'}}garbage                   | not valid JSON",
        "{'data':{'login_id':'a'}}{}                        | more follows",
        "{'data':[{'login_id':'a'},{'login_id':'b'}]}       | several objects",
        "{'data':{'login_id':'a'},'data':{'login_id':'b'}}  | twice at /data",
        "{'data':{'username':'u'}}                          | login_id is missing at /data",
        "{'data':{'login_id':true}}                         | String at /data/login_id",
        "{'data':{'login_id':'a','is_shared':'maybe'}}      | Boolean at /data/is_shared",
        "{'data':{'login_id':'a','default_scopes':[null]}}  | default_scopes holds a null",
        "{'data':{'login_id':'a','auth_time':'soon'}}       | at /data/auth_time",
        "{'data':{'login_id':'a','auth_time':1772442900}}   | at /data/auth_time",
        "{'data':{'login_id':'a','auth_time':'2026-03-02T09:15:00'}}  | no offset at /data/auth_time",
        "{'data':{'login_id':'a','auth_time':'2026-02-30T09:15:00Z'}} | at /data/auth_time"
      })
  void aMalformedReplyNamesTheOperationAndTheCause(String body, String cause) {
    reply(body);
    assertThatThrownBy(() -> client.logins().find("dsl_1"))
        .isInstanceOf(MalformedReplyException.class)
        .hasMessageStartingWith("getLogin")
        .hasMessageContaining(cause);
    assertThat(requests()).hasSize(1);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "{}",
        "[]",
        "{'data':null}",
        "{'data':{}}",
        "{'data':[null]}",
        "{'data':[{}]}"
      })
  void aMalformedListNeverBecomesAnEmptyOne(String body) {
    reply(body);
    assertThatThrownBy(() -> client.logins().list()).isInstanceOf(MalformedReplyException.class);
    assertThatThrownBy(() -> client.logins().accounts("dsl_1").toList())
        .isInstanceOf(MalformedReplyException.class);
  }

  @Test
  void theSizeLimitAppliesAfterDecompression() throws IOException {
    String body = "{\"data\":{\"login_id\":\"dsl_1\"}}" + " ".repeat(100_000);
    replies(gzipped(body));
    assertThat(client(b -> b.maxBodyBytes(body.length())).logins().get("dsl_1")).isEqualTo(BARE);
    assertThatThrownBy(() -> client(b -> b.maxBodyBytes(body.length() - 1)).logins().get("dsl_1"))
        .isInstanceOf(MalformedReplyException.class)
        .hasMessageContaining("maxBodyBytes");
    replies(gzipped(" ".repeat((32 << 20) + 1)));
    assertThatThrownBy(() -> client.logins().list()).hasMessageContaining("maxBodyBytes, 33554432");
  }

  @Test
  void aBodyThatIsNotTheGzipItClaimsIsMalformed() {
    replies(json(200, LOGIN).withHeader("Content-Encoding", "gzip"));
    assertThatThrownBy(() -> client.logins().get("dsl_1"))
        .isInstanceOf(MalformedReplyException.class)
        .hasMessageContaining("gzip");
  }

  @Test
  void wholeGzipAroundBrokenJsonIsMalformedNotCutShort() throws IOException {
    replies(gzipped("{\"data\":{"));
    assertThatThrownBy(() -> client.logins().get("dsl_1"))
        .isInstanceOf(MalformedReplyException.class);
    assertThat(requests()).hasSize(1);
  }

  @Test
  void nestingStopsAt200Levels() {
    reply("{'data':{'login_id':'dsl_1'},'x':" + "[".repeat(199) + "]".repeat(199) + "}");
    assertThat(client.logins().get("dsl_1")).isEqualTo(BARE);
    reply("{'data':{'login_id':'dsl_1'},'x':" + "[".repeat(200) + "]".repeat(200) + "}");
    assertThatThrownBy(() -> client.logins().get("dsl_1"))
        .isInstanceOf(MalformedReplyException.class)
        .hasMessageContaining("200 levels");
  }

  @Test
  void aDamagedReplyGivesALoginOrOneOfOurExceptionsAndNothingElse() {
    byte[] clean =
        "{'meta':{'paginate':{'total':1}},'data':[{'login_id':7,'default_scopes':['é'],'is_shared':true,'auth_time':'2026-03-02T09:15:00Z','x':{'y':[1e5]}}]}"
            .replace('\'', '"')
            .getBytes(UTF_8);
    byte[] noise = "{}[]\",:\\e9-.\0\u00ffn".getBytes(ISO_8859_1);
    Random random = new Random(2026);
    Set<String> outcomes = new TreeSet<>();
    for (int i = 0; i < 400; i++) {
      byte[] damaged =
          Arrays.copyOf(clean, i % 4 == 0 ? random.nextInt(clean.length) + 1 : clean.length);
      damaged[random.nextInt(damaged.length)] = noise[random.nextInt(noise.length)];
      replies(aResponse().withStatus(i % 5 == 0 ? 400 : 200).withBody(damaged));
      try {
        outcomes.add(client.logins().get("dsl_1").getClass().getSimpleName());
      } catch (SupermetricsException e) {
        outcomes.add(e.getClass().getSimpleName());
      }
    }
    assertThat(outcomes)
        .containsExactly("InvalidRequestException", "Login", "MalformedReplyException");
  }

  private static ResponseDefinitionBuilder gzipped(String text) throws IOException {
    return aResponse()
        .withHeader("Content-Encoding", "gzip")
        .withBody(RawServer.gzip(text.getBytes(UTF_8)));
  }

  @Test
  void aReplyThatCannotBeReadKeepsItsStatusRequestIdAndBody() {
    String page = "<html>Sign in " + KEY + "</html>";
    replies(json(200, page + " ".repeat(70_000)).withHeader("X-Request-Id", "req_9"));
    for (var each : List.of(client, client(b -> b.maxBodyBytes(1000)))) {
      var e = catchThrowableOfType(MalformedReplyException.class, () -> each.logins().get("a"));
      assertThat(e.getStatus()).isEqualTo(200);
      assertThat(e.getRequestId()).isEqualTo("req_9");
      assertThat(e.getBody())
          .startsWith("<html>Sign in [redacted]</html>")
          .hasSizeLessThanOrEqualTo(65_536);
      assertThat(e).hasMessageNotContaining("Sign in");
    }
  }
}
