package io.dslogins.recipes;

import static io.dslogins.model.LoginLinkStatus.OPEN;

import io.dslogins.LoginAccounts;
import io.dslogins.SupermetricsClient;
import io.dslogins.model.LoginLink;
import io.dslogins.model.NewLoginLink;
import java.io.IOException;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

public record Connect(SupermetricsClient client, String returnUrl) {
  public static void main(String[] args) throws IOException {
    try (var client = SupermetricsClient.builder().fromEnv().build()) {
      var connect = new Connect(client, "https://example.com/connected");
      Map<String, String> session = new HashMap<>();
      System.out.println("Open this, then press Enter: " + connect.start(session, "AW"));
      System.in.read();
      System.out.println(connect.finish(session));
    }
  }

  /** Returns the URL to redirect to. A second click gets the same link. */
  public String start(Map<String, String> session, String dsId) {
    String linkId = session.get("linkId");
    LoginLink link = linkId == null ? null : client.loginLinks().get(linkId);
    if (link == null || !OPEN.equals(link.getStatusCode()) || !dsId.equals(link.getDsId())) {
      var request = NewLoginLink.builder().dsId(dsId).redirectUrl(returnUrl).build();
      link = client.loginLinks().create(request, Duration.ofHours(1));
      session.put("linkId", link.getLinkId());
    }
    return Objects.requireNonNull(link.getLoginUrl());
  }

  /** Returns the new login with its accounts, or nothing if nobody has authenticated. */
  public Optional<LoginAccounts> finish(Map<String, String> session) {
    String linkId = session.get("linkId");
    LoginLink link = linkId == null ? null : client.loginLinks().get(linkId);
    if (link == null || link.getLoginId() == null || link.getLoginId().isEmpty()) {
      return Optional.empty();
    }
    if (OPEN.equals(link.getStatusCode())) {
      // Whoever has the URL could use it again.
      client.loginLinks().close(link.getLinkId());
    }
    var login = client.logins().get(link.getLoginId());
    return Optional.of(
        LoginAccounts.of(login, client.logins().accounts(login.getLoginId()).toList()));
  }
}
