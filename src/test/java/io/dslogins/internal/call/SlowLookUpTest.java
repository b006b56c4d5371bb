package io.dslogins.internal.call;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import feign.Request;
import io.dslogins.api.LoginsApi;
import io.dslogins.error.CallTimeoutException;
import io.dslogins.internal.http.HttpSettings;
import io.dslogins.internal.http.Transport;
import io.dslogins.internal.reply.Redactor;
import io.dslogins.internal.request.Operation;
import io.dslogins.internal.task.Lifetime;
import io.dslogins.testing.RawServer;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Proxy;
import java.net.ServerSocket;
import java.net.Socket;
import java.time.Clock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicLong;
import org.apache.hc.client5.http.SystemDefaultDnsResolver;
import org.apache.hc.core5.io.Closer;
import org.junit.jupiter.api.Test;

class SlowLookUpTest {
  private static final Duration SECOND = Duration.ofSeconds(1);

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
    try {
      assertThatThrownBy(() -> revoke("https://slow.example.com", hanging, Ticker.SYSTEM, SECOND))
          .isInstanceOf(CallTimeoutException.class)
          .hasMessageContaining("looking up slow.example.com");
    } finally {
      answer.release();
    }
  }

  @Test
  void aWriteThatTimedOutWhileItsHostWasLookedUpIsNeverSent() throws Exception {
    Semaphore answer = new Semaphore(0);
    CompletableFuture<Thread> lookingUp = new CompletableFuture<>();
    var late =
        new SystemDefaultDnsResolver() {
          @Override
          public InetAddress[] resolve(String host) {
            lookingUp.complete(Thread.currentThread());
            answer.acquireUninterruptibly();
            return new InetAddress[] {InetAddress.getLoopbackAddress()};
          }
        };
    try (var server = new RawServer(RawServer.Peer::read)) {
      String url = "http://localhost:" + server.port();
      var e =
          catchThrowableOfType(
              CallTimeoutException.class, () -> revoke(url, late, Ticker.SYSTEM, SECOND));
      assertThat(e.isOutcomeUnknown()).isFalse();
      answer.release();
      lookingUp.get().join();
      assertThat(server.accepted).hasValue(0);
    }
  }

  @Test
  void aWriteThatMetNoQueueIsSentHoweverLongConnectingTook() throws Throwable {
    AtomicLong now = new AtomicLong();
    Ticker ticker =
        new Ticker() {
          @Override
          public long nanoTime() {
            return now.get();
          }
        };
    var slow =
        new SystemDefaultDnsResolver() {
          @Override
          public InetAddress[] resolve(String host) {
            now.addAndGet(Duration.ofMillis(950).toNanos());
            return new InetAddress[] {InetAddress.getLoopbackAddress()};
          }
        };
    RawServer.Script script =
        peer -> {
          peer.read();
          peer.ok("{}");
        };
    try (var server = new RawServer(script)) {
      revoke("http://localhost:" + server.port(), slow, ticker, SECOND);
      assertThat(server.heads).hasSize(1);
    }
  }

  @Test
  void anAddressThatDropsPacketsLeavesTimeForTheNext() throws Throwable {
    RawServer.Script script =
        peer -> {
          peer.read();
          peer.ok("{}");
        };
    List<Socket> backlog = new ArrayList<>();
    try (var deaf = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
        var server = new RawServer(script)) {
      // The system drops the packets for a port whose backlog is full.
      assertThatIOException()
          .isThrownBy(
              () -> {
                for (int i = 0; i < 50; i++) {
                  backlog.add(new Socket());
                  backlog.get(i).connect(deaf.getLocalSocketAddress(), 200);
                }
              });
      var both =
          new SystemDefaultDnsResolver() {
            @Override
            public List<InetSocketAddress> resolve(String host, int port) {
              return List.of(
                  new InetSocketAddress(deaf.getInetAddress(), deaf.getLocalPort()),
                  new InetSocketAddress(deaf.getInetAddress(), server.port()));
            }
          };

      revoke("http://localhost:" + server.port(), both, Ticker.SYSTEM, Duration.ofSeconds(4));

      assertThat(server.heads).hasSize(1);
    } finally {
      backlog.forEach(Closer::closeQuietly);
    }
  }

  /** Makes one write. The builder takes no resolver, so this is wired here. */
  private static void revoke(
      String url, SystemDefaultDnsResolver dns, Ticker ticker, Duration timeout) throws Throwable {
    Operation operation = new Operation(LoginsApi.class.getMethod("revokeLogin", String.class));
    Request request =
        Request.create(Request.HttpMethod.DELETE, url + "/ds/login/a", Map.of(), null, UTF_8, null);
    var settings = new HttpSettings(100, Proxy.NO_PROXY, null, null, SECOND, dns);
    try (var transport = new Transport(settings)) {
      var queue = new RequestQueue(0, 1, ticker);
      var shared =
          new ClientContext(
              url,
              false,
              List.of(),
              Redactor.NONE,
              transport,
              queue,
              new Listeners(List.of()),
              ticker,
              Clock.systemUTC(),
              null,
              new Lifetime());
      var options = new CallOptions(() -> "key", false, timeout, 0, Map.of(), null, null);
      new RetryLoop(new Call(shared, options, operation, new Object[] {"a"}))
          .run(args -> Exchange.of((Request.Options) args[1]).send(request));
    }
  }
}
