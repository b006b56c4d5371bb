package com.example;

import io.dslogins.LoginAccounts;
import io.dslogins.SupermetricsClient;
import io.dslogins.model.Account;
import java.util.stream.Stream;

/** The README's first sample. */
public final class Quickstart {
  private Quickstart() {}

  public static void main(String[] args) {
    try (SupermetricsClient client = SupermetricsClient.builder().fromEnv().build();
        Stream<LoginAccounts> inventory = client.accountsOf(client.logins().list())) {
      inventory.forEach(
          each -> {
            for (Account account : each.getAccounts()) {
              System.out.println(each.getLogin().getUsername() + " reads " + account.getName());
            }
          });
    }
  }
}
