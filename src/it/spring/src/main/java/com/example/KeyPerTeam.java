package com.example;

import io.dslogins.SupermetricsClient;
import io.dslogins.spring.SupermetricsTokenProvider;
import org.springframework.context.annotation.Bean;

/** The recipe for a service in which each team has its own key, in docs/spring.md. */
class KeyPerTeam {
  /** The application's own store of keys. */
  interface KeyStore {
    String keyOf(String team);
  }

  @Bean
  SupermetricsTokenProvider noCommonKey() {
    return () -> {
      throw new IllegalStateException("There is no common key: call through Teams.clientOf.");
    };
  }

  @Bean
  Teams teams(SupermetricsClient client, KeyStore keys) {
    return team -> client.withOptions(options -> options.apiKey(keys.keyOf(team)));
  }

  interface Teams {
    SupermetricsClient clientOf(String team);
  }
}
