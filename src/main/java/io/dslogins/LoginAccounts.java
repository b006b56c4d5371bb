package io.dslogins;

import io.dslogins.error.SupermetricsException;
import io.dslogins.internal.json.Cacheable;
import io.dslogins.model.Account;
import io.dslogins.model.Login;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One login with all its accounts, or with the reason why they could not be listed. */
public final class LoginAccounts {
  private final Login login;
  private final List<Account> accounts;
  private final @Nullable SupermetricsException failure;

  private LoginAccounts(
      Login login, List<Account> accounts, @Nullable SupermetricsException failure) {
    this.login = login;
    this.accounts = Cacheable.list(List.copyOf(accounts));
    this.failure = failure;
  }

  /** Returns a login's whole list, for example for a test's stub. */
  public static LoginAccounts of(Login login, List<Account> accounts) {
    return new LoginAccounts(login, accounts, null);
  }

  /** Returns a login's failure, for example for a test's stub. */
  public static LoginAccounts failed(Login login, SupermetricsException failure) {
    return new LoginAccounts(login, List.of(), Objects.requireNonNull(failure));
  }

  /** Returns the login, as it was given. */
  public Login getLogin() {
    return login;
  }

  /**
   * Returns all the login's accounts, unmodifiable.
   *
   * @throws SupermetricsException this login's failure, so that it never looks empty
   */
  public List<Account> getAccounts() {
    if (failure != null) {
      throw failure;
    }
    return accounts;
  }

  /** Returns why the accounts could not be listed, or null if they were. */
  public @Nullable SupermetricsException getFailure() {
    return failure;
  }

  @Override
  public String toString() {
    String result = failure == null ? accounts.size() + " accounts" : failure.toString();
    return "LoginAccounts(" + result + ")";
  }
}
