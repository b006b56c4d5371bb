package io.dslogins;

import static java.util.Objects.requireNonNull;

import io.dslogins.api.LoginsApi;
import io.dslogins.error.CallTimeoutException;
import io.dslogins.error.InvalidArgumentException;
import io.dslogins.error.SupermetricsException;
import io.dslogins.internal.FeignFactory;
import io.dslogins.internal.options.CallOptions;
import io.dslogins.internal.readahead.Prefetcher;
import io.dslogins.internal.readahead.ReadAhead;
import io.dslogins.internal.request.Checks;
import io.dslogins.internal.task.SerialStreams;
import io.dslogins.model.Account;
import io.dslogins.model.Login;
import io.dslogins.paging.Pager;
import java.util.Iterator;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One pass of {@code accountsOf} over the logins. Only the stream's reader may use it. */
final class AccountsFetcher {
  private final Iterator<Login> logins;
  private final FeignFactory feignFactory;
  private final LoginsApi readersApi;
  private final CallOptions options;
  private final UnaryOperator<Runnable> decorator;
  private final ReadAhead readAhead;
  private final Prefetcher<Login, LoginAccounts> prefetcher;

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
    readersApi = feignFactory.api(LoginsApi.class, options);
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
      prefetcher.start(login, () -> earlyFetch(login));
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
    LoginAccounts result = prefetcher.take();
    // A timeout that our own queue caused says nothing of the login, so it gets a second try.
    for (int tries = 0; result == null || (tries < 2 && timedOutInQueue(result)); tries++) {
      result = fetch(login, readersApi.listAccountsPager(login.getLoginId()));
    }
    SupermetricsException failure = result.getFailure();
    if (failure != null && (failure.shouldStopBatch() || feignFactory.shared.lifetime().isOver())) {
      throw failure;
    }
    return result;
  }

  private static boolean timedOutInQueue(LoginAccounts result) {
    return result.getFailure() instanceof CallTimeoutException late && late.shouldStopBatch();
  }

  private Supplier<@Nullable LoginAccounts> earlyFetch(Login login) {
    var api =
        feignFactory.api(LoginsApi.class, ReadAhead.forEarlyFetch(options, options.maxRetries()));
    int pages =
        readAhead.pagesPerLogin(feignFactory.shared.queue().capacityWithin(options.timeout()));
    return () -> {
      LoginAccounts result =
          fetch(login, api.listAccountsPager(login.getLoginId()).readAhead(pages));
      return ReadAhead.forgets(result.getFailure(), options) ? null : result;
    };
  }

  private LoginAccounts fetch(Login login, Pager<Account> accounts) {
    try {
      return LoginAccounts.of(login, accounts.readAheadDecorator(decorator).toList());
    } catch (SupermetricsException failure) {
      return LoginAccounts.failed(login, failure);
    } catch (InvalidArgumentException badId) {
      return LoginAccounts.failed(login, Checks.faultOfReply(badId));
    }
  }
}
