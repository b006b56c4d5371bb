package com.example;

import io.dslogins.spring.SupermetricsClientCustomizer;
import java.util.Objects;
import org.springframework.context.annotation.Bean;

/** The recipe for a token that is cached, in docs/spring.md. */
class CachedToken {
  /** The application's own cache. */
  interface TokenCache {
    String get();

    void evict();
  }

  @Bean
  SupermetricsClientCustomizer evictingToken(TokenCache cache) {
    return builder ->
        builder
            .tokenProvider(cache::get)
            .listener(
                attempt -> {
                  if (Objects.equals(attempt.getStatus(), 401)) {
                    cache.evict();
                  }
                });
  }
}
