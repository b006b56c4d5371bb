package io.dslogins.recipes;

import static java.util.Objects.requireNonNull;

import io.dslogins.Listing;
import io.dslogins.SupermetricsClient;
import io.dslogins.error.SupermetricsException;
import io.dslogins.model.Login;
import io.dslogins.model.LoginLink;
import io.dslogins.model.LoginLinkStatus;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

public record Offboarding(SupermetricsClient client, PrintStream report) {
  private static final String MAYBE_A_CUSTOMERS = "WARNING: it may be a customer's, as ";

  public static void main(String[] args) {
    try (var client = SupermetricsClient.builder().fromEnv().build()) {
      System.exit(new Offboarding(client, System.out).run(args) ? 0 : 1);
    }
  }

  /** Returns true only if the command is sure and done. */
  public boolean run(String... args) {
    // A value from a file or a web page may bring a line break or an unseen space along.
    List<String> values =
        Stream.of(args)
            .skip(1)
            .map(it -> it.replaceAll("[\\h\\v\\uFEFF\\u200B]", " ").strip())
            .toList();
    String command = values.isEmpty() || values.contains("") ? "" : args[0];
    if (command.equals("find") && values.size() == 1) {
      return step("find", values.get(0), this::find);
    } else if (command.equals("revoke")) {
      return revokeAll(values);
    } else if (command.equals("close")) {
      return forEach("close", values, this::close);
    }
    return fail("Usage: Offboarding find PERSON | revoke LOGIN_ID... | close LINK_ID...");
  }

  private boolean find(String person) {
    Listing<Login> all = client.logins().listing();
    List<Login> named =
        all.getItems().stream()
            .filter(it -> names(it.getUsername(), person) || names(it.getDisplayName(), person))
            .toList();
    List<Login> found = new ArrayList<>();
    for (Login login : all.getItems()) {
      String why = evidence(login, person, named);
      if (!why.isEmpty()) {
        found.add(login);
        say(describe(login) + " " + why);
      }
    }
    boolean foundAny = !found.isEmpty();
    Listing<LoginLink> links = client.loginLinks().listing();
    for (LoginLink link : links.getItems()) {
      String why = mayBeOpen(link) ? evidence(link, person, found) : "";
      if (!why.isEmpty()) {
        foundAny = true;
        String user = isPinned(link) ? link.getRequireUsername() : "anyone";
        say(
            "link %s: source %s, for %s. %s"
                .formatted(link.getLinkId(), link.getDsId(), user, why));
      }
    }
    boolean isSure = isWhole(all, "logins");
    isSure &= isWhole(links, "links");
    return foundAny
        ? isSure
        : fail("Nothing was found. Check the spelling, and try the person's other names.");
  }

  private static String describe(Login login) {
    return "login %s: source %s, username %s, display name %s, shared %s, revoked %s."
        .formatted(
            login.getLoginId(),
            sourceOf(login),
            login.getUsername(),
            login.getDisplayName(),
            Objects.toString(login.getShared(), "unknown"),
            login.getRevokedTime() != null);
  }

  private static String evidence(Login login, String person, List<Login> named) {
    if (names(login.getUsername(), person)) {
      return "The username matches.";
    } else if (names(login.getDisplayName(), person)) {
      return "The display name matches.";
    } else if (named.stream().anyMatch(it -> hasUser(it, sourceOf(login), login.getUsername()))) {
      return "It has the source and username of a login that matches.";
    } else if (login.getAuthUserInfo() != null
        && names(login.getAuthUserInfo().getEmail(), person)) {
      return MAYBE_A_CUSTOMERS + "they only authenticated it or made its link.";
    }
    return "";
  }

  private static String evidence(LoginLink link, String person, List<Login> found) {
    if (names(link.getRequireUsername(), person)) {
      return "The username matches.";
    }
    for (Login login : found) {
      if (hasUser(login, link.getDsId(), link.getRequireUsername())) {
        return "It renews " + login.getLoginId() + ".";
      }
    }
    return names(link.getUserEmail(), person) ? MAYBE_A_CUSTOMERS + "they only made it." : "";
  }

  private boolean revokeAll(List<String> loginIds) {
    List<Login> revoked = new ArrayList<>();
    // The links come last, so that no trouble with them can stop a revoke.
    boolean isDone = forEach("revoke", loginIds, id -> revoke(id, revoked));
    boolean areClosed =
        revoked.isEmpty() || step("close", "links", unused -> closeLinksOf(revoked));
    return areClosed
        ? isDone
        : fail("The links were not closed, or not all. One may bring a login back.");
  }

