package io.dslogins.workflow;

import io.dslogins.SupermetricsClient;
import io.dslogins.error.SupermetricsException;
import io.dslogins.model.Login;
import io.dslogins.model.LoginLink;
import io.dslogins.model.User;
import io.dslogins.workflow.Problem.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Ends a person's access in two steps. A revoke cannot be undone, and the API does not say whose a
 * login is. So {@link #find} changes nothing, and someone reads its findings and picks the IDs for
 * {@link #revoke} and {@link #close}. Those may be repeated.
 *
 * <p>An authentication that has begun can still finish, so call {@link #find} again later.
 */
public final class OffboardingWorkflow {
  /** Why a login or a link may be the person's. */
  public enum Reason {
    /** The login's username names the person, or the link is pinned to one that does. */
    USERNAME,
    /** The login's display name names the person. */
    DISPLAY_NAME,
    /** It has the source and username of a login that names the person. */
    SAME_USER,
    /** The person only authenticated the login or made its link, or the link renews such a one. */
    MADE_BY_PERSON
  }

  /**
   * A login or an open link that may be the person's.
   *
   * @param <T> a login or a link
   */
  public record Match<T>(T item, Reason reason) {
    /** The API names a link's maker on the login of each customer who connected through it. */
    public boolean mayBeCustomers() {
      return reason == Reason.MADE_BY_PERSON;
    }
  }

  /** What {@link #find} found. Revoked logins are included, since a link may bring one back. */
  public record Findings(
      List<Match<Login>> logins, List<Match<LoginLink>> links, List<Problem> problems) {
    /** Returns whether every login and link was looked at. */
    public boolean isComplete() {
      return problems.isEmpty();
    }
  }

  /** What was read back as revoked or closed, and what is not sure. */
  public record Result(List<String> revokedIds, List<LoginLink> closed, List<Problem> problems) {
    /** Returns whether all that was asked for is done, and no link can bring a login back. */
    public boolean isComplete() {
      return problems.isEmpty();
    }
  }

  private final SupermetricsClient client;

  public OffboardingWorkflow(SupermetricsClient client) {
    this.client = client;
  }

  /**
   * Returns each login and open link that may be this person's.
   *
   * @param nameOrAddress is matched as a whole word, in any case
   * @throws SupermetricsException if the logins cannot be listed
   */
  public Findings find(String nameOrAddress) {
    Person person = new Person(nameOrAddress);
    List<Problem> problems = new ArrayList<>();
    List<Login> all = Problem.itemsOf(client.logins().listing(), Kind.LOGINS_INCOMPLETE, problems);
    List<SourceUser> named =
        all.stream()
            .filter(it -> person.isIn(it.getUsername()) || person.isIn(it.getDisplayName()))
            .map(SourceUser::of)
            .toList();
    List<Match<Login>> logins = matches(all, login -> reasonFor(login, person, named));
    List<SourceUser> found = logins.stream().map(it -> SourceUser.of(it.item)).toList();
    List<LoginLink> open = Revocations.openLinks(client, problems);
    return new Findings(
        logins,
        matches(open, link -> reasonFor(link, person, named, found)),
        List.copyOf(problems));
  }

  private static <T> List<Match<T>> matches(
      List<T> items, Function<T, @Nullable Reason> reasonFor) {
    return items.stream()
        .flatMap(
            item -> Stream.ofNullable(reasonFor.apply(item)).map(why -> new Match<>(item, why)))
        .toList();
  }

  private static @Nullable Reason reasonFor(Login login, Person person, List<SourceUser> named) {
    if (person.isIn(login.getUsername())) {
      return Reason.USERNAME;
    } else if (person.isIn(login.getDisplayName())) {
      return Reason.DISPLAY_NAME;
    } else if (named.stream().anyMatch(SourceUser.of(login)::mayBe)) {
      return Reason.SAME_USER;
    }
    User user = login.getAuthUserInfo();
    return user != null && person.isIn(user.getEmail()) ? Reason.MADE_BY_PERSON : null;
  }

  private static @Nullable Reason reasonFor(
      LoginLink link, Person person, List<SourceUser> named, List<SourceUser> found) {
    if (person.isIn(link.getRequireUsername())) {
      return Reason.USERNAME;
    } else if (named.stream().anyMatch(SourceUser.of(link)::mayBe)) {
      return Reason.SAME_USER;
    }
    boolean renewsOne = found.stream().anyMatch(SourceUser.of(link)::mayBe);
    return renewsOne || person.isIn(link.getUserEmail()) ? Reason.MADE_BY_PERSON : null;
  }

  /**
   * Revokes exactly these logins, and closes the open links that would bring one back: those pinned
   * to its username in any spelling, and those through which it was connected. A failure is in the
   * result, and is not thrown.
   */
  public Result revoke(List<String> loginIds) {
    return new Revocations(client).revoke(loginIds);
  }

  /** Closes exactly these links. A failure is in the result, and is not thrown. */
  public Result close(List<String> linkIds) {
    return new Revocations(client).close(linkIds);
  }
}
