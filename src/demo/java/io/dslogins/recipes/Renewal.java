package io.dslogins.recipes;

import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE;

import io.dslogins.SupermetricsClient;
import io.dslogins.error.SupermetricsException;
import io.dslogins.model.Login;
import io.dslogins.model.LoginLink;
import io.dslogins.workflow.RenewalWorkflow;
import io.dslogins.workflow.RenewalWorkflow.MailLog;
import java.io.IOException;
import java.io.PrintStream;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

public final class Renewal {
  public static void main(String[] args) {
    // Put your own addresses here. This file has lines such as dsl_1=ann@example.com.
    Properties owners = load(Path.of("owners.properties"));
    Function<Login, Optional<String>> addressOf =
        login -> Optional.ofNullable(owners.getProperty(login.getLoginId()));
    // Put your mailer here. It must throw if it fails, and keep the secret URL out of logs.
    BiConsumer<String, LoginLink> mail =
        (address, link) -> System.out.println("To " + address + ": " + link.getLoginUrl());
    var mailedUntil = recordIn(Path.of("mailed.properties"));
    try (var client = SupermetricsClient.builder().fromEnv().build()) {
      System.exit(run(client, addressOf, mailedUntil, mail, System.err) ? 0 : 1);
    }
  }

  public static boolean run(
      SupermetricsClient client,
      Function<Login, Optional<String>> addressOf,
      Map<String, Instant> mailedUntil,
      BiConsumer<String, LoginLink> mail,
      PrintStream report) {
    try {
      var result =
          new RenewalWorkflow(client)
              .remind(
                  login -> addressOf.apply(login).orElse(null),
                  MailLog.of(mailedUntil),
                  reminder -> mail.accept(reminder.address(), reminder.link()));
      result.failures().forEach(report::println);
      result.problems().forEach(report::println);
      return result.isComplete();
    } catch (SupermetricsException e) {
      report.println("Stopped: " + e.getMessage());
      return false;
    }
  }

  /** Returns a map that adds each change to a file. A table of your database serves as well. */
  static Map<String, Instant> recordIn(Path file) {
    Map<String, Instant> earlier = new HashMap<>();
    load(file).forEach((id, until) -> earlier.put((String) id, Instant.parse((String) until)));
    return new HashMap<>(earlier) {
      @Override
      public @Nullable Instant put(String loginId, Instant until) {
        try {
          Files.writeString(file, loginId + "=" + until + "\n", CREATE, APPEND);
        } catch (IOException e) {
          throw new UncheckedIOException("The mail was sent, but not recorded in " + file, e);
        }
        return super.put(loginId, until);
      }
    };
  }

  private static Properties load(Path file) {
    var properties = new Properties();
    try (var in = Files.exists(file) ? Files.newBufferedReader(file) : Reader.nullReader()) {
      properties.load(in);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return properties;
  }
}
