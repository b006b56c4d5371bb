package com.example;

import io.dslogins.LoginAccounts;
import io.dslogins.LoginLinks;
import io.dslogins.Logins;
import io.dslogins.SupermetricsClient;
import io.dslogins.model.Account;
import io.dslogins.model.Login;
import io.dslogins.model.LoginLink;
import io.dslogins.model.NewLoginLink;
import io.dslogins.paging.Pager;
import java.util.List;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;

/** Hands the client's own types straight to the application's mapper, and takes them from it. */
@RestController
class PassThroughController {
  private final Logins logins;
  private final LoginLinks links;

  private final SupermetricsClient client;

  PassThroughController(Logins logins, LoginLinks links, SupermetricsClient client) {
    this.client = client;
    this.logins = logins;
    this.links = links;
  }

  @GetMapping("/logins/{id}/accounts")
  Pager<Account> accounts(@PathVariable String id) {
    return logins.accounts(id).readAhead(0);
  }

  @PostMapping("/links")
  LoginLink create(@RequestBody NewLoginLink link) {
    return links.create(link);
  }

  @GetMapping("/inventory")
  List<LoginAccounts> inventory() {
    return client
        .accountsOf(List.of(logins.get("dsl_4"), Login.builder().loginId("dsl_404").build()))
        .toList();
  }
}
