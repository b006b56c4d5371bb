package com.example;

import io.dslogins.SupermetricsClient;
import io.dslogins.model.Login;
import io.dslogins.model.LoginLink;
import io.dslogins.model.NewLoginLink;
import java.time.Duration;

/** What docs/logins.md quotes. */
final class Connecting {
  private Connecting() {}

  static Login connect(SupermetricsClient client) {
    NewLoginLink request = NewLoginLink.builder().dsId("AW").description("New client").build();
    LoginLink link = client.loginLinks().create(request, Duration.ofHours(1));
    System.out.println("Open " + link.getLoginUrl());
    Login login = client.loginLinks().awaitLogin(link.getLinkId(), Duration.ofMinutes(10));
    return login;
  }
}
