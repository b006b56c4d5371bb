package io.dslogins.recipes;

import static java.util.Objects.requireNonNull;

import io.dslogins.Listing;
import io.dslogins.LoginLinks;
import io.dslogins.LoginState;
import io.dslogins.SupermetricsClient;
import io.dslogins.error.SupermetricsException;
import io.dslogins.model.Login;
import io.dslogins.model.LoginLink;
import io.dslogins.model.LoginLinkStatus;
import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

public final class Renewal {
  private static final Duration NOTICE = Duration.ofDays(7);
  private static final Duration GIVE_UP_AFTER = Duration.ofDays(30);
  private static final Duration LINK_LIFETIME = Duration.ofDays(3);

  public static void main(String[] args) {
    // Put your own addresses here. This file has lines such as dsl_1=ann@example.com.
    Properties owners = load(Path.of("owners.properties"));
    Function<Login, Optional<String>> addressOf =
        login -> Optional.ofNullable(owners.getProperty(login.getLoginId()));
    // Put your mailer here. It must throw if it fails, and keep the secret URL out of logs.
    BiConsumer<String, LoginLink> mail =
        (address, link) -> System.out.println("To " + address + ": " + link.getLoginUrl());
    var mailedUntil = recordIn(Path.of("mailed.properties"));
    try (var client = SupermetricsClient.builder().fromEnv().build()) {
      System.exit(run(client, addressOf, mailedUntil, mail, System.err) ? 0 : 1);
    }
  }

  /** Returns whether every owner who is due has been mailed. The record's keys are login IDs. */
  public static boolean run(
      SupermetricsClient client,
      Function<Login, Optional<String>> addressOf,
      Map<String, Instant> mailedUntil,
      BiConsumer<String, LoginLink> mail,
      PrintStream report) {
    Instant now = client.clock().instant();
    try {
      Listing<Login> logins = client.logins().listing();
      boolean isDone = isWhole(logins, "logins", report);
      List<Login> waiting =
          due(logins.getItems(), now).stream()
              .filter(it -> !mailedUntil.getOrDefault(it.getLoginId(), now).isAfter(now))
              .toList();
      if (waiting.isEmpty()) {
        return isDone;
      }
      Listing<LoginLink> existing = client.loginLinks().listing();
      isDone &= isWhole(existing, "links", report);
      var links = new OpenLinks(client.loginLinks(), existing.getItems(), now);
      Set<List<String>> sent = new HashSet<>();
      for (Login login : waiting) {
        try {
          String address =
              addressOf
                  .apply(login)
                  .filter(it -> !it.isBlank())
                  .orElseThrow(() -> new IllegalStateException("It has no address."));
          LoginLink link = links.findOrCreate(login);
          // Twins share a link, and their owner needs it only once.
          if (!sent.contains(List.of(address, link.getLinkId()))) {
            mail.accept(address, link);
            sent.add(List.of(address, link.getLinkId()));
          }
          // Someone else's link may last so long that it would silence the next renewal too.
          mailedUntil.put(
              login.getLoginId(), Collections.min(List.of(endOf(link), now.plus(NOTICE))));
        } catch (RuntimeException e) {
          report.println(
              (login.getLoginId() + " failed: " + e.getMessage()).replaceAll("\\p{Cc}", " "));
          if (e instanceof SupermetricsException failure && failure.shouldStopBatch()) {
            report.println("Stopped, as the other logins would fail too.");
            return false;
          }
          isDone = false;
        }
      }
      return isDone;
    } catch (SupermetricsException e) {
      report.println("Stopped: " + e.getMessage());
      return false;
    }
  }

  /**
   * Returns the logins that will soon need their owner, have no good twin and are not long dead.
   */
  private static List<Login> due(List<Login> logins, Instant now) {
    List<Login> unrevoked = logins.stream().filter(it -> it.getRevokedTime() == null).toList();
    Predicate<Login> isGood = it -> LoginState.of(it, now.plus(NOTICE)) == LoginState.ACTIVE;
    List<SourceUser> covered =
        unrevoked.stream().filter(isGood).map(SourceUser::of).filter(SourceUser::isKnown).toList();
    return unrevoked.stream()
        .filter(isGood.negate())
        .filter(it -> !covered.contains(SourceUser.of(it)))
        .filter(it -> !expiryOf(it).isBefore(now.minus(GIVE_UP_AFTER)))
        .sorted(Comparator.comparing(Renewal::expiryOf))
        .toList();
  }

