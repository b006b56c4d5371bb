package io.dslogins.internal.http;

import static org.assertj.core.api.Assertions.assertThat;

import io.dslogins.testing.Eventually;
import java.net.Proxy;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.ReentrantLock;
import org.apache.commons.lang3.reflect.FieldUtils;
import org.apache.hc.client5.http.HttpRoute;
import org.apache.hc.core5.http.HttpHost;
import org.apache.hc.core5.io.CloseMode;
import org.apache.hc.core5.util.TimeValue;
import org.apache.hc.core5.util.Timeout;
import org.junit.jupiter.api.Test;

class ConnectionPoolTest {
  @Test
  void aConnectionMayComeBackWhileThePoolShutsDown() throws Exception {
    var pool =
        new ConnectionPool(new HttpSettings(100, Proxy.NO_PROXY, null, null, Duration.ZERO, null));
    var route = new HttpRoute(new HttpHost("127.0.0.1", 1));
    var endpoint = pool.lease("id", route, null).get(Timeout.ofMinutes(1));
    // No call can time this race, so the test holds HttpClient's own lock.
    var lock =
        (ReentrantLock)
            FieldUtils.readField(FieldUtils.readField(pool, "pool", true), "lock", true);
    CompletableFuture<Void> release;
    lock.lock();
    try {
      release =
          CompletableFuture.runAsync(
              () -> pool.release(endpoint, null, TimeValue.ZERO_MILLISECONDS));
      Eventually.until("the release waits for the lock", lock::hasQueuedThreads);
      pool.shutDown();
    } finally {
      lock.unlock();
    }
    assertThat(release).succeedsWithin(Duration.ofMinutes(1));
  }

  @Test
  void thePoolOutlastsTheCloseThatHttpClientCallsAfterAnError() {
    var pool =
        new ConnectionPool(new HttpSettings(100, Proxy.NO_PROXY, null, null, Duration.ZERO, null));
    pool.close(CloseMode.IMMEDIATE);
    assertThat(pool.isClosed()).isFalse();
    pool.shutDown();
    assertThat(pool.isClosed()).isTrue();
  }
}
