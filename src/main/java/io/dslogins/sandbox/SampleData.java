package io.dslogins.sandbox;

import io.dslogins.model.Account;
import io.dslogins.model.DataSource;
import io.dslogins.model.Login;
import io.dslogins.model.User;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.stream.IntStream;

/** A login in each state. Times are relative to now, so that the states never go out of date. */
final class SampleData {
  static final User OWNER =
      User.builder().atType("user").userId("usr_1").email("owner@example.com").build();
  private static final List<String> GROUPS = List.of("Europe", "Americas", "Asia");

  private SampleData() {}

  static void addTo(Sandbox sandbox) {
    OffsetDateTime now = LoginStore.now();
    sandbox
        .addLogin(
            login("dsl_1", "AW", "Google Ads", "ads").refreshable(true).build(), accounts(2501))
        .addLogin(
            login("dsl_2", "FA", "Facebook Ads", "social").expiryTime(now.minusDays(2)).build(),
            accounts(12))
        .addLogin(
            login("dsl_3", "GAWA", "Google Analytics", "web")
                .refreshable(true)
                .expiryTime(now.minusHours(1))
                .build(),
            accounts(3))
        .addLogin(
            login("dsl_4", "LIA", "LinkedIn Ads", "b2b").expiryTime(now.plusDays(3)).build(),
            accounts(1))
        .addLogin(
            login("dsl_5", "AW", "Google Ads", "agency").revokedTime(now.minusDays(30)).build());
  }

  static Login.LoginBuilder login(String id, DataSource source, String username) {
    return Login.builder()
        .atType("ds_login")
        .loginId(id)
        .loginType("oauth")
        .username(username)
        .displayName(username)
        .dsInfo(source)
        .defaultScopes(List.of("email", "https://example.com/auth/read"))
        .additionalScopes(List.of())
        .authTime(LoginStore.now().minusDays(62))
        .authUserInfo(OWNER)
        .refreshable(false)
        .shared(true);
  }

  private static Login.LoginBuilder login(String id, String dsId, String dsName, String mailbox) {
    return login(
        id,
        DataSource.builder().atType("ds").dsId(dsId).name(dsName).build(),
        mailbox + "@example.com");
  }

  private static List<Account> accounts(int count) {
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
