package io.dslogins.recipes;

import io.dslogins.LoginAccounts;
import io.dslogins.SupermetricsClient;
import io.dslogins.error.SupermetricsException;
import java.io.PrintStream;
import java.util.function.Consumer;

public final class Sync {
  public static void main(String[] args) {
    // Put your database here.
    Consumer<LoginAccounts> save =
        it -> System.out.println(it.getLogin().getLoginId() + ": " + it.getAccounts().size());
    try (var client = SupermetricsClient.builder().fromEnv().build()) {
      System.exit(run(client, save, System.err) ? 0 : 1);
    }
  }

  /** Returns whether every login was saved. */
  public static boolean run(
      SupermetricsClient client, Consumer<LoginAccounts> save, PrintStream report) {
    var all = client.logins().listing();
    var logins = all.getItems().stream().filter(it -> it.getRevokedTime() == null).toList();
    int saved = 0;
    int failed = 0;
    try (var stream = client.accountsOf(logins)) {
      for (var results = stream.iterator(); results.hasNext(); ) {
        LoginAccounts result = results.next();
        try {
          if (result.getFailure() != null) {
            throw result.getFailure();
          }
          save.accept(result);
          saved++;
        } catch (RuntimeException e) {
          report.println(result.getLogin().getLoginId() + " failed: " + e.getMessage());
          failed++;
        }
      }
    } catch (SupermetricsException e) {
      report.println("Stopped: " + e.getMessage());
    }
    report.printf("Of %d logins, %d were saved and %d failed.%n", logins.size(), saved, failed);
    if (!all.isComplete()) {
      report.println("The list of logins is not complete. There may be more.");
      return false;
    }
    return saved == logins.size();
  }
}
