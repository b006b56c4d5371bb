package io.dslogins;

import static java.util.Objects.requireNonNull;

import io.dslogins.api.LoginsApi;
import io.dslogins.error.AuthenticationException;
import io.dslogins.error.CallTimeoutException;
import io.dslogins.error.InvalidArgumentException;
import io.dslogins.error.MalformedReplyException;
import io.dslogins.error.SupermetricsException;
import io.dslogins.error.TransportException;
import io.dslogins.internal.FeignFactory;
import io.dslogins.internal.call.CallOptions;
import io.dslogins.internal.readahead.Prefetcher;
import io.dslogins.internal.readahead.ReadAhead;
import io.dslogins.internal.request.Checks;
import io.dslogins.internal.task.SerialStreams;
import io.dslogins.model.Account;
import io.dslogins.model.Login;
import io.dslogins.paging.Pager;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One pass of {@code accountsOf} over the logins. Only the stream's reader may use it. */
final class AccountsFetcher {
  /**
   * What came of one login.
   *
   * @param leftOut the items that it lacks, which the handler has yet to hear of
   * @param hasHung whether it failed as it would in an outage, and took long to do so
   */
  private record Fetched(
      LoginAccounts result, List<MalformedReplyException> leftOut, boolean hasHung) {}

  /** So many logins that hang one after another are taken for an outage. */
  private static final int HUNG_IN_AN_OUTAGE = 4;

  private final Iterator<Login> logins;
  private final FeignFactory feignFactory;

  private final CallOptions options;
  private final UnaryOperator<Runnable> decorator;
  private final ReadAhead readAhead;
  private final Prefetcher<Login, Fetched> prefetcher;

  private int hungInARow;

  /** What the user's iterator threw. It is thrown after the logins that came before it. */
  private @Nullable RuntimeException iteratorFailure;

  AccountsFetcher(
      Iterator<Login> logins,
      FeignFactory feignFactory,
      CallOptions options,
      UnaryOperator<Runnable> decorator) {
    this.logins = logins;
    this.options = options;
    this.decorator = decorator;
    this.feignFactory = feignFactory;

    readAhead = feignFactory.readAheadFor(options).withDecorator(decorator);
    prefetcher = new Prefetcher<>(readAhead, true);
  }

  Stream<LoginAccounts> stream() {
    return SerialStreams.of(this::next, prefetcher::close);
  }

  private @Nullable LoginAccounts next() {
    try {
      prefetcher.requireOpen();
      prefetch();
      Login login = prefetcher.first() == null ? nextLogin() : prefetcher.first();
      if (login == null && iteratorFailure != null) {
        throw iteratorFailure;
      }
      return login == null ? null : resultOf(login);
    } catch (RuntimeException | Error failure) {
      prefetcher.close();
      throw failure;
    }
  }

  private void prefetch() {
    while (prefetcher.hasRoom()) {
      Login login = nextLogin();
      if (login == null) {
        return;
      }
      prefetcher.start(
          login,
          () -> options.forEarlyFetch(options.maxRetries(), prefetcher::noteProgress),
          early -> fetchEarly(login, early));
    }
  }

  private @Nullable Login nextLogin() {
    try {
      return iteratorFailure == null && logins.hasNext() ? requireNonNull(logins.next()) : null;
    } catch (RuntimeException e) {
      iteratorFailure = e;
      return null;
    }
  }

  private LoginAccounts resultOf(Login login) {
    Fetched fetched = prefetcher.take();
    // A timeout that our own queue caused says nothing of the login, so it gets a second try.
    for (int tries = 0;
        fetched == null || (tries < 2 && timedOutInQueue(fetched.result));
        tries++) {
      fetched = fetch(login, options, UnaryOperator.identity());
    }
    fetched.leftOut.forEach(options::tell);
    SupermetricsException failure = fetched.result.getFailure();
    hungInARow = fetched.hasHung ? hungInARow + 1 : 0;
    if (failure != null && feignFactory.shared.lifetime().isOver()) {
      throw new TransportException(
          "accountsOf ended, as the client was closed.", failure, false, true);
    } else if (failure != null && failure.shouldStopBatch()) {
      throw failure;
    } else if (hungInARow >= HUNG_IN_AN_OUTAGE
        && !prefetcher.holdsResult(later -> !later.hasHung)) {
      String outage =
          "accountsOf ended, as " + hungInARow + " logins in a row got no answer in time.";
      throw new CallTimeoutException(outage + " The API may be down.", failure, false, true);
    }
    return fetched.result;
  }

  private static boolean timedOutInQueue(LoginAccounts result) {
    return result.getFailure() instanceof CallTimeoutException late && late.shouldStopBatch();
  }

  /** Returns null for a failure that the reader may not meet if it fetches the login itself. */
  private @Nullable Fetched fetchEarly(Login login, CallOptions early) {
    int capacity = feignFactory.shared.queue().capacityWithin(options.timeout());
    Fetched fetched = fetch(login, early, it -> it.readAhead(readAhead.pagesPerLogin(capacity)));
    SupermetricsException failure = fetched.result.getFailure();
    boolean mayNeedNewToken =
        failure instanceof AuthenticationException && options.hasTokenProvider();
    return failure instanceof CallTimeoutException || mayNeedNewToken ? null : fetched;
  }

  private Fetched fetch(Login login, CallOptions callOptions, UnaryOperator<Pager<Account>> fit) {
    List<MalformedReplyException> leftOut = new ArrayList<>();
    var api = feignFactory.api(LoginsApi.class, callOptions.tellingInstead(leftOut::add));
    long start = feignFactory.shared.ticker().nanoTime();
    LoginAccounts result;
    try {
      Pager<Account> accounts = fit.apply(api.listAccountsPager(login.getLoginId()));
      result = LoginAccounts.of(login, accounts.readAheadDecorator(decorator).toList());
    } catch (SupermetricsException failure) {
      result = LoginAccounts.failed(login, failure);
    } catch (InvalidArgumentException badId) {
      result = LoginAccounts.failed(login, Checks.faultOfReply(badId));
    }
    Duration time = Duration.ofNanos(feignFactory.shared.ticker().nanoTime() - start);
    boolean mayPass = result.getFailure() != null && result.getFailure().isRetryable();
    return new Fetched(
        result, leftOut, mayPass && time.compareTo(options.timeout().dividedBy(2)) > 0);
  }
}
