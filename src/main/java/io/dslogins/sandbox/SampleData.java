package io.dslogins.sandbox;

import static java.util.Objects.requireNonNull;

import io.dslogins.internal.json.Json;
import io.dslogins.model.Account;
import io.dslogins.model.DataSource;
import io.dslogins.model.Login;
import io.dslogins.model.User;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;

/** A login in each state. Times are relative to now, so that the states never go out of date. */
final class SampleData {
  static final User OWNER =
      User.builder().atType("user").userId("usr_1").email("owner@example.com").build();
  private static final List<String> GROUPS = List.of("Europe", "Americas", "Asia");

  private SampleData() {}

  static void addTo(Team team, OffsetDateTime now) {
    BiConsumer<Login.LoginBuilder, Integer> add =
        (login, count) ->
            team.logins.put(login.authTime(now.minusDays(62)).build(), accounts(count));
    add.accept(login("dsl_1", "AW", "Google Ads", "ads").refreshable(true), 2501);
    add.accept(login("dsl_2", "FA", "Facebook Ads", "social").expiryTime(now.minusDays(2)), 12);
    add.accept(
        login("dsl_3", "GAWA", "Google Analytics", "web")
            .refreshable(true)
            .expiryTime(now.minusHours(1)),
        3);
    add.accept(login("dsl_4", "LIA", "LinkedIn Ads", "b2b").expiryTime(now.plusDays(3)), 1);
    add.accept(login("dsl_5", "AW", "Google Ads", "agency").revokedTime(now.minusDays(30)), 0);
  }

  static Login.LoginBuilder login(String id, DataSource source, String username) {
    return login(id, source, username, true).username(username);
  }

  static Login.LoginBuilder login(
      String id, DataSource source, String displayName, boolean isShared) {
    // The client needs none of these, so they go by their JSON names, and a spec may rename or drop
    // them.
    Map<String, Object> details =
        Map.of(
            "login_id",
            id,
            "@type",
            "ds_login",
            "login_type",
            "oauth",
            "display_name",
            displayName,
            "is_shared",
            isShared);
    return ((Login) requireNonNull(Json.convert(details, Login.class)))
        .toBuilder()
            .unknownProperties(null)
            .dsInfo(source)
            .defaultScopes(List.of("email", "https://example.com/auth/read"))
            .additionalScopes(List.of())
            .authUserInfo(OWNER)
            .refreshable(false);
  }

  private static Login.LoginBuilder login(String id, String dsId, String dsName, String mailbox) {
    return login(
        id,
        DataSource.builder().atType("ds").dsId(dsId).name(dsName).build(),
        mailbox + "@example.com");
  }

  static List<Account> accounts(int count) {
    return IntStream.rangeClosed(1, count)
        .mapToObj(
            n ->
                Account.builder()
                    .atType("ds_account")
                    .accountId(Integer.toString(7_100_000 + n))
                    .name("Shop " + n)
                    .group(GROUPS.get((n - 1) / 1000))
                    .build())
        .toList();
  }
}
