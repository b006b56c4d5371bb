package io.dslogins.recipes;

import io.dslogins.LoginLinks;
import io.dslogins.SupermetricsClient;
import io.dslogins.error.ApiException;
import io.dslogins.error.SupermetricsException;
import io.dslogins.model.ErrorCodes;
import io.dslogins.model.Login;
import io.dslogins.model.LoginLink;
import java.io.PrintStream;
import java.time.Duration;
import java.util.function.Consumer;

public final class Renewal {
  public static void main(String[] args) {
    // Put your mailer here, and keep the URL out of logs.
    Consumer<LoginLink> mail =
        link -> System.out.println(link.getRequireUsername() + " " + link.getLoginUrl());
    try (var client = SupermetricsClient.builder().fromEnv().build()) {
      System.exit(run(client, mail, System.err) ? 0 : 1);
    }
  }

  /** Returns whether every login that is due has a link. */
  public static boolean run(
      SupermetricsClient client, Consumer<LoginLink> mail, PrintStream report) {
    LoginLinks links = client.loginLinks();
    boolean isDone = true;
    for (Login login : client.logins().needingOwnerWithin(Duration.ofDays(7))) {
      try {
        if (links.findOpen(login).isEmpty()) {
          send(links, create(links, login), mail);
        }
      } catch (RuntimeException e) {
        report.println(login.getLoginId() + " was not renewed: " + e.getMessage());
        if (e instanceof ApiException api && stopsAll(api)) {
          report.println("Stopped, as the other logins would fail too.");
          return false;
        }
        isDone = false;
      }
    }
    return isDone;
  }

  private static LoginLink create(LoginLinks links, Login login) {
    try {
      return links.renew(login, Duration.ofDays(3), link -> link.description("Renewal"));
    } catch (SupermetricsException e) {
      if (!e.isOutcomeUnknown()) {
        throw e;
      }
      return links.findOpen(login).orElseThrow(() -> e);
    }
  }

  private static void send(LoginLinks links, LoginLink link, Consumer<LoginLink> mail) {
    try {
      mail.accept(link);
    } catch (RuntimeException e) {
      // The next run would take an open link as sent.
      links.close(link.getLinkId());
      throw e;
    }
  }

  private static boolean stopsAll(ApiException e) {
    return ErrorCodes.LINK_LIMIT_EXCEEDED.equals(e.getCode())
        || e.getStatus() == 401
        || e.getStatus() == 429;
  }
}
