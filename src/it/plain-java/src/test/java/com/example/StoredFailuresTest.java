package com.example;

import static org.assertj.core.api.Assertions.assertThat;

import io.dslogins.LoginAccounts;
import io.dslogins.error.ApiException;
import io.dslogins.error.CallTimeoutException;
import io.dslogins.error.LinkEndedException;
import io.dslogins.error.MalformedReplyException;
import io.dslogins.error.SupermetricsException;
import io.dslogins.model.LoginLinkStatus;
import java.io.ObjectInputStream;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** This needs the packaged jar, as a stored failure names a class of the relocated HttpClient. */
class StoredFailuresTest {
  @Test
  void theLoginAccountsThatRelease050SerializedOpenWhole() throws Exception {
    List<LoginAccounts> stored = new ArrayList<>();
    try (var in =
        new ObjectInputStream(getClass().getResourceAsStream("/login-accounts-0.5.0.ser"))) {
      for (int i = 0; i < 5; i++) {
        stored.add((LoginAccounts) in.readObject());
      }
    }
    assertThat(stored.get(0).getAccounts()).hasSize(12);
    assertThat(((ApiException) stored.get(1).getFailure()).getCode()).isEqualTo("FORBIDDEN");
    assertThat(stored.get(2).getFailure().getCause().getClass().getName())
        .startsWith("io.dslogins.internal.hc.");
    assertThat(stored.get(3).getFailure())
        .isInstanceOf(CallTimeoutException.class)
        .hasMessageContaining("ran out");
    assertThat(((MalformedReplyException) stored.get(4).getFailure()).getStatus()).isNull();
    assertThat(stored.subList(1, 5)).noneMatch(each -> each.getFailure().shouldStopBatch());
  }

  @Test
  void eachKindOfFailureThatRelease060SerializedOpensWithItsFacts() throws Exception {
    List<SupermetricsException> failures;
    try (var in = new ObjectInputStream(getClass().getResourceAsStream("/failures-0.6.0.ser"))) {
      failures =
          ((List<?>) in.readObject())
              .stream().map(it -> ((LoginAccounts) it).getFailure()).toList();
    }
    assertThat(failures)
        .map(e -> e.getClass().getSimpleName() + " " + e.isRetryable() + " " + e.shouldStopBatch())
        .containsExactly(
            "InvalidRequestException false false",
            "AuthenticationException false true",
            "PermissionException false true",
            "NotFoundException false false",
            "ApiException false false",
            "ServerException true false",
            "TransportException true false",
            "TransportException true false",
            "MalformedReplyException false false",
            "PageSequenceException false false",
            "CallTimeoutException true false",
            "RateLimitException true true",
            "CallTimeoutException true true",
            "CallTimeoutException true true",
            "TransportException false false",
            "CallInterruptedException false true",
            "LinkEndedException false false");
    assertThat(failures.get(6).getCause().getClass().getName())
        .endsWith("ConnectionClosedException");
    assertThat(((MalformedReplyException) failures.get(8)).getBody()).isEqualTo("<html>");
    assertThat(failures.get(9)).hasMessageContaining("from 12 to 9");
    assertThat(((ApiException) failures.get(11)).getRetryAfter()).hasSeconds(7);
    assertThat(failures.get(15).isOutcomeUnknown()).isTrue();
    assertThat(((LinkEndedException) failures.get(16)).getStatus())
        .isSameAs(LoginLinkStatus.EXPIRED);
  }
}
