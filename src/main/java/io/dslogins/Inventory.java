package io.dslogins;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import io.dslogins.api.LoginsApi;
import io.dslogins.error.AuthenticationException;
import io.dslogins.error.CallInterruptedException;
import io.dslogins.error.CallTimeoutException;
import io.dslogins.error.MalformedReplyException;
import io.dslogins.error.SupermetricsException;
import io.dslogins.internal.ClientRuntime;
import io.dslogins.internal.SharedFailures;
import io.dslogins.internal.Wiring;
import io.dslogins.internal.call.CallOptions;
import io.dslogins.internal.task.ReadAheadSettings;
import io.dslogins.model.Account;
import io.dslogins.model.Login;
import io.dslogins.paging.Pager;
import java.util.Iterator;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeoutException;
import java.util.function.UnaryOperator;

/** One pass over the accounts of many logins, through a window of futures. */
final class Inventory implements Iterator<LoginAccounts> {
  private record Started(Login login, Future<List<Account>> accounts) {}

  private final Iterator<Login> logins;
  private final ClientRuntime runtime;
  private final Wiring<LoginsApi> wiring;
  private final CallOptions options;
  private final UnaryOperator<Runnable> decorator;
  private final ReadAheadSettings ahead;
  private final int mostCalls;

  /** The logins that were started, in order. The stream may be closed from another thread. */
  private final Queue<Started> started = new ConcurrentLinkedQueue<>();

  /** The most logins to have in flight. At 0, the consumer's thread fetches each. */
  private int window;

  Inventory(
      Iterator<Login> logins,
      ClientRuntime runtime,
      Wiring<LoginsApi> wiring,
      CallOptions options,
      UnaryOperator<Runnable> decorator) {
    this.logins = logins;
    this.runtime = runtime;
    this.wiring = wiring;
    this.options = options;
    this.decorator = decorator;
    ahead = runtime.readAhead.withDecorator(decorator);
    mostCalls = runtime.shared.turns().mostAtOnce(options.timeout());
    window = Math.min(ahead.width(), mostCalls);
  }

  @Override
  public boolean hasNext() {
    return !started.isEmpty() || logins.hasNext();
  }

  @Override
  public LoginAccounts next() {
    try {
      while (started.size() < window && logins.hasNext()) {
        Login login = logins.next();
        started.add(new Started(login, start(login)));
      }
      Started due = started.peek();
      LoginAccounts result = due == null ? fetch(logins.next()) : await(due);
      started.poll();
      return result;
    } catch (RuntimeException | Error failure) {
      close();
      throw failure;
    }
  }

  /** Aborts the logins in flight. */
  void close() {
    started.forEach(each -> each.accounts.cancel(true));
  }

  private Future<List<Account>> start(Login login) {
    try {
      LoginsApi api = wiring.apiWith(options.forCallAhead(options.maxRetries()));
      // The logins share the calls that may be started together.
      int pages = Math.min(ahead.pages(), mostCalls / window);
      return runtime.async.start(pagerOf(login, api).readAhead(pages)::toList, ahead.decorator());
    } catch (RuntimeException e) {
      // A token provider's failure belongs at this login's place.
      return CompletableFuture.failedFuture(e);
    }
  }

  private LoginAccounts await(Started due) {
    try {
      if (Thread.interrupted()) {
        throw new InterruptedException();
      }
      // A call's own timeout ends it well before this does.
      long patience = Math.min(MILLISECONDS.convert(options.timeout()), Integer.MAX_VALUE) * 2;
      return window == 0
          ? fetch(due.login)
          : LoginAccounts.of(due.login, due.accounts.get(patience, MILLISECONDS));
    } catch (ExecutionException e) {
      return e.getCause() instanceof SupermetricsException failure && !needsThisThread(failure)
          ? failed(due.login, failure)
          : fetch(due.login);
    } catch (TimeoutException e) {
      // The call may need something that this thread holds, and so would the later ones.
      close();
      window = 0;
      return fetch(due.login);
    } catch (CancellationException e) {
      throw new CallInterruptedException("The stream of accounts was closed.", e, false);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CallInterruptedException("Interrupted while waiting for accounts.", e, false);
    }
  }

  /**
   * Only this thread may ask for a new token, or tell the handler of an unreadable item. A login
   * that was not tried gets its turn here too.
   */
  private boolean needsThisThread(SupermetricsException failure) {
    return (failure instanceof AuthenticationException && options.tokenProvider() != null)
        || (failure instanceof MalformedReplyException && options.onUnreadableItem() != null)
        || (failure instanceof CallTimeoutException late && late.isUnsent());
  }

  private LoginAccounts fetch(Login login) {
    try {
      return LoginAccounts.of(login, pagerOf(login, wiring.apiWith(options)).toList());
    } catch (SupermetricsException failure) {
      return failed(login, failure);
    }
  }

  /** Returns a failure as this login's result, unless every other login would have it too. */
  private LoginAccounts failed(Login login, SupermetricsException failure) {

    if (runtime.shared.lifetime().isOver() || SharedFailures.include(failure)) {
      throw failure;
    }
    return LoginAccounts.failed(login, failure);
  }

  private Pager<Account> pagerOf(Login login, LoginsApi api) {
    return api.listAccountsPager(login.getLoginId()).readAheadDecorator(decorator);
  }
}