  private boolean revoke(String loginId, List<Login> revoked) {
    Login login = client.logins().get(loginId);
    if (login.getRevokedTime() == null) {
      write(() -> client.logins().revoke(loginId));
      if (client.logins().find(loginId).filter(it -> it.getRevokedTime() == null).isPresent()) {
        return fail("revoke " + loginId + ": FAILED: The login is not revoked.");
      }
    }
    revoked.add(login);
    say("revoke " + loginId + ": done");
    return true;
  }

  private boolean closeLinksOf(List<Login> revoked) {
    Listing<LoginLink> links = client.loginLinks().listing();
    Map<String, LoginLink> open = new LinkedHashMap<>();
    links.getItems().stream()
        .filter(Offboarding::mayBeOpen)
        .forEach(it -> open.put(it.getLinkId(), it));
    boolean isDone =
        forEach(
            "close",
            List.copyOf(open.keySet()),
            id -> !bringsBack(requireNonNull(open.get(id)), revoked) || close(id));
    return isWhole(links, "links") && isDone;
  }

  private boolean bringsBack(LoginLink link, List<Login> revoked) {
    if (isPinned(link)) {
      return revoked.stream()
          .anyMatch(it -> hasUser(it, link.getDsId(), link.getRequireUsername()));
    } else if (revoked.stream().noneMatch(it -> sourceOf(it).equals(link.getDsId()))) {
      return false;
    }
    // Whoever used an open link can use it again, and the list need not say who that was.
    String usedBy = client.loginLinks().get(link.getLinkId()).getLoginId();
    return revoked.stream().anyMatch(it -> it.getLoginId().equals(usedBy));
  }

  private boolean close(String linkId) {
    write(() -> client.loginLinks().close(linkId));
    LoginLink link = client.loginLinks().get(linkId);
    if (mayBeOpen(link)) {
      return fail("close " + linkId + ": FAILED: The link is not closed.");
    }
    String usedBy = Objects.toString(link.getLoginId(), "");
    say(
        "close "
            + linkId
            + ": done"
            + (usedBy.isEmpty() ? "" : ". It was used for " + usedBy + "."));
    return true;
  }

  /** The caller reads the result back, which also settles a write whose reply was lost. */
  private void write(Runnable call) {
    try {
      call.run();
    } catch (SupermetricsException e) {
      if (!e.isOutcomeUnknown()) {
        throw e;
      }
      say(e.getMessage());
    }
  }

  private boolean forEach(String verb, List<String> ids, Predicate<String> action) {
    boolean isDone = true;
    for (int i = 0; i < ids.size(); i++) {
      try {
        isDone &= action.test(ids.get(i));
      } catch (SupermetricsException | IllegalArgumentException e) {
        isDone = fail(verb + " " + ids.get(i) + ": FAILED: " + e.getMessage());
        if (e instanceof SupermetricsException failure && failure.shouldStopBatch()) {
          return i + 1 < ids.size() && fail("Stopped, as the rest would fail too.");
        }
      }
    }
    return isDone;
  }

  private boolean step(String verb, String subject, Predicate<String> action) {
    return forEach(verb, List.of(subject), action);
  }

  /** Finds the person as a whole word, so that ann@example.com is not in joann@example.com. */
  private static boolean names(@Nullable String text, String person) {
    String word = "(?iuU)(?<![\\w.+@-])" + Pattern.quote(person) + "(?![\\w+@-]|\\.\\w)";
    return text != null && Pattern.compile(word).matcher(text).find();
  }

  private static boolean hasUser(Login login, @Nullable String dsId, @Nullable String username) {
    return username != null
        && !username.isBlank()
        && username.equalsIgnoreCase(login.getUsername())
        && sourceOf(login).equals(dsId);
  }

  private static String sourceOf(Login login) {
    return login.getDsInfo() == null ? "unknown" : login.getDsInfo().getDsId();
  }

  private static boolean isPinned(LoginLink link) {
    return !Objects.toString(link.getRequireUsername(), "").isEmpty();
  }

  private static boolean mayBeOpen(LoginLink link) {
    return !LoginLinkStatus.CLOSED.equals(link.getStatusCode())
        && !LoginLinkStatus.EXPIRED.equals(link.getStatusCode());
  }

  private boolean isWhole(Listing<?> list, String what) {
    return list.isComplete()
        || fail("The list of " + what + " is not complete. There may be more.");
  }

  private boolean fail(String line) {
    say(line);
    return false;
  }

  /** A display name is anyone's text, and must not be able to forge a line of this report. */
  private void say(String line) {
    report.println(line.replaceAll("[\\p{C}\\p{Zl}\\p{Zp}]", " "));
  }
}
