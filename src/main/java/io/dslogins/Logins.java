package io.dslogins;

import io.dslogins.api.LoginsApi;
import io.dslogins.error.ApiException;
import io.dslogins.error.MalformedReplyException;
import io.dslogins.error.NotFoundException;
import io.dslogins.error.PageSequenceException;
import io.dslogins.error.ServerException;
import io.dslogins.internal.AllItems;
import io.dslogins.internal.ReceivedList;
import io.dslogins.internal.json.Unmodifiable;
import io.dslogins.internal.request.Checks;
import io.dslogins.model.Account;
import io.dslogins.model.ErrorCodes;
import io.dslogins.model.Login;
import io.dslogins.model.RevocationResponse;
import io.dslogins.paging.Page;
import io.dslogins.paging.Pager;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;

/** The operations on logins. They return the data of each reply, without its {@code meta}. */
public final class Logins {
  private final LoginsApi api;
  private final Clock clock;

  private Logins(LoginsApi api, Clock clock) {
    this.api = api;
    this.clock = clock;
  }

  /** Returns the operations on top of this interface, which may be a mock or a decorator. */
  public static Logins of(LoginsApi api) {
    return of(api, Clock.systemUTC());
  }

  /** Does the same with the clock that decides what is due. */
  public static Logins of(LoginsApi api, Clock clock) {
    return new Logins(api, clock);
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

  /** Returns the logins with exactly this username at this data source, revoked ones included. */
  public List<Login> findAll(String username, String dsId) {
    Checks.argument(
        username != null && dsId != null,
        "The username and the data source's ID must not be null.");
    return Unmodifiable.list(
        list().stream()
            .filter(login -> username.equals(login.getUsername()))
            .filter(login -> login.getDsInfo() != null && dsId.equals(login.getDsInfo().getDsId()))
            .toList());
  }

  /**
   * Returns the logins that are {@link LoginState#EXPIRED} or {@link LoginState#UNKNOWN}, or will
   * be within this time, soonest first. Revoked logins are left out: someone chose to end them.
   */
  public List<Login> needingOwnerWithin(Duration time) {
    Checks.argument(time != null && !time.isNegative(), "The time must be 0 or more.");
    Instant then = clock.instant().plusNanos(TimeUnit.NANOSECONDS.convert(time));
    return Unmodifiable.list(
        list().stream()
            .filter(
                login ->
                    login.getRevokedTime() == null
                        && LoginState.of(login, then) != LoginState.ACTIVE)
            .sorted(Comparator.comparing(Login::getExpiryTime, OffsetDateTime.timeLineOrder()))
            .toList());
  }

  /**
   * Revokes a login. If this returns, the login is revoked or gone, so the result may be ignored.
   * If the API says that it revoked nothing, the login is read to see why.
   *
   * @return true if this call revoked the login, and false if it was revoked or gone already
   * @throws ServerException if the login is still live
   */
  public boolean revoke(String loginId) {
    RevocationResponse reply = api.revokeLogin(loginId);
    Boolean result = reply.getData().getResult();
    String call = "revokeLogin(" + loginId + ")";
    if (result == null) {
      throw new MalformedReplyException(
          call + " got a malformed reply: result is missing at /data.", null, true);
    }
    if (!result && find(loginId).filter(login -> login.getRevokedTime() == null).isPresent()) {
      throw ApiException.builder(
              200, call + " failed: the API says false, and the login is still live.")
          .code("LOGIN_REVOKE_FAILED")
          .requestId(reply.getMeta() == null ? null : reply.getMeta().getRequestId())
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
