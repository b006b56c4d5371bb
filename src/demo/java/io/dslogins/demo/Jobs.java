package io.dslogins.demo;

import io.dslogins.SupermetricsClient;
import io.dslogins.model.Login;
import io.dslogins.recipes.Connect;
import io.dslogins.recipes.Offboarding;
import io.dslogins.recipes.Renewal;
import io.dslogins.recipes.Sync;
import io.dslogins.sandbox.Fault;
import io.dslogins.sandbox.Sandbox;
import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.net.HttpURLConnection;
import java.net.Proxy;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** Runs the four recipes, with the sandbox as the API, the calendar and the people. */
record Jobs(Sandbox sandbox, SupermetricsClient client, PrintStream out) {
  /** Only the application knows whose a login is. */
  private static final Map<String, String> OWNERS =
      Map.of("dsl_2", "sam@example.com", "dsl_4", "bea@example.com", "dsl_6", "nina@example.com");

  void run() {
    sync();
    renew();
    connect();
    offboard();
  }

  private void sync() {
    out.println("\nSync, on a night when dsl_2 fails");
    sandbox.script(Fault.error(403, "FORBIDDEN").forLogin("dsl_2"));
    Sync.run(
        client,
        each -> out.println(each.getLogin().getLoginId() + ": saved " + each.getAccounts().size()),
        out);
  }

  private void renew() {
    out.println("\nRenewal, daily, with links that last three days");
    Function<Login, Optional<String>> addressOf =
        login -> Optional.ofNullable(OWNERS.get(login.getLoginId()));
    Map<String, Instant> mailedUntil = new HashMap<>();
    for (int day = 1; day <= 5; day += 2) {
      List<String> mailed = new ArrayList<>();
      Renewal.run(client, addressOf, mailedUntil, (address, link) -> mailed.add(address), out);
      out.println("day " + day + ": mailed " + mailed);
      sandbox.advance(Duration.ofDays(2));
    }
  }

  private void connect() {
    out.println("\nConnecting");
    Connect connect = new Connect(client, "https://example.com/connected");
    Map<String, String> session = new HashMap<>();
    out.println("the user opens the link, and is sent to " + visit(connect.start(session, "AW")));
    for (Login login : connect.finish(session)) {
      out.println(login.getLoginId() + " is connected, and the session's user is its owner");
    }
  }

  private static String visit(String url) {
    try {
      var browser = (HttpURLConnection) URI.create(url).toURL().openConnection(Proxy.NO_PROXY);
      browser.setInstanceFollowRedirects(false);
      String location = browser.getHeaderField("Location");
      browser.disconnect();
      return location;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void offboard() {
    out.println("\nOffboarding nina@example.com: find, then revoke with the reply lost");
    Offboarding offboarding = new Offboarding(client, out);
    offboarding.run("find", "nina@example.com");
    sandbox.script(Fault.lostReply().on("revokeLogin"));
    offboarding.run("revoke", "dsl_6");
  }
}
