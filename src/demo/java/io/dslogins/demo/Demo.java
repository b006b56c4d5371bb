package io.dslogins.demo;

import io.dslogins.Listing;
import io.dslogins.LoginAccounts;
import io.dslogins.LoginState;
import io.dslogins.Logins;
import io.dslogins.SupermetricsClient;
import io.dslogins.error.PermissionException;
import io.dslogins.model.Account;
import io.dslogins.model.Login;
import io.dslogins.sandbox.Sandbox;
import java.io.PrintStream;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A tour of the client against the sandbox or, for a user who asks, the real API. */
public final class Demo {
  /** A tour of the live API should not spend the hour's quota. */
  private static final int MOST_LOGINS = 10;

  private final SupermetricsClient client;
  private final Logins logins;
  private final PrintStream out;

  private Demo(SupermetricsClient client, PrintStream out) {
    this.client = client;
    this.logins = client.logins();
    this.out = out;
  }

  /** Takes "true" to read from the real API. */
  public static void main(String[] args) {
    if (args.length > 0 && Boolean.parseBoolean(args[0])) {
      runReadOnly(SupermetricsClient.builder().fromEnv(), System.out);
    } else {
      runInSandbox(System.out);
    }
  }

  static void runReadOnly(SupermetricsClient.Builder builder, PrintStream out) {
    LiveReport report = new LiveReport();
    try (SupermetricsClient client = report.watch(builder).build()) {
      Demo demo = new Demo(client, out);
      try {
        demo.read();
        demo.readLinks();
      } finally {
        report.print(client.baseUrl(), out);
      }
    }
  }

  static void runInSandbox(PrintStream out) {
    try (Sandbox sandbox = Sandbox.startRealistic();
        SupermetricsClient client = sandbox.clientBuilder().build()) {
      new Demo(client, out).read();
      new Jobs(sandbox, client, out).run();
    }
  }

  private void read() {
    Listing<Login> listing = logins.listing();
    List<Login> all = listing.getItems();
    out.println(listing.isComplete() ? "Logins" : "Logins, which may not be all");
    printTable(all);
    if (all.isEmpty()) {
      return;
    }
    Login first =
        all.stream().filter(each -> each.getRevokedTime() == null).findFirst().orElse(all.get(0));
    Login login = logins.get(first.getLoginId());
    out.println("\nLogin " + show(login.getLoginId()));
    out.println("  " + show(login.getUsername()) + ", authenticated " + show(login.getAuthTime()));
    out.println("  scopes " + show(login.getDefaultScopes()));

    out.println("\nAccounts");
    List<Login> some = all.stream().limit(MOST_LOGINS).toList();
    try (Stream<LoginAccounts> inventory = client.accountsOf(some)) {
      inventory.forEach(
          each -> out.println("  " + show(each.getLogin().getLoginId()) + ": " + summaryOf(each)));
    }
  }

  private void readLinks() {
    try {
      out.println("\nLinks: " + client.loginLinks().listing().getItems().size());
    } catch (PermissionException e) {
      // A key that reads logins need not be able to read links.
      out.println("\nLinks: " + show(e.getMessage()));
    }
  }

  private static String summaryOf(LoginAccounts result) {
    if (result.getFailure() != null) {
      return show(result.getFailure().getMessage());
    }
    List<Account> accounts = result.getAccounts();
    return accounts.isEmpty()
        ? "none"
        : accounts.size()
            + ", from "
            + show(accounts.get(0).getName())
            + " to "
            + show(accounts.get(accounts.size() - 1).getName());
  }

  private void printTable(List<Login> all) {
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("ID", "DATA SOURCE", "USERNAME", "EXPIRES", "REFRESHABLE", "STATE"));
    for (Login login : all) {
      rows.add(
          List.of(
              show(login.getLoginId()),
              show(login.getDsInfo() == null ? null : login.getDsInfo().getName()),
              show(login.getUsername()),
              show(login.getExpiryTime() == null ? null : login.getExpiryTime().toLocalDate()),
              show(login.getRefreshable()),
              show(LoginState.of(login, Instant.now()))));
    }
    int[] widths = new int[rows.get(0).size()];
    for (List<String> row : rows) {
      for (int i = 0; i < widths.length; i++) {
        widths[i] = Math.max(widths[i], row.get(i).length());
      }
    }
    for (List<String> row : rows) {
      StringBuilder line = new StringBuilder();
      for (int i = 0; i < widths.length; i++) {
        line.append("  ").append(row.get(i)).append(" ".repeat(widths[i] - row.get(i).length()));
      }
      out.println(line.toString().stripTrailing());
    }
  }

  /** Keeps the API's text from steering the terminal. */
  private static String show(@Nullable Object value) {
    return Objects.toString(value, "-").replaceAll("\\p{Cc}", " ");
  }
}
