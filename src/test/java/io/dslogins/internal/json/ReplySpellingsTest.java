package io.dslogins.internal.json;

import static com.github.tomakehurst.wiremock.client.WireMock.aResponse;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import io.dslogins.LoginState;
import io.dslogins.api.LoginsApi;
import io.dslogins.error.ApiException;
import io.dslogins.error.InvalidRequestException;
import io.dslogins.error.LinkEndedException;
import io.dslogins.error.MalformedReplyException;
import io.dslogins.error.PermissionException;
import io.dslogins.internal.Apis;
import io.dslogins.model.Account;
import io.dslogins.model.DataSource;
import io.dslogins.model.Login;
import io.dslogins.model.NewLoginLink;
import io.dslogins.model.User;
import io.dslogins.testing.Stubbed;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The table "Odd replies" in docs/client.md. The bodies are in src/test/resources/replies. */
class ReplySpellingsTest extends Stubbed {
  private static final Login BARE = Login.builder().loginId("dsl_1").build();

  private List<Login> list(String name) throws IOException {
    replies(file(200, name));
    return client.logins().list();
  }

  private List<Account> walk(String name) throws IOException {
    replies(file(200, name));
    return client.logins().accounts("dsl_1").toList();
  }

  @Test
  void aNestedObjectWithoutItsIdIsKeptAndAnIdMayBeEmpty() throws IOException {
    assertThat(list("user-without-id").get(0).getAuthUserInfo())
        .isEqualTo(User.builder().userId("").email("a@example.com").build());
    assertThat(list("user-null-id").get(0).getAuthUserInfo().getUserId()).isEmpty();
    assertThat(list("ds-info-without-id").get(0).getDsInfo())
        .isEqualTo(DataSource.builder().dsId("").name("Ads").build());
    assertThat(walk("account-empty-id"))
        .extracting(Account::getAccountId)
        .containsExactly("71", "");
    reply("{'data':{'login_id':'','username':'u','ds_info':{}}}");
    Login nameless = client.logins().get("a");
    assertThat(nameless.getLoginId()).isEmpty();
    assertThatIllegalArgumentException()
        .isThrownBy(() -> client.loginLinks().renew(nameless))
        .withMessageContaining("no data source");
  }

  @ParameterizedTest
  @ValueSource(strings = {"empty-array-user", "false-for-null", "zero-date"})
  void whatStandsForNothingIsNull(String name) throws IOException {
    assertThat(list(name)).containsExactly(BARE);
  }

  @Test
  void anEmptyArrayMayStandForMetaOrItsPaginate() throws IOException {
    replies(file(201, "empty-array-meta-create"));
    assertThat(client.loginLinks().create(NewLoginLink.builder().dsId("AW").build()).getLinkId())
        .isEqualTo("lnk_1");
    replies(file(200, "empty-array-paginate"));
    assertThat(client.logins().accounts("a", 0, 10).getItems()).hasSize(1);
  }

  @Test
  void anObjectWithNumericKeysIsAList() throws IOException {
    assertThat(list("data-numeric-keys"))
        .extracting(Login::getLoginId)
        .containsExactly("dsl_1", "dsl_2");
    assertThat(list("scopes-numeric-keys").get(0).getDefaultScopes()).containsExactly("a", "b");
  }

  @Test
  void flagsNumbersAndTimesAreReadInTheirOtherSpellings() throws IOException {
    assertThat(list("bool-string-1").get(0).getShared()).isTrue();
    assertThat(walk("total-with-point")).hasSize(1);
    assertThat(walk("data-null-total-0")).isEmpty();
    assertThat(list("space-time-with-offset").get(0).getExpiryTime())
        .isEqualTo("2024-01-01T10:00Z");
    assertThat(
            LoginState.of(list("php-zero-revoked").get(0), Instant.parse("2026-01-01T00:00:00Z")))
        .isEqualTo(LoginState.EXPIRED);
  }

