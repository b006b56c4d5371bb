package com.example;

import feign.Logger.ErrorLogger;
import feign.Logger.Level;
import io.dslogins.Attempt;
import io.dslogins.SupermetricsClient;
import io.dslogins.api.LoginsApi;
import io.dslogins.error.PermissionException;
import io.dslogins.error.SupermetricsException;
import io.dslogins.model.Account;
import io.dslogins.model.Login;
import io.dslogins.paging.Page;
import io.dslogins.paging.Pager;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.slf4j.Logger;

/** What the README and docs/client.md quote. */
final class Samples {
  private Samples() {}

  static List<Object> logins(SupermetricsClient client) {
    Login login = client.logins().get("dsl_1");
    Optional<Login> maybe = client.logins().find("dsl_404");
    boolean revoked = client.logins().revoke("dsl_4");
    return List.of(login.getLoginId(), maybe, revoked);
  }

  static List<Integer> accounts(SupermetricsClient client) {
    Pager<Account> accounts = client.logins().accounts("dsl_1"); // lazy; 1,000 a page
    List<Account> all = accounts.toList();
    Page<Account> page = client.logins().accounts("dsl_1", 0, 100);
    return List.of(all.size(), page.getItems().size());
  }

  static Optional<Account> search(Pager<Account> accounts) {
    try (Stream<Account> stream = accounts.stream()) {
      return stream.filter(account -> "Shop 1500".equals(account.getName())).findFirst();
    }
  }

  static void resume(Pager<Account> accounts, List<Account> saved) {
    try {
      accounts.forEach(saved::add);
    } catch (SupermetricsException e) {
      accounts.resumeAfter(e).forEach(saved::add);
    }
  }

  static List<Account> generatedPager(SupermetricsClient client) {
    Pager<Account> all = client.api(LoginsApi.class).listAccountsPager("dsl_2");
    return all.toList();
  }

  static List<Login> skipping(SupermetricsClient client, Consumer<String> log) {
    SupermetricsClient tolerant =
        client.withOptions(o -> o.onUnreadableItem(problem -> log.accept(problem.toString())));
    return tolerant.logins().list();
  }

  static void errors(SupermetricsClient client, Logger log) {
    try {
      client.logins().revoke("dsl_1");
    } catch (PermissionException e) {
      log.error(e.getMessage()); // ends "The key needs the permission ds_logins_write."
    } catch (SupermetricsException e) {
      log.warn(e.isOutcomeUnknown() ? "It may have been revoked" : "It was not revoked", e);
    }
  }

  static SupermetricsClient configured(String key, String url, Consumer<Attempt> metrics) {
    var builder = SupermetricsClient.builder().apiKey(key).timeout(Duration.ofSeconds(10));
    return builder.baseUrl(url).listener(metrics).build();
  }

  static void logRequests(SupermetricsClient.Builder builder) {
    builder.readAhead(8).feign(feign -> feign.logger(new ErrorLogger()).logLevel(Level.BASIC));
  }

  static List<Login> perTenant(SupermetricsClient client, String tenantKey) {
    SupermetricsClient tenant = client.withOptions(o -> o.apiKey(tenantKey).label("blue"));
    return tenant.logins().list();
  }
}
