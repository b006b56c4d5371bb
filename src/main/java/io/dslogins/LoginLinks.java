package io.dslogins;

import static java.util.Objects.requireNonNullElse;

import io.dslogins.api.LoginLinksApi;
import io.dslogins.api.LoginsApi;
import io.dslogins.error.CallInterruptedException;
import io.dslogins.error.CallTimeoutException;
import io.dslogins.error.InvalidArgumentException;
import io.dslogins.error.LinkEndedException;
import io.dslogins.error.NotFoundException;
import io.dslogins.error.PageSequenceException;
import io.dslogins.internal.AllItems;
import io.dslogins.internal.ReceivedList;
import io.dslogins.internal.call.Ticker;
import io.dslogins.internal.reply.Redactor;
import io.dslogins.internal.request.Checks;
import io.dslogins.internal.task.Lifetime;
import io.dslogins.model.ErrorCodes;
import io.dslogins.model.Login;
import io.dslogins.model.LoginLink;
import io.dslogins.model.LoginLinkUpdate;
import io.dslogins.model.NewLoginLink;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** The operations on login links: the URLs that people open to add or renew a login. */
public final class LoginLinks {
  /** The latest expiry that can be sent, because a later time has no plain ISO 8601 form. */
  private static final Instant LATEST = Instant.parse("9999-12-31T00:00:00Z");

  private final LoginLinksApi api;
  private final Clock clock;
  private final LinkPolling polling;

  LoginLinks(LoginLinksApi api, Clock clock, LinkPolling polling) {
    this.api = api;
    this.clock = clock;
    this.polling = polling;
  }

  /**
   * Returns the operations on top of these interfaces, which may be mocks or decorators. Each look
   * of {@link #awaitLogin} can then take as long as a call through the interface does.
   */
  public static LoginLinks of(LoginLinksApi links, LoginsApi logins) {
    return of(links, logins, Clock.systemUTC());
  }

  /** Does the same with the clock that decides when a link expires. */
  public static LoginLinks of(LoginLinksApi links, LoginsApi logins, Clock clock) {
    var polling = new LinkPolling(time -> links, Logins.of(logins), Ticker.SYSTEM, new Lifetime());
    return new LoginLinks(links, clock, polling);
  }

  /**
   * Returns all the team's links. They may lack their login's details; {@link #get} has them.
   *
   * @throws PageSequenceException if the API may have held some back, as it may when it sends
   *     exactly 1,000; {@link #listing} then gives those that came
   */
  public List<LoginLink> list() {
    return AllItems.listLinks(api).whole();
  }

  /** Returns the links that the API sent, and whether they are all. */
  public Listing<LoginLink> listing() {
    ReceivedList<LoginLink> sent = AllItems.listLinks(api);
    return Listing.of(sent.items(), sent.isComplete());
  }

  /** Returns one link. */
  public LoginLink get(String linkId) {
    return api.getLink(linkId).getData();
  }

  /** Returns one link, or nothing if the API says {@code LINK_NOT_FOUND}. Any other 404 throws. */
  public Optional<LoginLink> find(String linkId) {
    try {
      return Optional.of(get(linkId));
    } catch (NotFoundException e) {
      if (ErrorCodes.LINK_NOT_FOUND.equals(e.getCode())) {
        return Optional.empty();
      }
      throw e;
    }
  }

  /** Creates a link. It lasts for 24 hours unless the request says otherwise. */
  public LoginLink create(NewLoginLink link) {
    return api.createLink(link).getData();
  }

  /**
   * Creates a link that expires at this time, rounded up to a second, in place of the request's.
   */
  public LoginLink create(NewLoginLink link, Instant expiry) {
    Checks.argument(
        link != null
            && expiry != null
            && expiry.isAfter(clock.instant())
            && !expiry.isAfter(LATEST),
        "A link needs a request, and an expiry in the future and before the year 10000.");
    Instant second = expiry.plusNanos(999_999_999).truncatedTo(ChronoUnit.SECONDS);
    return create(link.toBuilder().expiryTime(second.toString()).build());
  }