  @Test
  void aStatusInAnotherLetterCaseEndsTheWaitAtOnce() throws IOException {
    replies(file(200, "lowercase-status"));
    assertThatThrownBy(() -> client.loginLinks().awaitLogin("lnk_1", Duration.ofMinutes(1)))
        .isInstanceOf(LinkEndedException.class);
    assertThat(requests()).hasSize(1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"7", "-0", "1e3", "1.50", "123456789012345678901234567890"})
  void aNumberForATextKeepsItsDigits(String number) {
    reply("{'data':{'login_id':%s,'default_scopes':[%s]}}".formatted(number, number));
    Login login = client.logins().get("a");
    assertThat(login.getLoginId()).isEqualTo(number);
    assertThat(login.getDefaultScopes()).containsExactly(number);
  }

  @ParameterizedTest
  @ValueSource(strings = {"true", "false", "{}", "{'a':'b'}", "[]", "['a']"})
  void nothingElseIsTakenForAText(String value) {
    reply("{'data':{'login_id':'a','username':%s}}".formatted(value));
    assertThatThrownBy(() -> client.logins().get("a"))
        .hasMessageContaining("String at /data/username");
    reply("{'data':{'login_id':'a','default_scopes':[%s]}}".formatted(value));
    assertThatThrownBy(() -> client.logins().get("a"))
        .hasMessageContaining("String at /data/default_scopes/0");
  }

  @Test
  void aNumberForAnEnumIsKeptAsAnUnknownValue() {
    reply("{'data':{'link_id':'a','status_code':5}}");
    assertThat(client.loginLinks().get("a").getStatusCode().getValue()).isEqualTo("5");
  }

