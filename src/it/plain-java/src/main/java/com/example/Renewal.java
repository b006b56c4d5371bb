package com.example;

import io.dslogins.SupermetricsClient;
import io.dslogins.model.Login;
import io.dslogins.model.LoginLink;
import io.dslogins.model.NewLoginLink;
import java.time.Duration;
import java.util.function.Consumer;

/** What the README and docs/logins.md quote. */
final class Renewal {
  private Renewal() {}

  static void renewAll(SupermetricsClient client, Consumer<LoginLink> sendToOwner) {
    for (Login login : client.logins().needingOwnerWithin(Duration.ofDays(7))) {
      LoginLink link = client.loginLinks().renew(login);
      sendToOwner.accept(link); // they open link.getLoginUrl()
    }
  }

  static Login connect(SupermetricsClient client, Consumer<LoginLink> show) {
    NewLoginLink request = NewLoginLink.builder().dsId("AW").description("New client").build();
    LoginLink link = client.loginLinks().create(request, Duration.ofHours(1));
    show.accept(link);
    Login login = client.loginLinks().awaitLogin(link.getLinkId(), Duration.ofMinutes(10));
    return login;
  }
}
