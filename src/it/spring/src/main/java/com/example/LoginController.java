package com.example;

import io.dslogins.Logins;
import io.dslogins.model.Login;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RestController;

@RestController
class LoginController {
  private final Logins logins;

  LoginController(Logins logins) {
    this.logins = logins;
  }

  @GetMapping("/logins/{id}")
  Login login(@PathVariable String id) {
    return logins.get(id);
  }
}