  /** Creates a link that expires this long from now, by the client's clock. */
  public LoginLink create(NewLoginLink link, Duration lifetime) {
    Instant now = clock.instant();
    Checks.argument(
        lifetime != null
            && lifetime.compareTo(Duration.ZERO) > 0
            && lifetime.compareTo(Duration.between(now, LATEST)) < 0,
        "A link's lifetime must be positive, and end before the year 10000.");
    return create(link, now.plus(lifetime));
  }

  /**
   * Creates a link that only this login's owner can use, for its data source. It lasts 24 hours.
   * Each call makes a new link. Nobody is told of the link: send it to the address that your
   * application has for the owner.
   *
   * @throws InvalidArgumentException if the login has no username or no data source
   */
  public LoginLink renew(Login login) {
    return create(pinnedTo(login, link -> {}));
  }

  /**
   * Does the same with a lifetime, and options such as a description or a redirect. They cannot
   * change the username, the data source or the expiry.
   */
  public LoginLink renew(
      Login login, Duration validFor, Consumer<NewLoginLink.NewLoginLinkBuilder> options) {
    return create(pinnedTo(login, options), validFor);
  }

  private static NewLoginLink pinnedTo(
      Login login, Consumer<NewLoginLink.NewLoginLinkBuilder> options) {
    Checks.argument(
        login != null && options != null, "The login and the options must not be null.");
    String lacks = "The login " + Redactor.NONE.quote(login.getLoginId()) + " has no ";
    Checks.argument(
        !sourceOf(login).isEmpty(), lacks + "data source to pin a link to; use create.");
    // The API takes an empty username to mean that anyone may use the link.
    Checks.argument(!usernameOf(login).isBlank(), lacks + "username to pin a link to; use create.");
    var link = NewLoginLink.builder().dsId(sourceOf(login));
    options.accept(link);
    return link.dsId(sourceOf(login)).requireUsername(usernameOf(login)).build();
  }

  private static String usernameOf(Login login) {
    return requireNonNullElse(login.getUsername(), "");
  }

  private static String sourceOf(Login login) {
    return login.getDsInfo() == null ? "" : login.getDsInfo().getDsId();
  }

  /** Sets a link's description; an empty one clears it. */
  public LoginLink update(String linkId, String description) {
    Checks.argument(description != null, "The description must not be null.");
    return api.updateLink(linkId, LoginLinkUpdate.builder().description(description).build())
        .getData();
  }

  /** Stops new attempts on a link. One that has started can still finish. */
  public LoginLink close(String linkId) {
    return api.closeLink(linkId).getData();
  }

  /**
   * Waits until someone has authenticated through a link, and returns their login. It looks at
   * once, then every 1 to 10 seconds, and a last time at the deadline, which may take a second
   * more. An outage or a rate limit does not end the wait: at the deadline, or if {@code
   * Retry-After} lies past it, it is the cause of the timeout. A failure that is not retryable is
   * thrown at once. A link with a login counts as used whatever its status, and one with an unknown
   * status as open. Fetching the login is one more call.
   *
   * @throws CallTimeoutException if the time ran out; the link may still be used
   * @throws LinkEndedException if the link is closed or expired, and has no login
   * @throws CallInterruptedException if the thread was interrupted
   */
  public Login awaitLogin(String linkId, Duration timeout) {
    LinkWatch watch = watch(linkId, timeout);
    Login login;
    while ((login = watch.look()) == null) {
      try {
        polling.ticker().sleep(watch.nextPause().toNanos(), polling.lifetime().end);
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new CallInterruptedException(
            "Interrupted while waiting on the link " + linkId + ".", e, false);
      }
    }
    return login;
  }

  /** Starts the clock for a wait like {@link #awaitLogin} that holds no thread. Nothing is sent. */
  LinkWatch watch(String linkId, Duration timeout) {
    Checks.argument(timeout != null && !timeout.isNegative(), "The timeout must be 0 or more.");
    return new LinkWatch(polling, linkId, timeout);
  }
}
