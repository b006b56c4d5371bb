package com.example;

import io.dslogins.sandbox.AutoConfigureSandbox;
import org.springframework.boot.SpringApplication;

public final class LocalApplication {
  @AutoConfigureSandbox(realistic = true)
  static class LocalSandbox {}

  public static void main(String[] args) {
    SpringApplication.from(Application::main).with(LocalSandbox.class).run(args);
  }
}
