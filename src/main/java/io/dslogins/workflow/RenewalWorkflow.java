package io.dslogins.workflow;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.dslogins.Listing;
import io.dslogins.LoginState;
import io.dslogins.SupermetricsClient;
import io.dslogins.error.InvalidArgumentException;
import io.dslogins.error.SupermetricsException;
import io.dslogins.model.Login;
import io.dslogins.model.LoginLink;
import io.dslogins.model.NewLoginLink;
import io.dslogins.workflow.Problem.Kind;
import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Reminds the owners of logins that will soon need them. Each setting changes this object, as a
 * builder's does. Run it daily, one run at a time.
 *
 * <ol>
 *   <li>A login is due if it will not be active when the notice is over. It is not if it is
 *       revoked, is past the time to give up, or has a twin that will be active.
 *   <li>Its owner gets a link that is pinned to the login's exact username, and another once that
 *       has run out. An open link is reused, so a run that failed leaves nothing to clean up.
 *   <li>A mail is recorded after it is sent, so a crash costs at worst a second mail.
 * </ol>
 */
public final class RenewalWorkflow {
  /** The application's record of what was mailed. It must outlast the process. */
  public interface MailLog {
    /** Returns what was last recorded for a login, or null if nothing was. */
    @Nullable Instant mailedUntil(String loginId);

    /** Records that a login's owner needs no further mail until this time. */
    void record(String loginId, Instant until);

    /** Returns a log that reads and writes this map, whose keys are login IDs. */
    static MailLog of(Map<String, Instant> map) {
      return new MailLog() {
        @Override
        public @Nullable Instant mailedUntil(String loginId) {
          return map.get(loginId);
        }

        @Override
        public void record(String loginId, Instant until) {
          map.put(loginId, until);
        }
      };
    }
  }

  /** Sends a reminder. It must throw if it fails, and keep the link's secret URL out of logs. */
  public interface Mailer {
    void send(Reminder reminder) throws Exception;
  }

  /** A link for the owner of a login. */
  public record Reminder(Login login, String address, LoginLink link) {
    private boolean isSameMail(Reminder other) {
      return link.equals(other.link) && address.equals(other.address);
    }
  }

  /** A login whose owner was not mailed, or whose mail could not be recorded. */
  public record Failure(Login login, Exception cause) {
    @Override
    public String toString() {
      return Problem.oneLine(login.getLoginId() + " failed: " + cause.getMessage());
    }
  }

  /**
   * What one run did.
   *
   * @param mailed has one entry for each login, even where twins shared a mail
   */
  public record Result(List<Reminder> mailed, List<Failure> failures, List<Problem> problems) {
    /** Returns whether every owner who is due has been mailed, in this run or an earlier one. */
    public boolean isComplete() {
      return failures.isEmpty() && problems.isEmpty();
    }
  }

  private final SupermetricsClient client;
  private Duration notice = Duration.ofDays(7);
  private Duration giveUpAfter = Duration.ofDays(30);
  private Duration linkLifetime = Duration.ofDays(3);
  private Consumer<NewLoginLink.NewLoginLinkBuilder> linkOptions = link -> {};

  public RenewalWorkflow(SupermetricsClient client) {
    this.client = client;
  }

  /** Sets how long before its expiry a login is due. Default: 7 days. */
  public RenewalWorkflow notice(Duration time) {
    notice = notNegative(time);
    return this;
  }

  /** Sets how long after its expiry a login is still due. Default: 30 days. */
  public RenewalWorkflow giveUpAfter(Duration time) {
    giveUpAfter = notNegative(time);
    return this;
  }

  /** Sets how long a new link lasts. Default: 3 days. */
  public RenewalWorkflow linkLifetime(Duration time) {
    linkLifetime = notNegative(time);
    return this;
  }

  /** Sets a new link's description or redirect. Its username, source and expiry cannot change. */
  public RenewalWorkflow linkOptions(Consumer<NewLoginLink.NewLoginLinkBuilder> options) {
    linkOptions = options;
    return this;
  }

  private static Duration notNegative(Duration time) {
    if (time.isNegative()) {
      throw new InvalidArgumentException("The time must not be negative, but is " + time + ".");
    }
    return time;
  }

