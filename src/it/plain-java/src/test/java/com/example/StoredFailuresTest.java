package com.example;

import static org.assertj.core.api.Assertions.assertThat;

import io.dslogins.LoginAccounts;
import io.dslogins.error.ApiException;
import io.dslogins.error.CallTimeoutException;
import io.dslogins.error.MalformedReplyException;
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
}
