package io.dslogins.workflow;

import io.dslogins.Listing;
import io.dslogins.SupermetricsClient;
import io.dslogins.error.SupermetricsException;
import io.dslogins.model.Login;
import io.dslogins.model.LoginLink;
import io.dslogins.workflow.OffboardingWorkflow.Result;
import io.dslogins.workflow.Problem.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;

/** One run of offboarding's second step. Whatever a write answers, it is read back. */
final class Revocations {
  private final SupermetricsClient client;
  private final List<Login> revoked = new ArrayList<>();
  private final List<LoginLink> closed = new ArrayList<>();
  private final List<Problem> problems = new ArrayList<>();

  Revocations(SupermetricsClient client) {
    this.client = client;
  }

  /** A key that may not read links can still revoke, so that failure is only a problem. */
  static List<LoginLink> openLinks(SupermetricsClient client, List<Problem> problems) {
    try {
      Listing<LoginLink> all = client.loginLinks().listing();
      return Problem.itemsOf(all, Kind.LINKS_INCOMPLETE, problems).stream()
          .filter(Links::mayBeOpen)
          .toList();
    } catch (SupermetricsException e) {
      problems.add(new Problem(Kind.LINKS_INCOMPLETE, null, e));
      return List.of();
    }
  }

  Result revoke(List<String> loginIds) {
    forEach(loginIds, id -> id, Kind.NOT_REVOKED, this::revokeOne);
    // The links come last, so that no trouble with them can stop a revoke.
    List<LoginLink> open = revoked.isEmpty() ? List.of() : openLinks(client, problems);
    forEach(open, LoginLink::getLinkId, Kind.NOT_CLOSED, this::closeIfItBringsBack);
    List<String> revokedIds = revoked.stream().map(Login::getLoginId).toList();
    return new Result(revokedIds, List.copyOf(closed), List.copyOf(problems));
  }

  Result close(List<String> linkIds) {
    forEach(linkIds, id -> id, Kind.NOT_CLOSED, this::closeOne);
    return new Result(List.of(), List.copyOf(closed), List.copyOf(problems));
  }

  private void revokeOne(String loginId) {
    Login login = client.logins().get(loginId);
    if (login.getRevokedTime() == null) {
      write(() -> client.logins().revoke(loginId));
      if (client.logins().find(loginId).filter(it -> it.getRevokedTime() == null).isPresent()) {
        throw new IllegalStateException("The login is still live.");
      }
    }
    revoked.add(login);
  }

  private void closeIfItBringsBack(LoginLink link) {
    SourceUser pinned = SourceUser.of(link);
    var users = revoked.stream().map(SourceUser::of).filter(pinned::mayShareSource).toList();
    boolean namesTell = users.stream().allMatch(it -> it.hasUsername() && pinned.hasUsername());
    if (users.stream().anyMatch(pinned::mayBe) || (!namesTell && wasUsedForRevoked(link))) {
      closeOne(link.getLinkId());
    } else if (!namesTell && pinned.hasUsername()) {
      throw new IllegalStateException("A login has no username, so this link may be for it.");
    }
  }

  /** Whoever used an open link can use it again, and the list need not say who that was. */
  private boolean wasUsedForRevoked(LoginLink link) {
    String usedFor = client.loginLinks().get(link.getLinkId()).getLoginId();
    return revoked.stream().anyMatch(login -> login.getLoginId().equals(usedFor));
  }

  private void closeOne(String linkId) {
    write(() -> client.loginLinks().close(linkId));
    LoginLink link = client.loginLinks().get(linkId);
    if (Links.mayBeOpen(link)) {
      throw new IllegalStateException("The link is still open.");
    }
    closed.add(link);
  }

  /** Reading the result back settles a write whose reply was lost. */
  private static void write(Runnable call) {
    try {
      call.run();
    } catch (SupermetricsException e) {
      if (!e.isOutcomeUnknown()) {
        throw e;
      }
    }
  }

  private <T> void forEach(List<T> items, Function<T, String> id, Kind failed, Consumer<T> step) {
    boolean isStopped = false;
    for (T item : items) {
      if (isStopped) {
        problems.add(new Problem(Kind.NOT_TRIED, id.apply(item), null));
        continue;
      }
      try {
        step.accept(item);
      } catch (RuntimeException e) {
        problems.add(new Problem(failed, id.apply(item), e));
        isStopped = e instanceof SupermetricsException ours && ours.shouldStopBatch();
      }
    }
  }
}
