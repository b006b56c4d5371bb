package com.example;

import io.dslogins.api.LoginsApi;
import io.dslogins.model.Login;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RestController;

@RestController
class LoginController {
  private final LoginsApi logins;

  LoginController(LoginsApi logins) {
    this.logins = logins;
  }

  @GetMapping("/logins/{id}")
  Login login(@PathVariable String id) {
    return logins.getLogin(id).getData();
  }
}
