package io.dslogins;

import static java.util.Objects.requireNonNull;

import io.dslogins.api.LoginsApi;
import io.dslogins.error.AuthenticationException;
import io.dslogins.error.CallTimeoutException;
import io.dslogins.error.MalformedReplyException;
import io.dslogins.error.SupermetricsException;
import io.dslogins.internal.FeignFactory;
import io.dslogins.internal.call.CallOptions;
import io.dslogins.internal.task.Prefetcher;
import io.dslogins.internal.task.ReadAheadSettings;
import io.dslogins.internal.task.SerialStreams;
import io.dslogins.model.Account;
import io.dslogins.model.Login;
import io.dslogins.paging.Pager;
import java.util.Iterator;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One pass over the accounts of many logins. */
final class AccountsFetcher {
  private final Iterator<Login> logins;
  private final FeignFactory feignFactory;
  private final LoginsApi readersApi;
  private final CallOptions options;
  private final UnaryOperator<Runnable> decorator;
  private final ReadAheadSettings ahead;
  private final Prefetcher<Login, LoginAccounts> window;

  /** What the user's iterator threw, which is due after the logins that it gave. */
  private @Nullable RuntimeException faultOfLogins;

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
    ahead = feignFactory.readAheadFor(options).withDecorator(decorator);
    window = new Prefetcher<>(ahead);
  }

  Stream<LoginAccounts> stream() {
    return SerialStreams.of(this::next, window::close);
  }

  private @Nullable LoginAccounts next() {
    try {
      window.requireOpen();
      fillWindow();
      Login login = window.first() == null ? nextLogin() : window.first();
      return login == null ? null : resultOf(login);
    } catch (RuntimeException | Error failure) {
      window.close();
      throw failure;
    }
  }

  private void fillWindow() {
    try {
      while (faultOfLogins == null && window.hasRoom(ahead.width()) && logins.hasNext()) {
        Login login = requireNonNull(logins.next());
        window.start(login, () -> earlyFetch(login));
      }
    } catch (RuntimeException e) {
      faultOfLogins = e;
    }
  }

  private @Nullable Login nextLogin() {
    if (faultOfLogins != null) {
      throw faultOfLogins;
    }
    return logins.hasNext() ? requireNonNull(logins.next()) : null;
  }

  private LoginAccounts resultOf(Login login) {
    LoginAccounts result = window.take();
    if (result == null || needsReader(result.getFailure())) {
      result = fetch(login, readersApi.listAccountsPager(login.getLoginId()));
    }
    SupermetricsException failure = result.getFailure();
    if (failure != null && (failure.shouldStopBatch() || feignFactory.shared.lifetime().isOver())) {
      throw failure;
    }
    return result;
  }

  private Supplier<LoginAccounts> earlyFetch(Login login) {
    LoginsApi api = feignFactory.api(LoginsApi.class, options.forCallAhead(options.maxRetries()));
    // The logins share the calls that may be started together.
    int share = feignFactory.shared.queue().capacityWithin(options.timeout()) / ahead.width();
    int pages = Math.min(ahead.width(), share);
    return () -> fetch(login, api.listAccountsPager(login.getLoginId()).readAhead(pages));
  }

  private LoginAccounts fetch(Login login, Pager<Account> accounts) {
    try {
      return LoginAccounts.of(login, accounts.readAheadDecorator(decorator).toList());
    } catch (SupermetricsException failure) {
      return LoginAccounts.failed(login, failure);
    }
  }

  /**
   * Only the reader's thread may ask for a new token, or tell the handler of an unreadable item. A
   * login that was not tried gets its turn there too.
   */
  private boolean needsReader(@Nullable SupermetricsException failure) {
    return (failure instanceof AuthenticationException && options.tokenProvider() != null)
        || (failure instanceof MalformedReplyException && options.onUnreadableItem() != null)
        || (failure instanceof CallTimeoutException late && late.isUnsent());
  }
}
