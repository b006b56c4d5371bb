package io.dslogins.internal.call;

import feign.InvocationHandlerFactory.MethodHandler;
import feign.Response;
import feign.codec.DecodeException;
import feign.codec.EncodeException;
import io.dslogins.error.ApiException;
import io.dslogins.error.CallTimeoutException;
import io.dslogins.error.SupermetricsException;
import io.dslogins.internal.reply.Expectation;
import io.dslogins.internal.reply.ReplyContext;
import io.dslogins.internal.request.Operation;
import io.dslogins.internal.request.RequestHeaders;
import org.jspecify.annotations.Nullable;

/** One call across its attempts. This is the one place that decides whether to try again. */
public final class Call {
  private final SharedState shared;
  private final CallOptions options;
  private final Operation operation;
  private final Operation.Encoded request;
  private final Deadline deadline;
  private final Tokens tokens;
  private int retries;

  /** Checks the arguments, and starts the call's clock. */
  public Call(SharedState shared, CallOptions options, Operation operation, Object[] args) {
    shared.lifetime().requireOpen();
    this.shared = shared;
    this.options = options;
    this.operation = operation;
    request = operation.encode(args);
    deadline = new Deadline(this::describe, options.timeout(), shared.ticker(), shared.lifetime());
    tokens = new Tokens(options, operation.isAnonymous);
  }

  /** An ID is the caller's text, and may by mistake be the key. */
  private String describe() {
    return tokens.redactor().quote(operation.describe(request));
  }

  /** Takes Feign's handler for the method, which makes one attempt. */
  public @Nullable Object run(MethodHandler feign) throws Throwable {
    tokens.refresh();
    for (int number = 1; ; number++) {
      Exchange exchange = prepare(number);
      Object value;
      try {
        value = invoke(feign, exchange.among(request.arguments()));
      } catch (SupermetricsException failure) {
        deadline.noteFailure(failure);
        boolean tokenWasRefused = failure instanceof ApiException api && api.getStatus() == 401;
        if (tokenWasRefused ? tokens.renew() : awaitRetry(failure)) {
          continue;
        }
        throw failure;
      }
      if (options.onUnreadableItem() != null) {
        exchange.decoding.leftOut().forEach(options.onUnreadableItem());
      }
      return value instanceof Response whole ? exchange.decoding.restoreKey(whole) : value;
    }
  }

  private Exchange prepare(int number) {
    var context =
        new ReplyContext(
            this::describe,
            operation.isWrite,
            new Expectation(operation.method),
            tokens.redactor(),
            shared.baseUrlOf(operation));
    var headers = new RequestHeaders(options.headers(), request.headers(), tokens.current());
    var decoding = new Decoding(context, options.onUnreadableItem() != null);
    return new Exchange(shared, operation, headers, number, deadline, context, decoding);
  }

  /** Takes off the wrappers that Feign puts around the exceptions of an encoder and a decoder. */
  private @Nullable Object invoke(MethodHandler feign, Object[] args) throws Throwable {
    try {
      return feign.invoke(args);
    } catch (DecodeException e) {
      throw e.getCause() instanceof SupermetricsException ours ? ours : e;
    } catch (EncodeException e) {
      throw new IllegalArgumentException(
          operation.name + ": the body cannot be written as JSON.", e);
    }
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
}
