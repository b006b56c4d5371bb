package com.example;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import feign.Capability;
import feign.Client;
import io.dslogins.Logins;
import io.dslogins.SupermetricsClient;
import io.dslogins.api.LoginsApi;
import io.dslogins.sandbox.Sandbox;
import io.dslogins.sandbox.SandboxExtension;
import java.time.OffsetDateTime;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.springframework.boot.SpringBootVersion;
import org.springframework.data.redis.serializer.RedisSerializer;

@ExtendWith(SandboxExtension.class)
class RedisTest {
  /** Returns what a cached method may: each kind of list, empty ones too, and whole replies. */
  static List<Object> results(SupermetricsClient client) {
    Logins logins = client.logins();
    client.loginLinks().renew(logins.get("dsl_2"));
    return List.of(
        logins.list(),
        logins.listing().getItems(),
        logins.get("dsl_1"),
        client.loginLinks().list(),
        client.api(LoginsApi.class).listLogins());
  }

  /** Compares times as instants, since a mapper may move them to UTC. */
  static void assertComesBack(RedisSerializer<Object> serializer, Object value) {
    Object read = serializer.deserialize(serializer.serialize(value));
    assertThat(read)
        .usingRecursiveComparison()
        .withStrictTypeChecking()
        .withComparatorForType(OffsetDateTime.timeLineOrder(), OffsetDateTime.class)
        .isEqualTo(value);
    if (value instanceof List<?> list) {
      assertThat(list).isUnmodifiable();
      assertThat((List<?>) read).isUnmodifiable();
    }
  }

  @Test
  void accountsComeBackFromTheStockSerializer(SupermetricsClient client) {
    assertComesBack(RedisSerializer.json(), client.logins().accounts("dsl_2").toList());
    assertComesBack(RedisSerializer.json(), client.logins().accounts("dsl_5").toList());
    assertComesBack(RedisSerializer.json(), client.logins().accounts("dsl_2", 0, 5).getItems());
  }

  @Test
  void timesComeBackFromTheStockSerializerOnlyFromBoot4(SupermetricsClient client) {
    if (SpringBootVersion.getVersion().startsWith("3.")) {
      assertThatThrownBy(() -> RedisSerializer.json().serialize(client.logins().list()))
          .hasMessageContaining("jsr310");
    } else {
      results(client).forEach(result -> assertComesBack(RedisSerializer.json(), result));
    }
  }

  @Test
  void aReplyWithAnItemLeftOutComesBackWithItsUnknownProperties(Sandbox sandbox) {
    String json = "{\"data\":[{},{\"account_id\":\"a\",\"tags\":[1]}]}";
    var builder = sandbox.clientBuilder().onUnreadableItem(problem -> {});
    Capability spoil = new Answering(json);
    try (var client = builder.feign(feign -> feign.addCapability(spoil)).build()) {
      var reply = client.api(LoginsApi.class).listAccounts("dsl_2");
      assertThat(reply.getData()).hasSize(1);
      assertThat(RedisSerializer.json().deserialize(RedisSerializer.json().serialize(reply)))
          .isEqualTo(reply);
    }
  }

  /** Replaces each reply's body, since the sandbox sends only sound items. */
  public record Answering(String json) implements Capability {
    @Override
    public Client enrich(Client client) {
      return (request, options) ->
          client.execute(request, options).toBuilder().body(json, UTF_8).build();
    }
  }
}
