package com.example;

import io.dslogins.SupermetricsClient;
import io.dslogins.model.Account;
import io.dslogins.model.Login;

/** The README's first sample. */
public final class Quickstart {
  private Quickstart() {}

  public static void main(String[] args) {
    try (SupermetricsClient client = SupermetricsClient.builder().fromEnv().build()) {
      for (Login login : client.logins().list()) {
        for (Account account : client.logins().accounts(login.getLoginId())) {
          System.out.println(login.getUsername() + " reads " + account.getName());
        }
      }
    }
  }
}
