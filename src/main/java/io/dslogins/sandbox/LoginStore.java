package io.dslogins.sandbox;

import io.dslogins.model.Account;
import io.dslogins.model.DataSource;
import io.dslogins.model.Login;
import io.dslogins.sandbox.Behaviour.Answer;
import io.dslogins.sandbox.Behaviour.Input;
import io.dslogins.sandbox.Behaviour.Refusal;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** The sandbox's logins and accounts, and the operations on them. */
final class LoginStore {
  private record Entry(Login login, List<Account> accounts) {}

  private final Map<String, Entry> entries = new LinkedHashMap<>();

  /** A new login must not get the ID of one that was removed. */
  private final Set<String> usedIds = new HashSet<>();

  private final String idPrefix;
  private final SandboxClock clock;

  LoginStore(String idPrefix, SandboxClock clock) {
    this.idPrefix = idPrefix;
    this.clock = clock;
  }

  Map<String, Behaviour> behaviours() {
    return Map.of(
        "listLogins",
        this::list,
        "getLogin",
        input -> Answer.data(200, entry(input).login),
        "revokeLogin",
        this::revoke,
        "listAccounts",
        this::accounts);
  }

  synchronized void put(Login login, List<Account> accounts) {
    if (!Routing.takesId("getLogin", login.getLoginId())) {
      throw new IllegalArgumentException(
          "The spec does not allow this login ID, so no client could ask for it.");
    }
    entries.put(login.getLoginId(), new Entry(login, List.copyOf(accounts)));
    usedIds.add(login.getLoginId());
  }

  synchronized void remove(String loginId) {
    if (entries.remove(loginId) == null) {
      throw new IllegalArgumentException("No login has the ID " + loginId + ".");
    }
  }

  /** Renews the user's login at the data source if it is not revoked, and else adds one. */
  synchronized Login authenticate(String dsId, String username) {
    for (Entry entry : entries.values()) {
      Login old = entry.login;
      if (old.getRevokedTime() == null && username.equals(old.getUsername()) && isAt(old, dsId)) {
        Login renewed =
            old.toBuilder()
                .authTime(clock.now())
                .expiryTime(old.getExpiryTime() == null ? null : clock.now().plusDays(60))
                .build();
        put(renewed, entry.accounts);
        return renewed;
      }
    }
    int number = entries.size() + 1;
    while (usedIds.contains(idPrefix + number)) {
      number++;
    }
    Login added =
        SampleData.login(idPrefix + number, dataSource(dsId), username)
            .authTime(clock.now())
            .refreshable(true)
            .build();
    put(added, List.of());
    return added;
  }

  /** Returns the data source as a login has it, or one named after its ID. */
  synchronized DataSource dataSource(String dsId) {
    return entries.values().stream()
        .filter(entry -> isAt(entry.login, dsId))
        .map(entry -> Objects.requireNonNull(entry.login.getDsInfo()))
        .findFirst()
        .orElseGet(() -> DataSource.builder().atType("ds").dsId(dsId).name(dsId).build());
  }

  private static boolean isAt(Login login, String dsId) {
    return login.getDsInfo() != null && login.getDsInfo().getDsId().equals(dsId);
  }

  /** Leaves the scopes out, as the API may. */
  private synchronized Answer list(Input input) {
    return Answer.list(
        entries.values().stream()
            .map(
                entry -> entry.login.toBuilder().defaultScopes(null).additionalScopes(null).build())
            .toList(),
        input);
  }

  private synchronized Answer revoke(Input input) {
    Entry entry = entry(input);
    if (entry.login.getRevokedTime() == null) {
      put(entry.login.toBuilder().revokedTime(clock.now()).build(), entry.accounts);
    }
    return Answer.data(200, Map.of("result", true));
  }

  private Answer accounts(Input input) {
    return Answer.list(entry(input).accounts, input);
  }

  private synchronized Entry entry(Input input) {
    Entry entry = entries.get(input.id());
    if (entry == null) {
      throw new Refusal(404, "LOGIN_NOT_FOUND", "No login has the ID " + input.id() + ".");
    }
    return entry;
  }
}
