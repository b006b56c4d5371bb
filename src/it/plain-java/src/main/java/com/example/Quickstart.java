package com.example;

import io.dslogins.SupermetricsClient;

public final class Quickstart {
  public static void main(String[] args) {
    try (var client = SupermetricsClient.builder().fromEnv().build()) {
      var logins = client.logins().list().stream().filter(it -> it.getRevokedTime() == null);
      try (var results = client.accountsOf(logins.toList())) {
        results.forEach(
            result -> {
              if (result.getFailure() != null) {
                System.err.println(result.getFailure().getMessage());
              } else {
                int count = result.getAccounts().size();
                System.out.println(result.getLogin().getUsername() + ": " + count + " accounts");
              }
            });
      }
    }
  }
}
