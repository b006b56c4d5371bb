package io.dslogins.sandbox;

import static java.util.Objects.requireNonNull;

import io.dslogins.model.DataSource;
import io.dslogins.model.Login;
import io.dslogins.model.LoginLink;
import io.dslogins.model.LoginLinkStatus;
import io.dslogins.model.User;
import java.time.OffsetDateTime;
import org.jspecify.annotations.Nullable;

/** The sample logins, and the untidy ones that a real team has. docs/testing.md lists them. */
final class RealisticData {
  private static final User MAYA =
      User.builder().atType("user").userId("usr_2").email("maya@example.com").build();

  private final Team team;
  private final OffsetDateTime now;

  private RealisticData(Team team, OffsetDateTime now) {
    this.team = team;
    this.now = now;
  }

  static void addTo(Team team, OffsetDateTime now) {
    SampleData.addTo(team, now);
    var data = new RealisticData(team, now);
    data.addStaff();
    data.addCustomers();
    data.addLeftovers();
  }

  private void addStaff() {
    add(login("dsl_6", "FA", "10158822334455", "nina@example.com").expiryTime(now.plusDays(5)));
    add(
        SampleData.login("dsl_7", team.logins.dataSource("GAWA"), "Marketing team", true)
            .username("Marketing@Example.com")
            .authUserInfo(MAYA)
            .refreshable(true));
  }

  /** The API names the maker of the link, and not the customer, as the user behind each. */
  private void addCustomers() {
    addByLink("lnk_1", login("dsl_8", "AW", "ads@bakery.example.com", "Bakery").refreshable(true));
    addByLink(
        "lnk_2", login("dsl_9", "FA", "20267733445566", "Florist").expiryTime(now.plusDays(20)));
    addByLink(
        "lnk_3",
        login("dsl_10", "LIA", "hr@garage.example.com", "Garage").expiryTime(now.plusDays(40)));
  }

  private void addLeftovers() {
    add(login("dsl_11", "LIA", "Tom@Example.com", "Tom").expiryTime(now.minusDays(10)));
    add(login("dsl_12", "LIA", "tom@example.com", "Tom").expiryTime(now.plusDays(50)));
    add(login("dsl_13", "FA", "intern@example.com", "Intern").expiryTime(now.minusDays(365)));
    add(login("dsl_14", "GAWA", null, "Imported").refreshable(true));
  }

  private Login.LoginBuilder login(
      String id, String dsId, @Nullable String username, String displayName) {
    return SampleData.login(id, team.logins.dataSource(dsId), displayName, false)
        .username(username);
  }

  private Login add(Login.LoginBuilder builder) {
    OffsetDateTime expiry = builder.build().getExpiryTime();
    Login login = builder.authTime((expiry == null ? now : expiry).minusDays(60)).build();
    team.logins.put(login, SampleData.accounts(2));
    return login;
  }

  private void addByLink(String linkId, Login.LoginBuilder builder) {
    Login login = add(builder);
    DataSource source = requireNonNull(login.getDsInfo());
    OffsetDateTime used = requireNonNull(login.getAuthTime());
    team.links.add(
        LoginLink.builder()
            .linkId(linkId)
            .statusCode(LoginLinkStatus.CLOSED)
            .dsId(source.getDsId())
            .dsName(source.getName())
            .requireUsername("")
            .userId(SampleData.OWNER.getUserId())
            .userEmail(SampleData.OWNER.getEmail())
            .createdTime(used.minusHours(1))
            .expiryTime(used.plusHours(23))
            .loginId(login.getLoginId())
            .loginTime(used)
            .loginUsername(login.getUsername())
            .build());
  }
}
