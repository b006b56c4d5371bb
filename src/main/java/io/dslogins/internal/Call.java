package io.dslogins.internal;

import static java.util.concurrent.TimeUnit.NANOSECONDS;

import feign.RetryableException;
import io.dslogins.error.CallInterruptedException;
import io.dslogins.error.CallTimeoutException;
import io.dslogins.error.SupermetricsException;
import io.dslogins.error.TransportException;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Semaphore;
import org.jspecify.annotations.Nullable;

/**
 * One call, across its attempts. Feign's and HttpClient's seams take no argument of ours, so they
 * find it through the calling thread. Every wait goes through it and ends at its deadline.
 */
final class Call {
  static final ThreadLocal<Call> CURRENT = new ThreadLocal<>();

  final Operation operation;
  final CallOptions options;
  final Map<String, String> headerParameters = new HashMap<>(0);
  final Redactor redactor = new Redactor();
  final Thread thread = Thread.currentThread();

  int attempts;

  /** Whether any of the current attempt's request may have reached the server. */
  boolean sent;

  /** Whether the current attempt's body broke off after an error status. */
  boolean cutShort;

  /** Whether only the closing of the connection marked the end of the current attempt's body. */
  boolean unframed;

  @Nullable Integer status;
  Map<String, Collection<String>> replyHeaders = Map.of();
  @Nullable SupermetricsException lastFailure;

  private final Engine engine;
  private final long start;
  private final long timeout;
  private @Nullable String token;
  private boolean tokenIsFresh;

  Call(Engine engine, Operation operation, CallOptions options) {
    this.engine = engine;
    this.operation = operation;
    this.options = options;
    this.start = engine.settings().ticker().nanoTime();
    this.timeout = NANOSECONDS.convert(options.timeout());
  }

  static Call current() {
    return Objects.requireNonNull(CURRENT.get(), "A Feign hook moved the call to another thread.");
  }

  void beginAttempt() {
    attempts++;
    cutShort = false;
    status = null;
    replyHeaders = Map.of();
  }

  /** Returns the token for the attempt that is starting. */
  String takeToken() {
    if (!tokenIsFresh) {
      refreshToken();
    }
    tokenIsFresh = false;
    return Objects.requireNonNull(token);
  }

  /** Asks the provider, keeps the answer for the next attempt, and returns whether it is new. */
  boolean refreshToken() {
    String before = token;
    token = Inputs.key(options.tokens().get(), "The token provider gave no token.");
    tokenIsFresh = true;
    redactor.add(token);
    return !token.equals(before);
  }

  long remainingNanos() {
    return timeout - (engine.settings().ticker().nanoTime() - start);
  }

  boolean mustStop() {
    return thread.isInterrupted() || engine.isClosed() || remainingNanos() <= 0;
  }

  void checkMayGoOn(String doing) {
    if (mustStop()) {
      throw stopped(doing);
    }
  }

  void sleep(long nanos, String doing) {
    if (nanos > 0) {
      if (nanos >= remainingNanos()) {
        throw stopped(doing);
      }
      try {
        engine.sleep(nanos);
      } catch (InterruptedException e) {
        thread.interrupt();
      }
    }
    checkMayGoOn(doing);
  }

  void acquire(Semaphore permits, String doing) {
    try {
      if (permits.tryAcquire(remainingNanos(), NANOSECONDS)) {
        return;
      }
    } catch (InterruptedException e) {
      thread.interrupt();
    }
    throw stopped(doing);
  }

  /** Says why the call cannot go on: an interrupt, a closed client, or else the deadline. */
  SupermetricsException stopped(String doing) {
    String name = operation.name;
    if (thread.isInterrupted()) {
      return new CallInterruptedException(
          name + " was interrupted while " + doing + ".", lastFailure, mayHaveWritten());
    }
    if (engine.isClosed()) {
      return new TransportException(
          name + " was aborted, because the client was closed.", lastFailure, mayHaveWritten());
    }
    return new CallTimeoutException(
        name
            + " ran out of its timeout of "
            + NANOSECONDS.toMillis(timeout)
            + " ms while "
            + doing
            + ".",
        lastFailure,
        mayHaveWritten());
  }

  boolean mayHaveWritten() {
    return sent && operation.isWrite;
  }

  /** Wraps a failure in the one type that Feign neither rewraps nor keeps from its Retryer. */
  static RetryableException toRetryer(SupermetricsException failure, feign.Request request) {
    return new RetryableException(
        -1, failure.getMessage(), request.httpMethod(), failure, (Long) null, request);
  }
}
