package io.dslogins.internal;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.dslogins.api.LoginsApi;
import io.dslogins.error.CallTimeoutException;
import java.net.InetAddress;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Semaphore;
import org.apache.hc.client5.http.SystemDefaultDnsResolver;
import org.junit.jupiter.api.Test;

class ResolverTest {
  @Test
  void aLookUpThatHangsCannotOutlastTheTimeout() throws Exception {
    Semaphore answer = new Semaphore(0);
    var hanging =
        new SystemDefaultDnsResolver() {
          @Override
          public InetAddress[] resolve(String host) {
            answer.acquireUninterruptibly();
            return new InetAddress[0];
          }
        };
    var settings =
        new Settings(
            "http://localhost",
            false,
            0,
            1,
            1,
            null,
            null,
            null,
            List.of(),
            List.of(),
            Ticker.SYSTEM);
    var options = new CallOptions(() -> "key", Duration.ofMillis(20), 0, Map.of());
    try (Engine engine = new Engine(settings)) {
      Call.CURRENT.set(
          new Call(engine, Operation.of(LoginsApi.class.getMethod("listLogins")), options));
      assertThatThrownBy(() -> new Resolver(hanging).resolve("slow.example.com"))
          .isInstanceOf(CallTimeoutException.class)
          .hasMessageContaining("looking up slow.example.com");
    } finally {
      Call.CURRENT.remove();
      answer.release();
    }
  }
}
