package io.dslogins.sandbox;

import io.dslogins.model.Account;
import io.dslogins.model.DataSource;
import io.dslogins.model.Login;
import io.dslogins.sandbox.Route.Input;
import io.dslogins.sandbox.Route.Refusal;
import io.dslogins.sandbox.Route.Reply;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The sandbox's logins and accounts, and the operations on them. */
final class LoginStore {
  private record Entry(Login login, List<Account> accounts) {}

  private final Map<String, Entry> entries = new LinkedHashMap<>();

  List<Route> routes() {
    return List.of(
        Route.of("listLogins", "GET /ds/logins", "ds_logins_read", input -> list()),
        Route.of(
            "getLogin",
            "GET /ds/login/{id}",
            "ds_logins_read",
            input -> Reply.data(200, entry(input).login)),
        Route.of("revokeLogin", "DELETE /ds/login/{id}", "ds_logins_write", this::revoke),
        Route.of(
            "listAccounts", "GET /ds/login/{id}/accounts", "ds_accounts_read", this::accounts));
  }

  synchronized void put(Login login, List<Account> accounts) {
    if (!login.getLoginId().matches("(?!links?$)" + Route.ID)) {
      throw new IllegalArgumentException(
          "A login ID has 1 to 50 letters, digits, _ or -, and is not link or links.");
    }
    entries.put(login.getLoginId(), new Entry(login, List.copyOf(accounts)));
  }

  /** Renews the user's login at the data source if it is not revoked, and else adds one. */
  synchronized Login authenticate(String dsId, String username) {
    for (Entry entry : entries.values()) {
      Login old = entry.login;
      if (old.getRevokedTime() == null && username.equals(old.getUsername()) && isAt(old, dsId)) {
        Login renewed =
            old.toBuilder()
                .authTime(now())
                .expiryTime(old.getExpiryTime() == null ? null : now().plusDays(60))
                .build();
        put(renewed, entry.accounts);
        return renewed;
      }
    }
    int number = entries.size() + 1;
    while (entries.containsKey("dsl_" + number)) {
      number++;
    }
    Login added =
        SampleData.login("dsl_" + number, dataSource(dsId), username)
            .authTime(now())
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

  static OffsetDateTime now() {
    return OffsetDateTime.now(ZoneOffset.UTC).truncatedTo(ChronoUnit.SECONDS);
  }

  /** Leaves the scopes out, as the API may. */
  private synchronized Reply list() {
    return Reply.data(
        200,
        entries.values().stream()
            .map(
                entry -> entry.login.toBuilder().defaultScopes(null).additionalScopes(null).build())
            .toList());
  }

  private synchronized Reply revoke(Input input) {
    Entry entry = entry(input);
    if (entry.login.getRevokedTime() == null) {
      put(entry.login.toBuilder().revokedTime(now()).build(), entry.accounts);
    }
    return Reply.data(200, Map.of("result", true));
  }

  private Reply accounts(Input input) {
    int offset = number(input, "offset", 0, 1_000_000, 0);
    int limit = number(input, "limit", 1, 1000, 100);
    List<Account> all = entry(input).accounts;
    List<Account> page =
        all.subList(Math.min(offset, all.size()), Math.min(offset + limit, all.size()));
    Map<String, Integer> paginate = Map.of("offset", offset, "limit", limit, "total", all.size());
    return new Reply(200, Map.of("paginate", paginate), Map.of("data", page));
  }

  private synchronized Entry entry(Input input) {
    Entry entry = entries.get(input.id());
    if (entry == null) {
      throw new Refusal(404, "LOGIN_NOT_FOUND", "No login has the ID " + input.id() + ".");
    }
    return entry;
  }

  private static int number(Input input, String name, int lowest, int highest, int otherwise) {
    String text = input.query().getOrDefault(name, Integer.toString(otherwise));
    int value = text.matches("\\d{1,9}") ? Integer.parseInt(text) : -1;
    if (value < lowest || value > highest) {
      throw new Refusal(400, "BAD_REQUEST", name + " must be " + lowest + " to " + highest + ".");
    }
    return value;
  }
}
