package com.example;

import io.dslogins.SupermetricsClient;
import io.dslogins.model.Login;
import java.util.concurrent.CompletableFuture;

/** What docs/client.md quotes about futures. */
final class Concurrent {
  private Concurrent() {}

  static CompletableFuture<Login> one(SupermetricsClient client) {
    CompletableFuture<Login> later = client.async(c -> c.logins().get("dsl_1"));
    return later;
  }
}
