package io.dslogins;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.dslogins.internal.call.Ticker;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;

/** What keeps a client alive, and what it leaves behind. */
class LifetimeTest {
  @Test
  void anErrorInsideHttpClientSpoilsNoLaterCall() throws Exception {
    var error = new OutOfMemoryError("test");
    AtomicBoolean isArmed = new AtomicBoolean(true);
    // HttpClient reads our clock as it puts back the connection of a reply with no body.
    Ticker failing =
        new Ticker() {
          @Override
          public long nanoTime() {
            boolean isInside =
                Arrays.toString(new Throwable().getStackTrace()).contains("MainClientExec");
            if (isInside && isArmed.getAndSet(false)) {
              throw error;
            }
            return 0;
          }
        };
    RawServer.Script script =
        peer -> {
          for (int i = 0; i < 2; i++) {
            peer.read();
            peer.write("HTTP/1.1 204 X\r\n\r\n");
          }
        };
    try (var server = new RawServer(script);
        var client = server.client().ticker(failing).build()) {
      assertThatThrownBy(() -> client.logins().revoke("a")).isSameAs(error);
      assertThat(client.logins().revoke("a")).isTrue();
    }
  }
}
