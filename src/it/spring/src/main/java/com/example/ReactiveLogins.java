package com.example;

import io.dslogins.SupermetricsClient;
import io.dslogins.model.Login;
import reactor.core.publisher.Mono;

/** The WebFlux sample in docs/spring.md. */
record ReactiveLogins(SupermetricsClient client) {
  Mono<Login> login(String id) {
    return Mono.fromFuture(() -> client.async(c -> c.logins().get(id)));
  }
}
