package io.dslogins.internal;

import static java.util.concurrent.TimeUnit.NANOSECONDS;

import feign.RetryableException;
import feign.Retryer;
import io.dslogins.error.ApiException;
import io.dslogins.error.SupermetricsException;
import io.dslogins.error.TransportException;
import java.time.Duration;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;

/** The one place that decides whether to try again, and when. Feign clones it for each call. */
final class Retries implements Retryer {
  private static final Set<Integer> READ_STATUSES = Set.of(408, 500, 502, 503, 504);
  private static final long FIRST_BACKOFF_MILLIS = 250;
  private static final int MOST_DOUBLINGS = 5;

  private int retries;
  private boolean tokenReplaced;

  @Override
  public void continueOrPropagate(RetryableException wrapped) {
    if (!(wrapped.getCause() instanceof SupermetricsException failure)) {
      throw wrapped; // From a user's Feign hook.
    }
    Call call = Call.current();
    boolean mayRepeat = mayRepeat(call, failure);
    // From here on the call goes on only if this attempt is known to have changed nothing.
    call.sent = false;
    call.lastFailure = failure;
    if (failure instanceof ApiException api && api.getStatus() == 401) {
      if (tokenReplaced || !call.refreshToken()) {
        throw failure;
      }
      tokenReplaced = true;
      return;
    }
    if (!mayRepeat || retries++ >= call.options.maxRetries()) {
      throw failure;
    }
    long wait = backoff(retries).toNanos();
    if (failure instanceof ApiException api && api.getRetryAfter() != null) {
      wait = Math.max(wait, NANOSECONDS.convert(api.getRetryAfter()));
    }
    if (wait >= call.remainingNanos()) {
      throw failure;
    }
    call.sleep(wait, "waiting to retry");
  }

  /** Doubles with each failure, less up to half at random, so that clients do not march in step. */
  static Duration backoff(int failures) {
    long ceiling = FIRST_BACKOFF_MILLIS << Math.min(failures - 1, MOST_DOUBLINGS);
    return Duration.ofMillis(ThreadLocalRandom.current().nextLong(ceiling / 2, ceiling + 1));
  }

  private static boolean mayRepeat(Call call, SupermetricsException failure) {
    if (failure instanceof ApiException api) {
      boolean passing = READ_STATUSES.contains(api.getStatus()) || call.cutShort;
      return api.getStatus() == 429 || (passing && !call.operation.isWrite);
    }
    return failure instanceof TransportException && !call.mayHaveWritten();
  }

  @Override
  public Retries clone() {
    return new Retries();
  }
}
