package com.example;

import io.dslogins.Logins;
import io.dslogins.error.NotFoundException;
import io.dslogins.model.Account;
import java.util.List;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

/** A controller that returns a whole list. */
@RestController
class AccountsController {
  private final Logins logins;

  AccountsController(Logins logins) {
    this.logins = logins;
  }

  @GetMapping("/accounts/{id}")
  List<Account> accounts(@PathVariable String id) {
    return logins.accounts(id).toList();
  }

  @ExceptionHandler(NotFoundException.class)
  @ResponseStatus(HttpStatus.NOT_FOUND)
  void notFound() {}
}
