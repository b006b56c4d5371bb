package io.dslogins.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.ObjectMapper;
import feign.Capability;
import feign.Feign;
import feign.InvocationHandlerFactory;
import feign.Request;
import feign.RequestLine;
import feign.Response;
import io.dslogins.Logins;
import io.dslogins.api.LoginsApi;
import io.dslogins.model.AccountListResponse;
import io.dslogins.model.Login;
import io.dslogins.sandbox.Sandbox;
import io.dslogins.testing.Stubbed;
import java.time.OffsetDateTime;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** A test with the real Resilience4j is in src/it/plain-java. */
class FeignHooksTest extends Stubbed {
  public static final class Caching implements Capability {
    private final Map<String, Response> cache = new HashMap<>();

    @Override
    public feign.Client enrich(feign.Client client) {
      return (request, options) -> {
        if (!cache.containsKey(request.url())) {
          cache.put(request.url(), client.execute(request, options));
        }
        return cache.get(request.url());
      };
    }
  }

  @Test
  void aCachedReplyStaysItsOwn() {
    replies(json(200, LOGIN), json(200, "{'data':{'login_id':'dsl_2'}}"));
    Logins logins = client(b -> b.feign(f -> f.addCapability(new Caching()))).logins();
    assertThat(Stream.of("dsl_1", "dsl_2", "dsl_1").map(id -> logins.get(id).getLoginId()))
        .containsExactly("dsl_1", "dsl_2", "dsl_1");
    assertThat(requests()).hasSize(2);
  }

  @Test
  void aReplacedHandlerFactoryKeepsChecksAndRetries() {
    replies(json(503, ""), json(200, LOGIN));
    Logins logins =
        client(
                b ->
                    b.feign(
                        f -> f.invocationHandlerFactory(new InvocationHandlerFactory.Default())))
            .logins();
    assertThat(logins.find("dsl_1")).isPresent();
    assertThatIllegalArgumentException().isThrownBy(() -> logins.get("a/b"));
  }

  /** Stands for a model that there is no memory for. */
  public record Huge(String name) {
    public Huge {
      if (name != null) {
        throw new OutOfMemoryError("test");
      }
    }
  }

  interface HandWritten {
    @RequestLine("GET /huge")
    Huge huge();

    @RequestLine("GET /count")
    int count();

    @RequestLine("GET /logins")
    Login[] logins();

    @RequestLine("GET /own")
    Own own(Request.Options options);
  }

  public record Own(Login login, OffsetDateTime at) {}

  @Test
  void aJvmErrorIsNotRenamed() {
    reply("{'name':'n'}");
    assertThatThrownBy(client.api(HandWritten.class)::huge).isInstanceOf(OutOfMemoryError.class);
  }

  @Test
  void aHandWrittenTypeMayHoldOurModelsAndTimes() {
    reply("{'login':[{'login_id':7}],'at':'2026-03-02 09:15:00+0000'}");
    assertThat(client.api(HandWritten.class).own(new Request.Options()))
        .isEqualTo(
            new Own(
                Login.builder().loginId("7").build(), OffsetDateTime.parse("2026-03-02T09:15Z")));
  }

  @Test
  void aNullIsNoZeroAndAnArrayOfModelsIsMended() {
    reply("null");
    assertThatThrownBy(client.api(HandWritten.class)::count)
        .hasMessageContaining("the body is null");
    reply("[{'login_id':'a','ds_info':false}]");
    assertThat(client.api(HandWritten.class).logins())
        .containsExactly(Login.builder().loginId("a").build());
  }

  @Test
  void aBareFeignProxyStillPages() {
    try (Sandbox sandbox = Sandbox.start()) {
      LoginsApi bare =
          Feign.builder()
              .requestInterceptor(
                  request -> request.header("Authorization", "Bearer " + sandbox.apiKey()))
              .decoder(
                  (response, type) ->
                      new ObjectMapper()
                          .readValue(response.body().asInputStream(), AccountListResponse.class))
              .target(LoginsApi.class, sandbox.baseUrl());
      assertThat(bare.listAccountsPager("dsl_1").toList()).hasSize(2501).doesNotHaveDuplicates();
    }
  }

  /** Counts how often Feign parses an interface. */
  public static final class Parses implements Capability {
    final AtomicInteger count = new AtomicInteger();

    @Override
    public feign.Contract enrich(feign.Contract contract) {
      return type -> {
        count.incrementAndGet();
        return contract.parseAndValidateMetadata(type);
      };
    }
  }

  @Test
  void anInterfaceIsParsedOnceWhateverTheOptionsOrThePage() {
    Parses parses = new Parses();
    try (Sandbox sandbox = Sandbox.start();
        var counted =
            sandbox.clientBuilder().readAhead(8).feign(f -> f.addCapability(parses)).build()) {
      assertThat(counted.logins().accounts("dsl_1").pageSize(100).toList()).hasSize(2501);
      assertThat(counted.accountsOf(counted.withOptions(o -> o.maxRetries(1)).logins().list()))
          .hasSize(5);
      assertThat(parses.count).hasValue(1);
    }
  }

  @Test
  void theInterfacesOfTwoTeamsAreTwoKeysOfAMap() {
    LoginsApi ours = client.api(LoginsApi.class);
    LoginsApi theirs = client.withOptions(o -> o.apiKey("other")).api(LoginsApi.class);
    LoginsApi ofAnotherClient = client(b -> b.apiKey("third")).api(LoginsApi.class);
    assertThat(new HashSet<>(List.of(ours, theirs, ofAnotherClient, client.api(LoginsApi.class))))
        .hasSize(3);
    assertThat(ours.equals(theirs)).isFalse();
  }
}
