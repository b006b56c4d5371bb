package io.dslogins;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.dslogins.error.NotFoundException;
import io.dslogins.error.TransportException;
import io.dslogins.model.Account;
import io.dslogins.model.Login;
import io.dslogins.testing.Stubbed;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.lang3.SerializationUtils;
import org.junit.jupiter.api.Test;

class LoginAccountsTest extends Stubbed {
  private static final Login LOGIN_1 = Login.builder().loginId("dsl_1").build();
  private static final Account SHOP = Account.builder().accountId("7").build();

  private LoginAccounts fetched() {
    return client.accountsOf(List.of(LOGIN_1)).findFirst().orElseThrow();
  }

  private LoginAccounts notFound() {
    replies(json(404, "{'meta':{'request_id':'req_1'},'error':{'code':'LOGIN_NOT_FOUND'}}"));
    return fetched();
  }

  @Test
  void aResultIsWrittenWholeAndAFailedOneNeverLooksEmpty() throws Exception {
    LoginAccounts failed = notFound();
    var mapper = new ObjectMapper().setDefaultPropertyInclusion(JsonInclude.Include.NON_EMPTY);
    String expected =
        """
        [{"login":{"login_id":"dsl_1"},"accounts":[],"failure":null},\
        {"login":{"login_id":"dsl_1"},"accounts":null,"failure":\
        {"message":"%s","status":404,"code":"LOGIN_NOT_FOUND","request_id":"req_1"}}]""";
    assertThat(mapper.writeValueAsString(List.of(LoginAccounts.of(LOGIN_1, List.of()), failed)))
        .isEqualTo(expected.formatted(failed.getFailure().getMessage()));
  }

  @Test
  void aMalformedReplyIsWrittenWithItsStatusAndRequestId() throws Exception {
    replies(json(200, "{'meta':{'request_id':'req_2'},'data':false}"));
    assertThat(new ObjectMapper().writeValueAsString(fetched()))
        .endsWith("\"status\":200,\"code\":null,\"request_id\":\"req_2\"}}");
  }

  @Test
  void resultsAreEqualByContent() {
    LoginAccounts one = LoginAccounts.of(LOGIN_1, List.of(SHOP));
    LoginAccounts same = LoginAccounts.of(LOGIN_1, new ArrayList<>(List.of(SHOP)));
    LoginAccounts empty = LoginAccounts.of(LOGIN_1, List.of());
    assertThat(one).isEqualTo(same).hasSameHashCodeAs(same).isNotEqualTo(empty);
    assertThat(notFound()).isEqualTo(notFound()).isNotEqualTo(empty);
  }

  @Test
  void aResultSurvivesSerializationWithItsFailure() {
    replies(json(200, "").withFault(com.github.tomakehurst.wiremock.http.Fault.EMPTY_RESPONSE));
    List<LoginAccounts> results =
        List.of(fetched(), notFound(), LoginAccounts.of(LOGIN_1, List.of(SHOP)));
    List<LoginAccounts> read = results.stream().map(SerializationUtils::roundtrip).toList();
    assertThat(read).isEqualTo(results);
    assertThatThrownBy(read.get(0)::getAccounts).isInstanceOf(TransportException.class);
    assertThatThrownBy(read.get(1)::getAccounts).isInstanceOf(NotFoundException.class);
  }
}
