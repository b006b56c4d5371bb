package com.example;

import io.dslogins.LoginAccounts;
import io.dslogins.SupermetricsClient;
import io.dslogins.model.Login;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** What docs/client.md quotes about futures. */
final class Concurrent {
  private Concurrent() {}

  static CompletableFuture<Login> one(SupermetricsClient client) {
    CompletableFuture<Login> later = client.async(c -> c.logins().get("dsl_1"));
    return later;
  }

  static void inventory(SupermetricsClient client, List<Login> logins, Consumer<Object> log) {
    try (Stream<LoginAccounts> results = client.accountsOf(logins)) {
      results.forEach(
          each -> log.accept(each.getFailure() == null ? each.getAccounts() : each.getFailure()));
    }
  }
}
