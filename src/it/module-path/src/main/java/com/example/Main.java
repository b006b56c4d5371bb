package com.example;

import io.dslogins.SupermetricsClient;
import io.dslogins.model.NewLoginLink;

/** Reads, walks and writes from inside a named module. */
public final class Main {
  private Main() {}

  /** Takes the base URL and the key. */
  public static void main(String[] args) {
    try (var client = SupermetricsClient.builder().baseUrl(args[0]).apiKey(args[1]).build()) {
      System.out.println("logins: " + client.logins().list().size());
      System.out.println("accounts: " + client.logins().accounts("dsl_1").toList().size());
      NewLoginLink request = NewLoginLink.builder().dsId("AW").build();
      System.out.println("link: " + client.loginLinks().create(request).getStatusCode());
    }
  }
}
