package io.dslogins.internal.call;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import feign.InvocationHandlerFactory.MethodHandler;
import feign.codec.EncodeException;
import io.dslogins.error.ApiException;
import io.dslogins.error.CallTimeoutException;
import io.dslogins.error.MalformedReplyException;
import io.dslogins.error.SupermetricsException;
import io.dslogins.internal.http.Payload;
import io.dslogins.internal.http.RetryAfter;
import io.dslogins.internal.reply.CloseReading;
import io.dslogins.internal.reply.ErrorReplies;
import io.dslogins.internal.reply.Expectation;
import io.dslogins.internal.reply.Reply;
import io.dslogins.internal.reply.ReplyDecoder;
import io.dslogins.internal.request.Operation;
import io.dslogins.internal.request.RequestHeaders;
import java.lang.reflect.Type;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One call across its attempts. This is the one place that decides whether to try again. */
public final class Call {
  private final CallPath path;
  private final CallOptions options;
  private final Operation operation;
  private final Deadline deadline;
  private final Tokens tokens;
  private int retries;

  /** Starts the call's clock. */
  public Call(CallPath path, CallOptions options, Operation operation) {
    this.path = path;
    this.options = options;
    this.operation = operation;
    deadline = new Deadline(operation.name, options.timeout(), path.ticker(), path.closed());
    tokens = new Tokens(options, operation.isAnonymous);
  }

  /** Takes Feign's handler for the method, which makes one attempt. */
  public @Nullable Object run(MethodHandler feign, Object[] args) throws Throwable {
    if (path.closed().getCount() == 0) {
      throw new IllegalStateException("The client is closed.");
    }
    Operation.Encoded request = operation.encode(args);
    tokens.refresh();
    CloseReading.Result reading = attemptUntilDone(feign, request);
    tellOfUnreadable(reading.unreadable());
    return reading.value();
  }

  private CloseReading.Result attemptUntilDone(MethodHandler feign, Operation.Encoded request)
      throws Throwable {
    for (int number = 1; ; number++) {
      try {
        return attempt(number, feign, request);
      } catch (SupermetricsException failure) {
        deadline.noteFailure(failure);
        boolean tokenWasRefused = failure instanceof ApiException api && api.getStatus() == 401;
        boolean goesOn = tokenWasRefused ? tokens.renew() : awaitRetry(failure);
        if (!goesOn) {
          throw failure;
        }
      }
    }
  }

  private CloseReading.Result attempt(int number, MethodHandler feign, Operation.Encoded request)
      throws Throwable {
    var expected = new Expectation(operation.method);
    var errors =
        new ErrorReplies(
            operation.name,
            operation.isWrite,
            expected,
            tokens.redactor(),
            path.baseUrlOf(operation));
    var headers = new RequestHeaders(options.headers(), request.headers(), tokens.current());
    var exchange = new Exchange(path, operation, headers, number, deadline, errors);
    try {
      Object value = feign.invoke(exchange.among(request.arguments()));
      Reply withheld = exchange.withheld();
      return withheld == null
          ? new CloseReading.Result(value, List.of())
          : readClosely(withheld, operation.method.getGenericReturnType(), exchange, errors);
    } catch (ReplyDecoder.Failed failed) {
      Reply reply = requireNonNullElse(exchange.withheld(), failed.reply);
      return readClosely(reply, failed.type, exchange, errors);
    } catch (EncodeException e) {
      throw new IllegalArgumentException(
          operation.name + ": the body cannot be written as JSON.", e);
    }
  }

  private CloseReading.Result readClosely(
      Reply reply, Type type, Exchange exchange, ErrorReplies errors) {
    errors.throwIfError(reply, RetryAfter.of(reply.headers()));
    boolean mayBeCut = exchange.end() == Payload.End.CLOSED;
    return new CloseReading(errors, mayBeCut, options.onUnreadableItem() != null).read(reply, type);
  }

  /** Waits and gets ready for a retry, or returns false at once if there is to be none. */
  private boolean awaitRetry(SupermetricsException failure) {
    if (!failure.isRetryable()) {
      return false;
    }
    long wait = Backoff.before(++retries, failure);
    boolean isOutOfTime = failure instanceof CallTimeoutException || !deadline.canWait(wait);
    if (isOutOfTime || retries > options.maxRetries()) {
      return false;
    }
    deadline.sleep(wait, "waiting to retry");
    tokens.refresh();
    return true;
  }

  private void tellOfUnreadable(List<MalformedReplyException> faults) {
    if (!faults.isEmpty()) {
      faults.forEach(requireNonNull(options.onUnreadableItem()));
    }
  }
}