  @Test
  void aDeclaredCharsetIsUsed() throws IOException {
    byte[] latin = Files.readAllBytes(Path.of("src/test/resources/replies/latin1-misread.json"));
    replies(
        aResponse()
            .withHeader("Content-Type", "application/json; charset=ISO-8859-1")
            .withBody(latin));
    assertThat(client.logins().list().get(0).getUsername()).isEqualTo("CAFÉ®");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "{'data':[{'account_id':'a'}],'meta':{'paginate':{'total':1.5}}} | not a valid Long at /meta/paginate/total",
        "{'data':[],'meta':{'paginate':{'total':1e999999999}}}           | not a valid Long",
        "{'data':null,'meta':{'paginate':{'total':2}}}                   | data is missing",
        "{'data':false}                                                  | List at /data",
        "{'data':{'0':{'account_id':'a'},'next':{'account_id':'b'}}}     | an object, not an array"
      })
  void whatIsAmbiguousIsRefusedWithItsCause(String body, String cause) {
    reply(body);
    assertThatThrownBy(() -> client.logins().accounts("a").toList())
        .isInstanceOf(MalformedReplyException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void aTimeWithNoOffsetAndBytesInNoKnownCharsetAreRefusedByName() {
    assertThatThrownBy(() -> list("time-no-offset")).hasMessageContaining("the time has no offset");
    replies(json(200, "").withBody("{\"data\":[{\"login_id\":\"café\"}]}".getBytes(ISO_8859_1)));
    assertThatThrownBy(() -> client.logins().list()).hasMessageContaining("UTF-8");
    reply("{'data':[{'login_id':'a','is_shared':2}]}");
    assertThatThrownBy(() -> client.logins().list()).hasMessageContaining("not a valid Boolean");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "'revoked_time':null,'revoked_time':'2020-01-01T00:00:00Z' | twice at /data/0/revoked_time",
        "'x_rank':1,'x_rank':2                                     | twice at /data/0/x_rank",
        "'x':{'y':1,'y':1}                                         | twice at /data/0/x/y",
        "'x_score':1e9999999999                                    | at /data/0/x_score"
      })
  void aFaultIsFoundInNullsAndUnknownPropertiesToo(String properties, String cause) {
    reply("{'data':[{'login_id':'a'," + properties + "}]}");
    assertThatThrownBy(() -> client.logins().list())
        .isInstanceOf(MalformedReplyException.class)
        .hasMessageContaining(cause);
  }

  @ParameterizedTest
  @ValueSource(strings = {"\u00C0\u00AF", "\u00ED\u00A0\u0080", "\u00F4\u0090\u0080\u0080"})
  void bytesThatOnlyLookLikeUtf8AreRefused(String bytes) {
    String body = "{\"data\":[{\"login_id\":\"a" + bytes + "\"}]}";
    replies(json(200, "").withBody(body.getBytes(ISO_8859_1)));
    assertThatThrownBy(() -> client.logins().list()).hasMessageContaining("UTF-8");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "[{'error':{'code':'PERMISSION_ERROR'},'data':[]}]",
        "{'\\u0065rror':{'code':'PERMISSION_ERROR'},'data':[]}",
        "{'error':null,'errors':[{'code':'PERMISSION_ERROR'}],'data':[]}"
      })
  void anErrorIsFoundHoweverItIsWrapped(String body) {
    reply(body);
    assertThatThrownBy(() -> client.logins().list()).isInstanceOf(PermissionException.class);
  }

  @ParameterizedTest
  @ValueSource(strings = {"error-list-in-200", "error-true-in-200", "errors-array-in-200"})
  void anErrorInsideA200IsNoEmptyList(String name) {
    assertThatThrownBy(() -> list(name))
        .isInstanceOf(ApiException.class)
        .hasMessageContaining("Lookup failed");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"null", "false", "''", "[]", "{}", "0", "{'code':null,'message':''}", "[null]"})
  void anEmptyErrorIsNone(String value) {
    reply("{'error':" + value + ",'errors':" + value + ",'data':[{'login_id':'dsl_1'}]}");
    assertThat(client.logins().list()).containsExactly(BARE);
  }

  @Test
  void problemDetailsAndErrorListsGiveTheirCodeAndWords() throws IOException {
    replies(file(422, "errors-array-422"));
    var listed = catchThrowableOfType(InvalidRequestException.class, () -> client.logins().list());
    assertThat(listed.getCode()).isEqualTo("BAD_DS");
    assertThat(listed).hasMessageContainingAll("BAD_DS", "Unknown data source");

    replies(file(403, "problem-403"));
    assertThatThrownBy(() -> client.logins().get("a"))
        .hasMessageEndingWith("Forbidden: Your address is blocked.");

    replies(
        json(
            400,
            "{'type':'https://example.com/quota','title':'No','detail':'"
                + KEY
                + "','login_url':'hunter2'}"));
    assertThatThrownBy(() -> client.logins().get("a")).hasMessageEndingWith("No: [redacted].");
  }

  @Test
  void adviceOnA404FitsItsShapeAndTheRoute() throws IOException {
    replies(file(404, "revoke-404-not-found"));
    assertThatThrownBy(() -> client.logins().revoke("a"))
        .hasMessageContaining("Check the ID and the base URL");
    assertThatThrownBy(() -> client.logins().list()).hasMessageContaining("base URL");
    replies(aResponse().withStatus(404).withBody("<h1>Not here</h1>"));
    assertThatThrownBy(() -> client.logins().revoke("a"))
        .hasMessageContainingAll(Apis.baseUrls().toArray(String[]::new));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{'error':'FORBIDDEN','message':'Your trial has ended'}",
        "{'error':'NEW_REASON'}",
        "<h1>Blocked by the firewall</h1>"
      })
  void a403WithAnotherReasonBlamesNoPermission(String body) {
    replies(json(403, body));
    assertThatThrownBy(() -> client.logins().list()).hasMessageNotContaining("ds_logins_read");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"1e3", "12345678e5", "0.0000001", "-0", "1.50", "123456789012345678901234"})
  void aNumberAsAnIdKeepsItsTextWhetherOrNotTheReplyIsOdd(String id) {
    for (String meta : List.of("{}", "[]")) {
      reply("{'meta':" + meta + ",'data':[{'login_id':" + id + ",'default_scopes':[" + id + "]}]}");
      assertThat(client.api(LoginsApi.class).listLogins().getData())
          .containsExactly(Login.builder().loginId(id).defaultScopes(List.of(id)).build());
    }
  }
}
