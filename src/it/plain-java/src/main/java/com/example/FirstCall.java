package com.example;

import io.dslogins.SupermetricsClient;
import io.dslogins.model.Login;
import java.util.Objects;

public final class FirstCall {
  public static void main(String[] args) {
    try (var client = SupermetricsClient.builder().fromEnv().build()) {
      for (Login login : client.logins().list()) {
        System.out.println(Objects.toString(login.getUsername(), login.getLoginId()));
      }
    }
  }
}
