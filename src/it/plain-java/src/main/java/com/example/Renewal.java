package com.example;

import io.dslogins.LoginLinks;
import io.dslogins.SupermetricsClient;
import io.dslogins.error.SupermetricsException;
import io.dslogins.model.Login;
import io.dslogins.model.LoginLink;
import io.dslogins.model.NewLoginLink;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** What the README and docs/logins.md quote. */
final class Renewal {
  private Renewal() {}

  /** The application's own mail. */
  interface Mailer {
    void send(@Nullable String username, @Nullable String url);
  }

  private static final Logger log = LoggerFactory.getLogger(Renewal.class);

  static void renewAll(SupermetricsClient client, Mailer mailer) {
    LoginLinks links = client.loginLinks();
    for (Login login : client.logins().needingOwnerWithin(Duration.ofDays(7))) {
      try {
        if (links.findOpen(login).isEmpty()) {
          LoginLink link = links.renew(login, Duration.ofDays(3), it -> it.description("Renewal"));
          mailer.send(login.getUsername(), link.getLoginUrl());
        }
      } catch (SupermetricsException | IllegalArgumentException e) {
        log.warn("{} was not renewed", login.getLoginId(), e);
      }
    }
  }

  static Login connect(SupermetricsClient client) {
    NewLoginLink request = NewLoginLink.builder().dsId("AW").description("New client").build();
    LoginLink link = client.loginLinks().create(request, Duration.ofHours(1));
    System.out.println("Open " + link.getLoginUrl());
    Login login = client.loginLinks().awaitLogin(link.getLinkId(), Duration.ofMinutes(10));
    return login;
  }
}
