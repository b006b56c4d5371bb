package io.dslogins.recipes;

import io.dslogins.SupermetricsClient;
import io.dslogins.error.SupermetricsException;
import io.dslogins.model.Login;
import io.dslogins.model.LoginLink;
import io.dslogins.model.LoginLinkStatus;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;

public record Offboarding(
    SupermetricsClient client, String person, boolean dryRun, PrintStream report) {
  public static void main(String[] args) {
    try (var client = SupermetricsClient.builder().fromEnv().build()) {
      System.exit(of(client, System.out, args).run() ? 0 : 1);
    }
  }

  static Offboarding of(SupermetricsClient client, PrintStream report, String... args) {
    var people = new ArrayList<>(List.of(args));
    boolean dryRun = !people.remove("--revoke");
    if (people.size() != 1) {
      throw new IllegalArgumentException("Usage: Offboarding USERNAME_OR_EMAIL [--revoke]");
    }
    return new Offboarding(client, people.get(0), dryRun, report);
  }

  /** Returns whether every step succeeded. */
  public boolean run() {
    if (person.isBlank()) {
      throw new IllegalArgumentException("Give a username or an email address.");
    }
    boolean isDone = true;
    List<Login> logins = logins();
    report.println("Found " + logins.size() + " logins.");
    for (LoginLink link : client.loginLinks().list()) {
      if (LoginLinkStatus.OPEN.equals(link.getStatusCode()) && isTheirs(link, logins)) {
        isDone &= step("close", link.getLinkId(), this::close);
      }
    }
    // A link may have added a login before it was closed.
    for (Login login : logins()) {
      if (login.getRevokedTime() == null) {
        isDone &= step("revoke", login.getLoginId(), this::revoke);
      }
    }
    return isDone;
  }

  private List<Login> logins() {
    return client.logins().list().stream().filter(this::isTheirs).toList();
  }

  private boolean isTheirs(Login login) {
    var user = login.getAuthUserInfo();
    return person.equalsIgnoreCase(login.getUsername())
        || (user != null && person.equalsIgnoreCase(user.getEmail()));
  }

  private boolean isTheirs(LoginLink link, List<Login> logins) {
    String pinned = Objects.toString(link.getRequireUsername(), "");
    return person.equalsIgnoreCase(link.getUserEmail())
        || person.equalsIgnoreCase(pinned)
        || (!pinned.isEmpty() && logins.stream().anyMatch(login -> renews(link, pinned, login)));
  }

  private static boolean renews(LoginLink link, String pinned, Login login) {
    var source = login.getDsInfo();
    return pinned.equalsIgnoreCase(login.getUsername())
        && source != null
        && source.getDsId().equals(link.getDsId());
  }

  private boolean close(String linkId) {
    return !LoginLinkStatus.OPEN.equals(client.loginLinks().close(linkId).getStatusCode());
  }

  private boolean revoke(String loginId) {
    try {
      if (client.logins().revoke(loginId)) {
        return true;
      }
    } catch (SupermetricsException e) {
      if (!e.isOutcomeUnknown()) {
        throw e;
      }
    }
    return client.logins().find(loginId).map(it -> it.getRevokedTime() != null).orElse(true);
  }

  private boolean step(String verb, String id, Predicate<String> action) {
    try {
      boolean isDone = dryRun || action.test(id);
      report.println(verb + " " + id + ": " + (dryRun ? "dry run" : isDone ? "done" : "FAILED"));
      return isDone;
    } catch (SupermetricsException e) {
      report.println(verb + " " + id + ": FAILED: " + e.getMessage());
      return false;
    }
  }
}
