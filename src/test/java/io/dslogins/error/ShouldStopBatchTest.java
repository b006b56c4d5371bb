package io.dslogins.error;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ShouldStopBatchTest {
  @ParameterizedTest
  @CsvSource({
    "401, , true",
    "429, , true",
    "403, API_KEY_DISABLED, true",
    "403, ACCESS_DENIED_IP, true",
    "403, ACCESS_DENIED_PERMISSIONS, true",
    "403, LICENSE_EXPIRED, true",
    "403, LICENSE_QUERIES_SUSPENDED, true",
    "403, LINK_LIMIT_EXCEEDED, true",
    "200, LICENSE_EXPIRED, true",
    "200, ACCESS_TOKEN_INVALID, true",
    "403, FORBIDDEN, false",
    "403, , false",
    "404, LOGIN_NOT_FOUND, false",
    "503, SERVICE_UNAVAILABLE, false"
  })
  void aReplyStopsABatchIfItIsAboutTheKeyOrTheTeam(int status, String code, boolean stops) {
    assertThat(ApiException.builder(status, "").code(code).build().shouldStopBatch())
        .isEqualTo(stops);
  }

  @Test
  void withoutAReplyOnlyAnInterruptOrAFullQueueStopsABatch() {
    assertThat(new CallInterruptedException("", null, false).shouldStopBatch()).isTrue();
    assertThat(new CallTimeoutException("", null, false, true).shouldStopBatch()).isTrue();
    assertThat(new CallTimeoutException("", null, false).shouldStopBatch()).isFalse();
    assertThat(new TransportException("", null, false).shouldStopBatch()).isFalse();
    assertThat(new MalformedReplyException("", null, false).shouldStopBatch()).isFalse();
  }
}
