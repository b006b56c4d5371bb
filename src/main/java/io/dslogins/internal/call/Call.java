package io.dslogins.internal.call;

import static java.util.Objects.requireNonNull;
import static java.util.concurrent.TimeUnit.NANOSECONDS;

import feign.InvocationHandlerFactory.MethodHandler;
import feign.Request;
import feign.codec.EncodeException;
import io.dslogins.error.ApiException;
import io.dslogins.error.MalformedReplyException;
import io.dslogins.error.SupermetricsException;
import io.dslogins.error.TransportException;
import io.dslogins.internal.http.Payload;
import io.dslogins.internal.http.RetryAfter;
import io.dslogins.internal.reply.CloseReading;
import io.dslogins.internal.reply.ErrorReplies;
import io.dslogins.internal.reply.Expectation;
import io.dslogins.internal.reply.Redactor;
import io.dslogins.internal.reply.ReplyDecoder;
import io.dslogins.internal.request.Checks;
import io.dslogins.internal.request.Operation;
import io.dslogins.internal.request.RequestHeaders;
import io.dslogins.paging.WalkingThread;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One call across its attempts. This is the one place that decides whether to try again. */
public record Call(CallPath path, CallOptions options, Operation operation) {
  /** Takes Feign's handler for the method, which makes one attempt. */
  public @Nullable Object run(MethodHandler feign, Object[] args) throws Throwable {
    if (path.closed().getCount() == 0) {
      throw new IllegalStateException("The client is closed.");
    }
    Operation.Encoded request = operation.encode(args);
    Deadline deadline =
        new Deadline(operation.name, options.timeout(), path.ticker(), path.closed());
    var expected =
        new Expectation(operation.name, operation.isWrite, operation.method, operation.facts);
    boolean hasOwnServer = path.usesOwnServers() && !operation.facts.server().isEmpty();
    String baseUrl = hasOwnServer ? operation.facts.server() : path.baseUrl();
    Redactor redactor = Redactor.NONE;
    String token = askForToken();
    boolean tokenReplaced = false;
    for (int number = 1, retries = 0; ; number++) {
      redactor = redactor.with(token);
      ErrorReplies errors = new ErrorReplies(expected, redactor, baseUrl);
      var headers = new RequestHeaders(options.headers(), request.headers(), token);
      Exchange exchange = new Exchange(path, operation, headers, number, deadline, errors);
      CloseReading.Result reading;
      try {
        reading = attempt(feign, request, exchange, errors);
      } catch (SupermetricsException failure) {
        deadline.noteFailure(failure);
        if (failure instanceof ApiException api && api.getStatus() == 401) {
          String refused = token;
          token = tokenReplaced ? refused : askForToken();
          tokenReplaced = true;
          if (token.equals(refused)) {
            throw failure;
          }
          continue;
        }
        long wait = waitBefore(++retries, failure);
        if (!mayRepeat(failure, exchange.end())
            || retries > options.maxRetries()
            || !deadline.canWait(wait)) {
          throw failure;
        }
        deadline.sleep(wait, "waiting to retry");
        token = askForToken();
        continue;
      }
      tellOfUnreadable(reading.unreadable());
      return reading.value();
    }
  }

  private CloseReading.Result attempt(
      MethodHandler feign, Operation.Encoded request, Exchange exchange, ErrorReplies errors)
      throws Throwable {
    // Feign takes the first options that it finds, so any of the caller's own give way.
    List<Object> args = new ArrayList<>(request.arguments());
    args.replaceAll(each -> each instanceof Request.Options ? exchange : each);
    args.add(exchange);
    try {
      return new CloseReading.Result(feign.invoke(args.toArray()), List.of());
    } catch (ReplyDecoder.Unusual unusual) {
      errors.throwIfError(unusual.reply, RetryAfter.of(unusual.reply.headers()));
      boolean mayBeCut = exchange.end() == Payload.End.CLOSED;
      boolean leaveOut = options.onUnreadableItem() != null;
      return new CloseReading(unusual.reply, errors, mayBeCut, leaveOut).as(unusual.type);
    } catch (EncodeException e) {
      throw new IllegalArgumentException(
          operation.name + ": the body cannot be written as JSON.", e);
    }
  }

  private boolean mayRepeat(SupermetricsException failure, Payload.@Nullable End end) {
    if (end != null && failure instanceof ApiException api) {
      boolean passing = OutcomeCheck.PASSING.contains(api.getStatus()) || end == Payload.End.BROKEN;
      return api.getStatus() == 429 || (passing && !operation.isWrite);
    }
    return failure instanceof TransportException && failure.isRetryable();
  }

  private static long waitBefore(int retry, SupermetricsException failure) {
    Duration asked = failure instanceof ApiException api ? api.getRetryAfter() : null;
    return Math.max(Backoff.after(retry).toNanos(), asked == null ? 0 : NANOSECONDS.convert(asked));
  }

  /** Returns the token for one attempt, or "" for an operation that takes none. */
  private String askForToken() {
    Supplier<String> provider = options.tokenProvider();
    if (operation.facts.anonymous() || provider == null) {
      return operation.facts.anonymous() ? "" : requireNonNull(options.key());
    }
    return WalkingThread.ask(
        () -> Checks.key(provider.get(), "The token provider gave no token."),
        options.timeout().dividedBy(4));
  }

  private void tellOfUnreadable(List<MalformedReplyException> faults) {
    if (!faults.isEmpty()) {
      Supplier<Boolean> tell =
          () -> {
            faults.forEach(requireNonNull(options.onUnreadableItem()));
            return true;
          };
      WalkingThread.ask(tell, options.timeout());
    }
  }
}
