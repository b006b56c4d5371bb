package io.dslogins.internal.http;

import static io.dslogins.testing.Eventually.until;
import static io.dslogins.testing.FakeTicker.withTicker;
import static io.dslogins.testing.Stubbed.LOGIN;
import static io.dslogins.testing.Stubbed.REVOKED;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import io.dslogins.Attempt;
import io.dslogins.error.CallInterruptedException;
import io.dslogins.error.CallTimeoutException;
import io.dslogins.error.MalformedReplyException;
import io.dslogins.error.NotFoundException;
import io.dslogins.error.ServerException;
import io.dslogins.error.TransportException;
import io.dslogins.testing.Eventually;
import io.dslogins.testing.FakeTicker;
import io.dslogins.testing.RawServer;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledForJreRange;
import org.junit.jupiter.api.condition.JRE;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The fake clock stands still, so only what a test does can end a call that hangs. */
class NetworkTest {
  private final FakeTicker ticker = new FakeTicker();

  @ParameterizedTest
  @ValueSource(
      strings = {
        "HTTP/1.1 200 OK\r\nX-Slow: ",
        "HTTP/1.1 200 OK\r\nContent-Length: 99999\r\n\r\n",
        "HTTP/1.1 500 No\r\n\r\n"
      })
  void aDrippingReplyCannotOutlastTheTimeout(String start) throws Exception {
    RawServer.Script drip =
        peer -> {
          peer.read();
          peer.write(start);
          for (int i = 0; i < 3000; i++) {
            peer.write(" ");
            ticker.advance(Duration.ofSeconds(5));
            Thread.sleep(10);
          }
        };
    try (var server = new RawServer(drip);
        var client = withTicker(server.client(), ticker).build()) {
      var e = catchThrowableOfType(CallTimeoutException.class, () -> client.logins().revoke("a"));
      assertThat(e.isOutcomeUnknown()).isTrue();
      until("the connection is closed", server.open::isEmpty);
    }
  }

  @Test
  void aHandshakeThatHangsTimesOutWithNothingSent() throws Exception {
    RawServer.Script mute =
        peer -> {
          ticker.advance(Duration.ofMinutes(1));
          peer.hang();
        };
    try (var server = new RawServer(mute);
        var client =
            withTicker(server.client().baseUrl("https://127.0.0.1:" + server.port()), ticker)
                .build()) {
      var e = catchThrowableOfType(CallTimeoutException.class, () -> client.logins().revoke("a"));
      assertThat(e).hasMessageContaining("connecting");
      assertThat(e.isOutcomeUnknown()).isFalse();
    }
  }

  @Test
  void theTimeoutCoversTheWaitForAConnectionAndClosingAbortsTheCallInFlight() throws Exception {
    try (var server = new RawServer(NetworkTest::readAndHang)) {
      var client = withTicker(server.client().maxConnections(1), ticker).build();
      var first = CompletableFuture.supplyAsync(() -> catchThrowable(() -> client.logins().list()));
      until("the pool is in use", () -> server.heads.size() == 1);
      assertThatThrownBy(
              () -> client.withOptions(o -> o.timeout(Duration.ofMillis(50))).logins().list())
          .isInstanceOf(CallTimeoutException.class)
          .hasMessageContaining("waiting for a connection");
      client.close();
      assertThat(first.get()).isInstanceOf(TransportException.class).hasMessageContaining("closed");
      Eventually.untilNoClientThreadIsLeft();
    }
  }

  @Test
  void anInterruptAbortsTheRequestAndKeepsTheFlag() throws Exception {
    checkInterrupt(Executors.newSingleThreadExecutor());
  }

  @Test
  @EnabledForJreRange(min = JRE.JAVA_21)
  void anInterruptWorksAlikeOnAVirtualThread() throws Exception {
    checkInterrupt(
        (ExecutorService)
            Executors.class.getMethod("newVirtualThreadPerTaskExecutor").invoke(null));
  }

  private void checkInterrupt(ExecutorService thread) throws Exception {
    try (var server = new RawServer(NetworkTest::readAndHang);
        var client = withTicker(server.client(), ticker).build()) {
      Future<List<Object>> outcome =
          thread.submit(
              () ->
                  List.of(
                      catchThrowable(() -> client.logins().list()).getClass(),
                      Thread.interrupted()));
      until("the request is in flight", () -> server.heads.size() == 1);
      thread.shutdownNow();
      assertThat(outcome.get()).containsExactly(CallInterruptedException.class, true);
      until("the connection is closed", server.open::isEmpty);
      assertThat(server.heads).hasSize(1);
    }
  }

