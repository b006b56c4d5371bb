package com.example;

import io.dslogins.SupermetricsClient;
import io.dslogins.model.Account;
import io.dslogins.model.Login;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RestController;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;
import reactor.core.scheduler.Schedulers;

@RestController
class ReactorController {
  private final SupermetricsClient client;

  ReactorController(SupermetricsClient client) {
    this.client = client;
  }

  @GetMapping("/logins/{id}")
  Mono<Login> login(@PathVariable String id) {
    return Mono.fromFuture(() -> client.async(c -> c.logins().get(id)));
  }

  @GetMapping("/accounts/{id}")
  Flux<Account> accounts(@PathVariable String id) {
    return Flux.fromStream(() -> client.logins().accounts(id).stream())
        .subscribeOn(Schedulers.boundedElastic());
  }
}