  /** Returns the logins that are due, soonest first, whether or not their owners were mailed. */
  public Listing<Login> due() {
    Instant now = client.clock().instant();
    Listing<Login> all = client.logins().listing();
    Instant end = now.plus(notice);
    List<Login> due =
        all.getItems().stream()
            .filter(
                it -> it.getRevokedTime() == null && LoginState.of(it, end) != LoginState.ACTIVE)
            .filter(it -> all.getItems().stream().noneMatch(twin -> covers(twin, it, end)))
            .filter(it -> Duration.between(expiryOf(it), now).compareTo(giveUpAfter) <= 0)
            .sorted(Comparator.comparing(RenewalWorkflow::expiryOf))
            .toList();
    return Listing.of(due, all.isComplete());
  }

  private static boolean covers(Login twin, Login login, Instant until) {
    return LoginState.of(twin, until) == LoginState.ACTIVE
        && SourceUser.of(twin).isTwinOf(SourceUser.of(login));
  }

  private static Instant expiryOf(Login login) {
    return requireNonNull(login.getExpiryTime()).toInstant();
  }

  /**
   * Mails each owner who is due and has no link from an earlier run. A failure that every login
   * would meet stops the run, and any other is that login's alone.
   *
   * @param addressOf gives the address of a login's owner, or null if the application has none
   * @throws SupermetricsException if the logins or links cannot be listed; nothing was mailed then
   */
  public Result remind(Function<Login, @Nullable String> addressOf, MailLog log, Mailer mailer) {
    Instant now = client.clock().instant();
    List<Problem> problems = new ArrayList<>();
    List<Login> waiting =
        Problem.itemsOf(due(), Kind.LOGINS_INCOMPLETE, problems).stream()
            .filter(it -> !requireNonNullElse(log.mailedUntil(it.getLoginId()), now).isAfter(now))
            .toList();
    Map<SourceUser, @Nullable LoginLink> links = waiting.isEmpty() ? Map.of() : reusable(problems);
    List<Reminder> mailed = new ArrayList<>();
    List<Failure> failures = new ArrayList<>();
    boolean isStopped = false;
    for (Login login : waiting) {
      if (isStopped || Thread.currentThread().isInterrupted()) {
        problems.add(new Problem(Kind.NOT_TRIED, login.getLoginId(), null));
        continue;
      }
      try {
        Reminder reminder = reminderFor(login, addressOf.apply(login), links);
        // Twins share a link, and their owner needs it only once.
        if (mailed.stream().noneMatch(reminder::isSameMail)) {
          mailer.send(reminder);
        }
        mailed.add(reminder);
        log.record(login.getLoginId(), nextMailAfter(reminder.link, now));
      } catch (Exception e) {
        if (e instanceof InterruptedException) {
          Thread.currentThread().interrupt();
        }
        failures.add(new Failure(login, e));
        isStopped = e instanceof SupermetricsException ours && ours.shouldStopBatch();
      }
    }
    return new Result(List.copyOf(mailed), List.copyOf(failures), List.copyOf(problems));
  }

  /** A link for another spelling may refuse the owner, so only the exact one is reused. */
  private Map<SourceUser, @Nullable LoginLink> reusable(List<Problem> problems) {
    Map<SourceUser, @Nullable LoginLink> links = new HashMap<>();
    Problem.itemsOf(client.loginLinks().listing(), Kind.LINKS_INCOMPLETE, problems).stream()
        .filter(link -> Links.isWorthReusing(link, client.clock(), linkLifetime))
        .forEach(link -> links.put(SourceUser.of(link), link));
    return links;
  }

  private Reminder reminderFor(
      Login login, @Nullable String address, Map<SourceUser, @Nullable LoginLink> links) {
    SourceUser user = SourceUser.of(login);
    if (address == null || address.isBlank()) {
      throw new IllegalStateException("It has no address.");
    } else if (!user.isKnown()) {
      throw new IllegalStateException("It has no username or no data source to pin a link to.");
    } else if (!links.containsKey(user)) {
      // A request that fails may still have made a link, so a twin must not ask for another.
      links.put(user, null);
      links.put(user, client.loginLinks().renew(login, linkLifetime, linkOptions));
    }
    LoginLink link = requireNonNull(links.get(user), "The link for its twin failed.");
    requireNonNull(link.getLoginUrl(), "Its link has no URL.");
    return new Reminder(login, address, link);
  }

  /** Someone else's link may last so long that it would silence the next renewal too. */
  private Instant nextMailAfter(LoginLink link, Instant now) {
    Instant latest = now.plus(Collections.max(List.of(notice, linkLifetime)));
    OffsetDateTime end = link.getExpiryTime();
    return end == null ? latest : Collections.min(List.of(latest, end.toInstant()));
  }
}
