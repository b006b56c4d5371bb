package com.example;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mockito.Mockito.when;

import io.dslogins.Logins;
import io.dslogins.SupermetricsClient;
import io.dslogins.api.LoginsApi;
import io.dslogins.kotlin.SuspendingLogins;
import io.dslogins.model.Account;
import io.dslogins.model.Revocation;
import io.dslogins.model.RevocationResponse;
import io.dslogins.paging.Pager;
import io.dslogins.sandbox.AutoConfigureSandbox;
import io.dslogins.sandbox.RecordedRequest;
import io.dslogins.sandbox.Sandbox;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.test.context.bean.override.mockito.MockitoBean;

@SpringBootTest
@AutoConfigureSandbox
class MockedApiTest {
  @MockitoBean LoginsApi api;
  @Autowired Logins logins;
  @Autowired Sandbox sandbox;

  @Test
  void aMockStopsTheCallsOfTheBeansButNotThoseOfTheClient(
      @Autowired SupermetricsClient client, @Autowired SuspendingLogins suspending)
      throws Exception {
    Account shop = Account.builder().accountId("42").build();
    when(api.listAccountsPager("dsl_1")).thenReturn(Pager.fromList(List.of(shop)));
    assertThat(logins.accounts("dsl_1")).containsExactly(shop);

    when(api.revokeLogin("dsl_1"))
        .thenReturn(
            RevocationResponse.builder().data(Revocation.builder().result(true).build()).build());
    assertThat(logins.revoke("dsl_1")).isTrue();
    Boolean revoked =
        kotlinx.coroutines.BuildersKt.runBlocking(
            kotlin.coroutines.EmptyCoroutineContext.INSTANCE,
            (scope, next) -> suspending.revoke("dsl_1", next));
    assertThat(revoked).isTrue();
    assertThat(sandbox.requests()).isEmpty();

    client.logins().revoke("dsl_1");
    assertThat(sandbox.requests()).map(RecordedRequest::getMethod).containsExactly("DELETE");
  }
}
