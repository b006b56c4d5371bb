package io.dslogins.recipes;

import io.dslogins.LinkState;
import io.dslogins.SupermetricsClient;
import io.dslogins.error.SupermetricsException;
import io.dslogins.model.Login;
import io.dslogins.model.LoginLink;
import io.dslogins.workflow.OffboardingWorkflow;
import io.dslogins.workflow.OffboardingWorkflow.Match;
import java.io.PrintStream;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

public record Offboarding(SupermetricsClient client, PrintStream report) {
  public static void main(String[] args) {
    try (var client = SupermetricsClient.builder().fromEnv().build()) {
      System.exit(new Offboarding(client, System.out).run(args) ? 0 : 1);
    }
  }

  /** Returns true only if the command is sure and done. */
  public boolean run(String... args) {
    // A value from a file or a web page may bring a line break or an unseen space along.
    List<String> values =
        Stream.of(args).skip(1).map(it -> it.replaceAll("[\\h\\v\\p{Cf}]", " ").strip()).toList();
    String command = values.isEmpty() || values.contains("") ? "" : args[0];
    var workflow = new OffboardingWorkflow(client);
    if (command.equals("find") && values.size() == 1) {
      try {
        return print(workflow.find(values.get(0)));
      } catch (SupermetricsException e) {
        say("Stopped: " + e.getMessage());
        return false;
      }
    } else if (command.equals("revoke") || command.equals("close")) {
      var result = command.equals("revoke") ? workflow.revoke(values) : workflow.close(values);
      result.revokedIds().forEach(loginId -> say("revoke " + loginId + ": done"));
      result.closed().forEach(link -> say("close " + link.getLinkId() + ": done" + useOf(link)));
      result.problems().forEach(problem -> say("FAILED: " + problem));
      return result.isComplete();
    }
    say("Usage: Offboarding find PERSON | revoke LOGIN_ID... | close LINK_ID...");
    return false;
  }

  private boolean print(OffboardingWorkflow.Findings found) {
    for (Match<Login> match : found.logins()) {
      Login it = match.item();
      String source = it.getDsInfo() == null ? "unknown" : it.getDsInfo().getDsId();
      String names = ", username " + it.getUsername() + ", display name " + it.getDisplayName();
      String state = ", shared " + it.getShared() + ", revoked " + (it.getRevokedTime() != null);
      say("login " + it.getLoginId() + ": source " + source + names + state + why(match));
    }
    for (Match<LoginLink> match : found.links()) {
      LoginLink it = match.item();
      String user = Objects.toString(it.getRequireUsername(), "").replaceFirst("^$", "anyone");
      say("link " + it.getLinkId() + ": source " + it.getDsId() + ", for " + user + why(match));
    }
    found.problems().forEach(problem -> say("FAILED: " + problem));
    if (found.logins().isEmpty() && found.links().isEmpty()) {
      say("Nothing was found. Check the spelling, and try the person's other names.");
      return false;
    }
    return found.isComplete();
  }

  private static String why(Match<?> match) {
    return ". "
        + match.reason()
        + (match.mayBeCustomers() ? ". WARNING: it may be a customer's." : "");
  }

  private static String useOf(LoginLink link) {
    return LinkState.isUsed(link) ? ". It was used for " + link.getLoginId() + "." : "";
  }

  /** A display name is anyone's text, and must not be able to forge a line of this report. */
  private void say(String line) {
    report.println(line.replaceAll("[\\p{C}\\p{Zl}\\p{Zp}]", " "));
  }
}
