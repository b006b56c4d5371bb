package io.dslogins.internal.call;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import feign.Request;
import io.dslogins.api.LoginsApi;
import io.dslogins.error.CallTimeoutException;
import io.dslogins.internal.http.HttpSettings;
import io.dslogins.internal.http.Transport;
import io.dslogins.internal.request.Operation;
import java.lang.reflect.Method;
import java.net.InetAddress;
import java.net.Proxy;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Semaphore;
import org.apache.hc.client5.http.SystemDefaultDnsResolver;
import org.junit.jupiter.api.Test;

class SlowLookUpTest {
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
    String url = "https://slow.example.com";
    Method method = LoginsApi.class.getMethod("listLogins");
    Operation operation = new Operation(method);
    Request request =
        Request.create(Request.HttpMethod.GET, url + "/ds/logins", Map.of(), null, UTF_8, null);
    try (var transport =
        new Transport(new HttpSettings(1, Proxy.NO_PROXY, null, null, System::nanoTime), hanging)) {
      var path =
          new CallPath(
              url,
              false,
              1,
              transport,
              new Turns(0, 1, Ticker.SYSTEM),
              new Listeners(List.of()),
              Ticker.SYSTEM,
              new CountDownLatch(1));
      var options = new CallOptions("key", null, Duration.ofSeconds(1), 0, Map.of(), null);
      Call call = new Call(path, options, operation);
      assertThatThrownBy(
              () ->
                  call.run(
                      args -> Exchange.execute(request, (Request.Options) args[0]), new Object[0]))
          .isInstanceOf(CallTimeoutException.class)
          .hasMessageContaining("looking up slow.example.com");
    } finally {
      answer.release();
    }
  }
}
