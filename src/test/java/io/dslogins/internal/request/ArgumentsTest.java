package io.dslogins.internal.request;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import com.fasterxml.jackson.databind.ObjectMapper;
import feign.QueryMap;
import feign.RequestLine;
import io.dslogins.api.LoginsApi;
import io.dslogins.api.LoginsApi.ListAccountsParams;
import io.dslogins.error.InvalidArgumentException;
import io.dslogins.model.NewLoginLink;
import io.dslogins.testing.SpecLimits;
import io.dslogins.testing.Stubbed;
import java.net.URI;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.NullSource;
import org.junit.jupiter.params.provider.ValueSource;

class ArgumentsTest extends Stubbed {
  @ParameterizedTest
  @NullSource
  @ValueSource(
      strings = {
        "",
        " ",
        ".",
        "..",
        "../logins",
        "a/accounts",
        "a?x=1",
        "a#b",
        "%2F",
        "{x}",
        "dsl_1\n",
        "é",
        "link",
        "links",
        "Links",
        "a23456789012345678901234567890123456789012345678901"
      })
  void noIdCanChangeTheRoute(String id) {
    LoginsApi api = client.api(LoginsApi.class);
    assertThatExceptionOfType(InvalidArgumentException.class)
        .isThrownBy(() -> api.getLogin(id))
        .withMessageContaining("login_id")
        .withMessageNotContaining("\n");
    assertThatExceptionOfType(InvalidArgumentException.class)
        .isThrownBy(() -> api.listAccounts(id));
    assertThatExceptionOfType(InvalidArgumentException.class)
        .isThrownBy(() -> client.logins().revoke(id));
    assertThatExceptionOfType(InvalidArgumentException.class)
        .isThrownBy(() -> client.logins().find(id));
    assertThatExceptionOfType(InvalidArgumentException.class)
        .isThrownBy(() -> client.logins().accounts(id).toList());
    assertThat(requests()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"-1, 1, offset", "1000001, 1, offset", "0, 0, limit", "0, 1001, limit"})
  void anOffsetOrLimitOutOfRangeIsNotSent(int offset, int limit, String name) {
    var params = ListAccountsParams.builder().offset(offset).limit(limit).build();
    assertThatExceptionOfType(InvalidArgumentException.class)
        .isThrownBy(() -> client.api(LoginsApi.class).listAccounts("a", params))
        .withMessageContaining(name);
    assertThatExceptionOfType(InvalidArgumentException.class)
        .isThrownBy(() -> client.logins().accounts("a", offset, limit))
        .withMessageContaining(name);
    assertThat(requests()).isEmpty();
  }

  @Test
  void valuesAtTheLimitsAreSentAndUnsetOnesAreNot() {
    reply("{'data':[]}");
    client.logins().accounts("linked-_9", 1_000_000, SpecLimits.PAGE);
    client.api(LoginsApi.class).listAccounts("a");
    assertThat(requests())
        .extracting(request -> request.getUrl())
        .containsExactly(
            "/ds/login/linked-_9/accounts?offset=1000000&limit=" + SpecLimits.PAGE,
            "/ds/login/a/accounts");
  }

  @ParameterizedTest
  @ValueSource(strings = {"required_username", "requireUsername", "owner"})
  void aRequestThatWasBoundFromJsonWithAnUnknownPropertyOpensButIsNotSent(String key)
      throws Exception {
    String json = "{\"ds_id\":\"AW\",\"" + key + "\":\"ada\"}";
    NewLoginLink link = new ObjectMapper().readValue(json, NewLoginLink.class);
    assertThat(link.getUnknownProperties()).containsEntry(key, "ada");
    assertThatExceptionOfType(InvalidArgumentException.class)
        .isThrownBy(() -> client.loginLinks().create(link))
        .withMessageContainingAll(key, "require_username");
    assertThat(requests()).isEmpty();
  }

  interface HandWritten {
    @RequestLine("GET /own")
    Map<String, Object> own(URI server, @QueryMap Filter filter);
  }

  record Filter(String colour) {}

  @Test
  void aHandWrittenInterfaceLosesNoArgumentAndCannotLeaveTheBaseUrl() {
    reply("{'a':1}");
    HandWritten api = client(b -> b.baseUrl(url() + "/v2")).api(HandWritten.class);
    assertThat(api.own(URI.create(url() + "/v2/beta"), new Filter("red"))).containsEntry("a", 1);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> api.own(URI.create(url()), new Filter("red")));
    assertThat(requests())
        .extracting(request -> request.getUrl())
        .containsExactly("/v2/beta/own?colour=red");
  }

  @Test
  void apiTakesOnlyFeignInterfaces() {
    assertThatIllegalArgumentException().isThrownBy(() -> client.api(String.class));
    assertThatIllegalArgumentException().isThrownBy(() -> client.api(Runnable.class));
  }

  @Test
  void aWrongSettingIsNotBlamedOnTheCallersArgument() {
    var keyless = client.withOptions(o -> o.tokenProvider(() -> " "));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> keyless.logins().get("a"))
        .isNotInstanceOf(InvalidArgumentException.class);
  }
}
