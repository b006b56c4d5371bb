package io.dslogins;

import io.dslogins.api.LoginsApi;
import io.dslogins.error.ApiException;
import io.dslogins.error.MalformedReplyException;
import io.dslogins.error.NotFoundException;
import io.dslogins.error.PageSequenceException;
import io.dslogins.error.ServerException;
import io.dslogins.internal.AllItems;
import io.dslogins.internal.ReceivedList;
import io.dslogins.model.Account;
import io.dslogins.model.ErrorCodes;
import io.dslogins.model.Login;
import io.dslogins.paging.Page;
import io.dslogins.paging.Pager;
import java.util.List;
import java.util.Optional;

/** The operations on logins. They return the data of each reply, without its {@code meta}. */
public final class Logins {
  private final LoginsApi api;

  private Logins(LoginsApi api) {
    this.api = api;
  }

  /** Returns the operations on top of this interface, which may be a mock or a decorator. */
  public static Logins of(LoginsApi api) {
    return new Logins(api);
  }

  /**
   * Returns all the team's logins. Their scope lists may be null; {@link #get} has them.
   *
   * @throws PageSequenceException if the API may have held some back, as it may when it sends
   *     exactly 1,000; {@link #listing} then gives those that came
   */
  public List<Login> list() {
    return AllItems.listLogins(api).whole();
  }

  /** Returns the logins that the API sent, and whether they are all. */
  public Listing<Login> listing() {
    ReceivedList<Login> sent = AllItems.listLogins(api);
    return Listing.of(sent.items(), sent.isComplete());
  }

  /**
   * Returns one login.
   *
   * @throws NotFoundException if there is none
   */
  public Login get(String loginId) {
    return api.getLogin(loginId).getData();
  }

  /**
   * Returns one login, or nothing if the API says {@code LOGIN_NOT_FOUND}. Any other 404 throws.
   */
  public Optional<Login> find(String loginId) {
    try {
      return Optional.of(get(loginId));
    } catch (NotFoundException e) {
      if (ErrorCodes.LOGIN_NOT_FOUND.equals(e.getCode())) {
        return Optional.empty();
      }
      throw e;
    }
  }

  /**
   * Revokes a login. If this returns, the login is revoked or gone, so the result may be ignored.
   * If the API says that it revoked nothing, the login is read to see why.
   *
   * @return true if this call revoked the login, and false if it was revoked or gone already
   * @throws ServerException if the login is still live
   */
  public boolean revoke(String loginId) {
    Boolean result = api.revokeLogin(loginId).getData().getResult();
    String call = "revokeLogin(" + loginId + ")";
    if (result == null) {
      throw new MalformedReplyException(
          call + " got a malformed reply: result is missing at /data.", null, true);
    }
    if (!result && find(loginId).filter(login -> login.getRevokedTime() == null).isPresent()) {
      throw ApiException.builder(
              200, call + " failed: the API says false, and the login is still live.")
          .code("LOGIN_REVOKE_FAILED")
          .build();
    }
    return result;
  }

  /**
   * Returns all the accounts that a login reaches. Nothing is sent or checked until they are read.
   */
  public Pager<Account> accounts(String loginId) {
    return api.listAccountsPager(loginId);
  }

  /** Fetches one page of the accounts that a login reaches. */
  public Page<Account> accounts(String loginId, int offset, int limit) {
    return accounts(loginId).startingAt(offset).pageSize(limit).firstPage();
  }
}
