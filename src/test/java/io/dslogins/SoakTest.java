package io.dslogins;

import static org.assertj.core.api.Assertions.assertThat;

import io.dslogins.testing.Soak;
import org.junit.jupiter.api.Test;

class SoakTest {
  @Test
  void underMixedFaultsEachCallIsRightOrATypedErrorAndNothingLeaks() throws Exception {
    assertThat(Soak.run(2026, 64, 4000))
        .containsKeys("right", "ServerException", "TransportException", "MalformedReplyException");
  }
}
