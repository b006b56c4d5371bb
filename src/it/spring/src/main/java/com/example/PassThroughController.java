package com.example;

import io.dslogins.LoginLinks;
import io.dslogins.Logins;
import io.dslogins.model.Account;
import io.dslogins.model.LoginLink;
import io.dslogins.model.NewLoginLink;
import io.dslogins.paging.Pager;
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

  PassThroughController(Logins logins, LoginLinks links) {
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
}
