package com.example;

import io.dslogins.model.Login;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;

/** Shows how the application's own mapper treats our models and its own. */
@RestController
class EchoController {
  record Own(String firstName) {}

  @PostMapping("/echo")
  Login echo(@RequestBody Login login) {
    return login;
  }

  @GetMapping("/own")
  Own own() {
    return new Own("Ada");
  }
}