  private static Instant expiryOf(Login login) {
    return requireNonNull(login.getExpiryTime()).toInstant();
  }

  private static Instant endOf(LoginLink link) {
    return link.getExpiryTime() == null ? Instant.MAX : link.getExpiryTime().toInstant();
  }

  private static boolean isWhole(Listing<?> list, String what, PrintStream report) {
    if (!list.isComplete()) {
      report.println("The list of " + what + " is not complete. There may be more.");
    }
    return list.isComplete();
  }

  /** A username at a data source. Logins that have the same one are twins. */
  private record SourceUser(String dsId, String username) {
    static SourceUser of(Login login) {
      String dsId = login.getDsInfo() == null ? "" : login.getDsInfo().getDsId();
      return new SourceUser(
          dsId, Objects.toString(login.getUsername(), "").toLowerCase(Locale.ROOT));
    }

    static SourceUser of(LoginLink link) {
      String username = Objects.toString(link.getRequireUsername(), "").toLowerCase(Locale.ROOT);
      return new SourceUser(Objects.toString(link.getDsId(), ""), username);
    }

    boolean isKnown() {
      return !dsId.isEmpty() && !username.isBlank();
    }
  }

  /** Keeps to one open link for each username at each data source. */
  private static final class OpenLinks {
    private final LoginLinks api;
    private final Map<SourceUser, LoginLink> open = new HashMap<>();
    private final Set<SourceUser> requested = new HashSet<>();

    OpenLinks(LoginLinks api, List<LoginLink> existing, Instant now) {
      this.api = api;
      existing.stream()
          .filter(it -> LoginLinkStatus.OPEN.equals(it.getStatusCode()) && endOf(it).isAfter(now))
          .sorted(Comparator.comparing(Renewal::endOf))
          .forEach(it -> open.put(SourceUser.of(it), it));
    }

    LoginLink findOrCreate(Login login) {
      SourceUser user = SourceUser.of(login);
      if (!user.isKnown()) {
        throw new IllegalStateException("It has no username or no data source to pin a link to.");
      }
      if (!open.containsKey(user) && requested.add(user)) {
        open.put(user, api.renew(login, LINK_LIFETIME, it -> it.description("Renewal")));
      }
      // A request that failed may still have made a link, which the next run will find.
      LoginLink link = requireNonNull(open.get(user), "The link for its twin failed.");
      requireNonNull(link.getLoginUrl(), "Its link has no URL.");
      return link;
    }
  }

  /** Returns a map that saves each change to a file. A table of your database serves as well. */
  static Map<String, Instant> recordIn(Path file) {
    Properties saved = load(file);
    Map<String, Instant> earlier = new HashMap<>();
    saved.forEach((loginId, until) -> earlier.put((String) loginId, Instant.parse((String) until)));
    return new HashMap<>(earlier) {
      @Override
      public @Nullable Instant put(String loginId, Instant until) {
        saved.setProperty(loginId, until.toString());
        save(saved, file);
        return super.put(loginId, until);
      }
    };
  }

  private static Properties load(Path file) {
    var properties = new Properties();
    try (var in = Files.newBufferedReader(file)) {
      properties.load(in);
    } catch (NoSuchFileException firstRun) {
      return properties;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return properties;
  }

  /** Replaces the file in one step, so that a crash cannot leave half of it. */
  private static void save(Properties properties, Path file) {
    Path next = Path.of(file + ".new");
    try {
      try (var out = Files.newBufferedWriter(next)) {
        properties.store(out, null);
      }
      Files.move(next, file, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      throw new UncheckedIOException("The mail was sent, but could not be recorded in " + file, e);
    }
  }
}
