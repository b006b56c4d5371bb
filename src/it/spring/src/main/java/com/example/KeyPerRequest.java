package com.example;

import io.dslogins.spring.SupermetricsTokenProvider;
import jakarta.servlet.http.HttpServletRequest;
import org.springframework.context.annotation.Bean;

/** The recipe for a key that each request chooses, in docs/spring.md. */
class KeyPerRequest {
  /** The application's own store of keys. */
  interface Keys {
    String of(String user);
  }

  @Bean
  SupermetricsTokenProvider keyOfTheUser(HttpServletRequest request, Keys keys) {
    return () -> keys.of(request.getRemoteUser());
  }
}
