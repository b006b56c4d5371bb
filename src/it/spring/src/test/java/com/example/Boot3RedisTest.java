package com.example;

import com.fasterxml.jackson.datatype.jsr310.JavaTimeModule;
import io.dslogins.SupermetricsClient;
import io.dslogins.sandbox.SandboxExtension;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.springframework.data.redis.serializer.GenericJackson2JsonRedisSerializer;
import org.springframework.data.redis.serializer.RedisSerializer;

/** What docs/spring.md says of Redis. The module for Boot 4 leaves this file out. */
@ExtendWith(SandboxExtension.class)
class Boot3RedisTest {
  @Test
  void timesComeBackWithTheirModule(SupermetricsClient client) {
    RedisSerializer<Object> json =
        new GenericJackson2JsonRedisSerializer()
            .configure(mapper -> mapper.registerModule(new JavaTimeModule()));
    RedisTest.results(client).forEach(result -> RedisTest.assertComesBack(json, result));
  }
}
