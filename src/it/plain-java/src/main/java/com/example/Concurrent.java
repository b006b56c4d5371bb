package com.example;

import io.dslogins.SupermetricsClient;
import io.dslogins.model.Account;
import io.dslogins.model.Login;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Semaphore;

/** What docs/client.md quotes about futures. */
final class Concurrent {
  private Concurrent() {}

  static CompletableFuture<Login> one(SupermetricsClient client) {
    CompletableFuture<Login> later = client.async(c -> c.logins().get("dsl_1"));
    return later;
  }

  static Map<String, List<Account>> allAccounts(SupermetricsClient client)
      throws InterruptedException {
    Semaphore slots = new Semaphore(16);
    Map<String, CompletableFuture<List<Account>>> walks = new LinkedHashMap<>();
    for (Login login : client.logins().list()) {
      String id = login.getLoginId();
      slots.acquire();
      var walk = client.async(c -> c.logins().accounts(id).toList());
      walks.put(id, walk.whenComplete((result, failure) -> slots.release()));
    }
    Map<String, List<Account>> accounts = new LinkedHashMap<>();
    walks.forEach((id, walk) -> accounts.put(id, walk.join()));
    return accounts;
  }
}
