package io.dslogins.internal.call;

import feign.InvocationHandlerFactory.MethodHandler;
import feign.Response;
import feign.codec.DecodeException;
import feign.codec.EncodeException;
import io.dslogins.error.AuthenticationException;
import io.dslogins.error.CallTimeoutException;
import io.dslogins.error.InvalidArgumentException;
import io.dslogins.error.SupermetricsException;
import org.jspecify.annotations.Nullable;

/** Makes a call's attempts. This is the one place that decides whether to try again. */
public final class RetryLoop {
  private final Call call;
  private int retries;
  private int refusals;

  public RetryLoop(Call call) {
    this.call = call;
  }

  /** Takes Feign's handler for the method, which makes one attempt. */
  public @Nullable Object run(MethodHandler feign) throws Throwable {
    call.takeToken();
    for (int number = 1; ; number++) {
      Exchange exchange = new Exchange(call, number);
      Object value;
      try {
        value = invoke(feign, exchange.amongArguments());
      } catch (SupermetricsException failure) {
        call.deadline.noteFailure(failure);
        if (failure instanceof AuthenticationException ? renewToken() : awaitRetry(failure)) {
          continue;
        }
        throw failure;
      }
      if (call.options.onUnreadableItem() != null) {
        exchange.replyDecoder.leftOut.forEach(call.options.onUnreadableItem());
      }
      return value instanceof Response whole ? exchange.replyDecoder.afterLogger(whole) : value;
    }
  }

  /** Takes off the wrappers that Feign puts around the exceptions of an encoder and a decoder. */
  private @Nullable Object invoke(MethodHandler feign, Object[] args) throws Throwable {
    try {
      return feign.invoke(args);
    } catch (DecodeException e) {
      throw e.getCause() instanceof SupermetricsException ours ? ours : e;
    } catch (EncodeException e) {
      throw new InvalidArgumentException(
          call.operation.name + ": the body cannot be written as JSON.", e);
    }
  }

  /** Returns whether there is another token to try after a 401. A call gets one such try. */
  private boolean renewToken() {
    return ++refusals == 1 && call.takeToken();
  }

  /** Waits and gets ready for a retry, or returns false at once if there is to be none. */
  private boolean awaitRetry(SupermetricsException failure) {
    if (!failure.isRetryable()) {
      return false;
    }
    long wait = Math.max(Backoff.after(++retries).toNanos(), Backoff.askedBy(failure));
    boolean isOutOfTime = failure instanceof CallTimeoutException || !call.deadline.canWait(wait);
    if (isOutOfTime || retries > call.options.maxRetries()) {
      return false;
    }
    call.deadline.backOff(wait);
    call.takeToken();
    return true;
  }
}
