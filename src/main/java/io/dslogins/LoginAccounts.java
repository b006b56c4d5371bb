package io.dslogins;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonValue;
import io.dslogins.error.ApiException;
import io.dslogins.error.MalformedReplyException;
import io.dslogins.error.SupermetricsException;
import io.dslogins.internal.json.Unmodifiable;
import io.dslogins.model.Account;
import io.dslogins.model.Login;
import java.io.Serializable;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One login with all its accounts, or with the reason why they could not be listed. It is a value,
 * equal by content.
 *
 * <p>Jackson writes it as {@code login}, {@code accounts} and {@code failure}, and cannot read it
 * back. If the login failed, {@code accounts} is null, and {@code failure} has the error's {@code
 * message}, {@code status}, {@code code} and {@code request_id}.
 */
public final class LoginAccounts implements Serializable {
  private static final long serialVersionUID = 1L;

  /** What is written as JSON, and compared. */
  @JsonInclude(JsonInclude.Include.ALWAYS)
  private record Content(
      @JsonProperty("login") Login login,
      @JsonProperty("accounts") @Nullable List<Account> accounts,
      @JsonProperty("failure") @Nullable Failure failure) {}

  private record Failure(
      @JsonProperty("message") String message,
      @JsonProperty("status") @Nullable Integer status,
      @JsonProperty("code") @Nullable String code,
      @JsonProperty("request_id") @Nullable String requestId) {}

  private final Login login;
  private final List<Account> accounts;
  private final @Nullable SupermetricsException failure;

  private LoginAccounts(
      Login login, List<Account> accounts, @Nullable SupermetricsException failure) {
    this.login = login;
    this.accounts = Unmodifiable.list(List.copyOf(accounts));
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

  @JsonValue
  private Content content() {
    return failure == null
        ? new Content(login, accounts, null)
        : new Content(login, null, factsOf(failure));
  }

  private static Failure factsOf(SupermetricsException failure) {
    if (failure instanceof ApiException api) {
      return new Failure(api.getMessage(), api.getStatus(), api.getCode(), api.getRequestId());
    } else if (failure instanceof MalformedReplyException reply) {
      return new Failure(reply.getMessage(), reply.getStatus(), null, reply.getRequestId());
    }
    return new Failure(failure.getMessage(), null, null, null);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof LoginAccounts that && content().equals(that.content());
  }

  @Override
  public int hashCode() {
    return content().hashCode();
  }

  @Override
  public String toString() {
    String result = failure == null ? accounts.size() + " accounts" : failure.toString();
    return "LoginAccounts(" + result + ")";
  }
}
