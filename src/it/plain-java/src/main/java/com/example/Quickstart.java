package com.example;

import io.dslogins.SupermetricsClient;
import io.dslogins.error.NotFoundException;
import io.dslogins.model.Account;
import io.dslogins.model.Login;
import java.util.Objects;

public final class Quickstart {
  public static void main(String[] args) {
    try (var client = SupermetricsClient.builder().fromEnv().build()) {
      for (Login login : client.logins().list()) {
        String owner = Objects.requireNonNullElse(login.getUsername(), login.getLoginId());
        try {
          for (Account account : client.logins().accounts(login.getLoginId())) { // every page
            System.out.println(owner + ": " + account.getName());
          }
        } catch (NotFoundException e) {
          System.err.println(e.getMessage()); // It may have been removed since it was listed.
        }
      }
    }
  }
}