  @Test
  void anInterruptedThreadSendsNothing() throws Exception {
    try (var server = new RawServer(NetworkTest::readAndHang);
        var client = server.client().build()) {
      Thread.currentThread().interrupt();
      var e =
          catchThrowableOfType(CallInterruptedException.class, () -> client.logins().revoke("a"));
      assertThat(Thread.interrupted()).isTrue();
      assertThat(e.isOutcomeUnknown()).isFalse();
      assertThat(server.accepted).hasValue(0);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "HTTP/1.1 200 OK\r\nContent-Length: 99\r\n\r\n{\"data\":",
        "HTTP/1.1 200 OK\r\nTransfer-Encoding: chunked\r\n\r\n8\r\n{\"data\":\r\n",
        "HTTP/1.1 503 No\r\nContent-Length: 99\r\n\r\n{\"error\":\"LOG"
      })
  void aReadWhoseReplyIsCutShortIsRetried(String cut) throws Exception {
    RawServer.Script script =
        peer -> {
          peer.read();
          if (peer.number == 1) {
            peer.write(cut);
          } else {
            peer.ok(LOGIN);
          }
        };
    try (var server = new RawServer(script);
        var client = withTicker(server.client(), ticker).build()) {
      assertThat(client.logins().find("dsl_1")).isPresent();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "HTTP/1.1 408 Idle\r\nContent-Length: 0\r\n\r\n"})
  void aConnectionClosedWhileIdleDoesNotFailTheNextWrite(String parting) throws Exception {
    CompletableFuture<Void> idle = new CompletableFuture<>();
    RawServer.Script script =
        peer -> {
          peer.read();
          peer.ok(REVOKED);
          if (peer.number == 1) {
            idle.get();
            peer.write(parting);
          }
        };
    try (var server = new RawServer(script);
        var client = server.client().maxRetries(0).build()) {
      client.logins().revoke("a");
      idle.complete(null);
      until("the server hangs up", server.open::isEmpty);
      assertThat(client.logins().revoke("b")).isTrue();
      assertThat(server.heads).hasSize(2);
    }
  }

  @Test
  void oneConnectionServesReadsWritesErrorsAndDerivedClients() throws Exception {
    RawServer.Script script =
        peer -> {
          peer.read();
          peer.write("HTTP/1.1 502 No\r\nContent-Length: 2\r\n\r\nno");
          peer.read();
          peer.ok(LOGIN);
          peer.read();
          peer.ok(REVOKED);
        };
    try (var server = new RawServer(script);
        var client = withTicker(server.client(), ticker).build()) {
      client.logins().get("a");
      assertThat(client.withOptions(o -> o.apiKey("other")).logins().revoke("a")).isTrue();
      assertThat(server.accepted).hasValue(1);
    }
  }

  @Test
  void aWriteThatCouldNotConnectIsRetriedAndKnownNotToHaveRun() throws Exception {
    List<Attempt> attempts = new ArrayList<>();
    var server = new RawServer(peer -> {});
    // A handshake that is cut off fails before any of the request is written.
    try (server;
        var client =
            withTicker(server.client().baseUrl("https://127.0.0.1:" + server.port()), ticker)
                .listener(attempts::add)
                .build()) {
      var e = catchThrowableOfType(TransportException.class, () -> client.logins().revoke("a"));
      assertThat(e.isOutcomeUnknown()).isFalse();
      assertThat(attempts).extracting(Attempt::getStatus).containsExactly(null, null, null);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {200, 500})
  void anEndlessBodyIsDroppedNotDrained(int status) throws Exception {
    RawServer.Script flood =
        peer -> {
          peer.read();
          peer.write("HTTP/1.1 " + status + " X\r\nTransfer-Encoding: chunked\r\n\r\n");
          for (int i = 0; i < 1000; i++) {
            peer.write("1000\r\n" + " ".repeat(4096) + "\r\n");
          }
          peer.hang();
        };
    try (var server = new RawServer(flood);
        var client =
            withTicker(server.client().maxRetries(0).maxBodyBytes(100_000), ticker).build()) {
      assertThatThrownBy(() -> client.logins().list())
          .isInstanceOf(status == 200 ? MalformedReplyException.class : ServerException.class);
      until("the connection is closed", server.open::isEmpty);
    }
  }

  private static void readAndHang(RawServer.Peer peer) throws Exception {
    peer.read();
    peer.hang();
  }

  @Test
  void aLastingStatusIsNotRetriedEvenIfItsBodyIsCut() throws Exception {
    RawServer.Script cut =
        peer -> {
          peer.read();
          peer.write("HTTP/1.1 404 No\r\nContent-Length: 99\r\n\r\n{\"error\":\"LOG");
        };
    try (var server = new RawServer(cut);
        var client = withTicker(server.client(), ticker).build()) {
      assertThatThrownBy(() -> client.logins().find("a")).isInstanceOf(NotFoundException.class);
      assertThat(server.heads).hasSize(1);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "Date: x\r\n", "\r\n{\"data\":[{\"login_id\":\"a\"}"})
  void aReplyThatStatesNoLengthAndIsCutIsNeverTakenForWhole(String rest) throws Exception {
    RawServer.Script script =
        peer -> {
          peer.read();
          peer.write("HTTP/1.1 200 OK\r\n" + rest);
        };
    try (var server = new RawServer(script);
        var client = server.client().build()) {
      assertThatThrownBy(client.logins()::list).isInstanceOf(MalformedReplyException.class);
    }
  }
}
