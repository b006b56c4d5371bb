package com.example;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mockito.Mockito.mock;

import feign.Feign;
import io.dslogins.LoginLinks;
import io.dslogins.Logins;
import io.dslogins.SupermetricsClient;
import io.dslogins.api.LoginLinksApi;
import io.dslogins.api.LoginsApi;
import io.dslogins.error.TransportException;
import io.dslogins.model.Login;
import io.dslogins.model.LoginListResponse;
import io.dslogins.model.NewLoginLink;
import io.dslogins.sandbox.Fault;
import io.dslogins.sandbox.RecordedRequest;
import io.dslogins.sandbox.Sandbox;
import io.dslogins.sandbox.SandboxExtension;
import io.dslogins.spring.SupermetricsAutoConfiguration;
import io.dslogins.spring.SupermetricsClientCustomizer;
import io.dslogins.spring.SupermetricsTokenProvider;
import io.github.resilience4j.circuitbreaker.CallNotPermittedException;
import io.github.resilience4j.feign.FeignDecorator;
import io.github.resilience4j.feign.FeignDecorators;
import io.github.resilience4j.feign.Resilience4jFeign;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.test.context.runner.WebApplicationContextRunner;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.springframework.boot.test.util.TestPropertyValues;
import org.springframework.cache.CacheManager;
import org.springframework.cache.annotation.Cacheable;
import org.springframework.cache.annotation.EnableCaching;
import org.springframework.cache.concurrent.ConcurrentMapCacheManager;
import org.springframework.context.annotation.Bean;
import org.springframework.mock.web.MockHttpServletRequest;
import org.springframework.web.context.request.RequestContextHolder;
import org.springframework.web.context.request.ServletRequestAttributes;

@ExtendWith({SandboxExtension.class, OutputCaptureExtension.class})
class RecipesTest {
  private static final String OTHER_KEY = "other-key-0123456789";

  private Sandbox sandbox;
  private WebApplicationContextRunner runner;

  @BeforeEach
  void setUp(Sandbox fresh) {
    sandbox = fresh.addKey(OTHER_KEY, "ds_logins_read", "ds_accounts_read");
    runner =
        new WebApplicationContextRunner()
            .withConfiguration(AutoConfigurations.of(SupermetricsAutoConfiguration.class))
            .withPropertyValues(
                "supermetrics.base-url=" + sandbox.baseUrl(),
                "supermetrics.api-key=" + sandbox.apiKey(),
                "agency.api-key=" + OTHER_KEY);
  }

  private List<String> keysSent() {
    return sandbox.requests().stream()
        .map(request -> request.getHeaders().get("Authorization").get(0).replace("Bearer ", ""))
        .toList();
  }

  record Unqualified(SupermetricsClient client, LoginsApi api, Logins logins, LoginLinks links) {}

  static class NoDefaultCandidates {
    @Bean(defaultCandidate = false)
    SupermetricsClient otherClient(@Value("${supermetrics.base-url}") String url) {
      return SupermetricsClient.builder().baseUrl(url).apiKey(OTHER_KEY).build();
    }

    @Bean(defaultCandidate = false)
    LoginsApi otherApi(@Qualifier("otherClient") SupermetricsClient client) {
      return client.api(LoginsApi.class);
    }
  }

  @Test
  void aBeanThatIsNoDefaultCandidateDisplacesNothing() {
    runner
        .withUserConfiguration(SecondTenant.class, NoDefaultCandidates.class, Unqualified.class)
        .run(
            context -> {
              Unqualified ours = context.getBean(Unqualified.class);
              ours.client().logins().list();
              ours.api().listLogins();
              ours.logins().list();
              ours.links().list();
              assertThat(keysSent()).hasSize(4).containsOnly(sandbox.apiKey());
              context.getBean(SecondTenant.AgencyReport.class).logins().list();
              context.getBean("otherApi", LoginsApi.class).listLogins();
              assertThat(keysSent()).endsWith(OTHER_KEY, OTHER_KEY);
            });
  }

  /** Each has the name of a parameter of Unqualified, by which Spring would break a tie. */
  static class DefaultCandidates {
    @Bean
    SupermetricsClient client(@Value("${supermetrics.base-url}") String url) {
      return SupermetricsClient.builder().baseUrl(url).apiKey(OTHER_KEY).build();
    }

    @Bean
    Logins logins(SupermetricsClient first) {
      return first.withOptions(options -> options.apiKey(OTHER_KEY)).logins();
    }
  }

  @Test
  void whileTheKeyIsSetABeanWithASecondKeyGetsNoUnqualifiedInjection() {
    runner
        .withUserConfiguration(DefaultCandidates.class, Unqualified.class)
        .run(
            context -> {
              Unqualified ours = context.getBean(Unqualified.class);
              ours.client().logins().list();
              ours.api().listLogins();
              ours.logins().list();
              assertThat(keysSent()).hasSize(3).containsOnly(sandbox.apiKey());
              context.getBean("logins", Logins.class).list();
              assertThat(keysSent()).endsWith(OTHER_KEY);
            });
  }

  @Test
  void aPrimaryBeanTakesOver(SupermetricsClient own) {
    SupermetricsClient other = own.withOptions(options -> options.apiKey(OTHER_KEY));
    runner
        .withBean(SupermetricsClient.class, () -> other, bean -> bean.setPrimary(true))
        .withUserConfiguration(Unqualified.class)
        .run(context -> context.getBean(Unqualified.class).logins().list());
    assertThat(keysSent()).containsExactly(OTHER_KEY);
  }

  @Test
  void everyPageOfAWalkCarriesTheKeyOfItsRequest() {
    Map<String, String> keys = Map.of("ada", sandbox.apiKey(), "bob", OTHER_KEY);
    runner
        .withPropertyValues("supermetrics.api-key=")
        .withBean(KeyPerRequest.Keys.class, () -> keys::get)
        .withUserConfiguration(KeyPerRequest.class)
        .run(
            context -> {
              for (String user : List.of("bob", "ada")) {
                var request = new MockHttpServletRequest();
                request.setRemoteUser(user);
                RequestContextHolder.setRequestAttributes(new ServletRequestAttributes(request));
                try {
                  assertThat(context.getBean(Logins.class).accounts("dsl_1").toList())
                      .hasSize(2501);
                } finally {
                  RequestContextHolder.resetRequestAttributes();
                }
              }
            });
    assertThat(keysSent().subList(0, 3)).containsOnly(OTHER_KEY);
    assertThat(keysSent().subList(3, 6)).containsOnly(sandbox.apiKey());
  }

  private WebApplicationContextRunner resilient() {
    return runner.withUserConfiguration(Resilience.class);
  }

  @Test
  void missingLoginsLeaveTheBreakerClosedAndAnOutageOpensIt() {
    resilient()
        .run(
            context -> {
              Logins logins = context.getBean(Logins.class);
              for (int i = 0; i < 21; i++) {
                assertThat(logins.find("dsl_404")).isEmpty();
              }
              List<Login> many = Collections.nCopies(99, logins.get("dsl_2"));
              sandbox.script(Fault.error(503, "SERVICE_UNAVAILABLE").always());
              var client = context.getBean(SupermetricsClient.class);
              assertThatThrownBy(() -> client.accountsOf(many).toList())
                  .isInstanceOf(CallNotPermittedException.class);
              int sent = sandbox.requests().size();
              assertThatThrownBy(
                      () -> client.loginLinks().awaitLogin("lnk_1", Duration.ofMinutes(1)))
                  .isInstanceOf(CallNotPermittedException.class);
              assertThat(sandbox.requests()).hasSize(sent);
            });
  }

  @Test
  void resilience4jRepeatsALostReadButNotALostCreate() {
    resilient()
        .run(
            context -> {
              LoginLinks links = context.getBean(LoginLinks.class);
              sandbox.script(Fault.lostReply().times(2));
              assertThatThrownBy(() -> links.create(NewLoginLink.builder().dsId("AW").build()))
                  .isInstanceOfSatisfying(
                      TransportException.class, e -> assertThat(e.isOutcomeUnknown()).isTrue());
              assertThat(links.list()).hasSize(1);
              assertThat(sandbox.requests())
                  .map(RecordedRequest::getMethod)
                  .containsExactly("POST", "GET", "GET");
              assertThat(context.getBean(Logins.class).accounts("dsl_1").toList()).hasSize(2501);
            });
  }

  @Test
  void aBareFeignProxySendsALostCreateAgain(SupermetricsClient client) {
    LoginLinksApi bare =
        Feign.builder()
            .requestInterceptor(
                request -> request.header("Authorization", "Bearer " + sandbox.apiKey()))
            .encoder(
                (body, type, request) ->
                    request.body("{\"ds_id\":\"AW\",\"expiry_time\":\"1 hour\"}"))
            .decoder((response, type) -> null)
            .target(LoginLinksApi.class, sandbox.baseUrl());
    sandbox.script(Fault.lostReply());
    bare.createLink(NewLoginLink.builder().dsId("AW").build());
    assertThat(client.loginLinks().list()).hasSize(2);
  }

  @Test
  void aCachedTokenThatIsRefusedIsEvictedBeforeTheProviderIsAskedAgain() {
    Deque<String> tokens = new ArrayDeque<>(List.of("expired-token", OTHER_KEY));
    var cache =
        new CachedToken.TokenCache() {
          @Override
          public String get() {
            return tokens.getFirst();
          }

          @Override
          public void evict() {
            tokens.removeFirst();
          }
        };
    runner
        .withBean(CachedToken.TokenCache.class, () -> cache)
        .withUserConfiguration(CachedToken.class)
        .run(context -> assertThat(context.getBean(Logins.class).list()).hasSize(5));
    assertThat(keysSent()).containsExactly("expired-token", OTHER_KEY);
  }

  @Test
  void aTokenProvidersOwnExceptionPassesUnchanged() {
    var own = new IllegalStateException("The vault is sealed");
    SupermetricsTokenProvider sealed =
        () -> {
          throw own;
        };
    runner
        .withBean(SupermetricsTokenProvider.class, () -> sealed)
        .run(context -> assertThatThrownBy(context.getBean(Logins.class)::list).isSameAs(own));
  }

  @EnableCaching
  static class CachedLogins {
    @Autowired Logins logins;

    /** This manager stores copies through Spring's JDK serializer, as the one for Redis does. */
    @Bean
    static CacheManager cacheManager() {
      var manager = new ConcurrentMapCacheManager();
      manager.setStoreByValue(true);
      return manager;
    }

    @Cacheable("logins")
    public List<Login> list() {
      return logins.list();
    }
  }

  @Test
  void aCacheThatSerializesReturnsEqualModels() {
    runner
        .withUserConfiguration(CachedLogins.class)
        .run(
            context -> {
              CachedLogins cached = context.getBean(CachedLogins.class);
              List<Login> first = cached.list();
              assertThat(cached.list()).isEqualTo(first).isNotSameAs(first).hasSize(5);
              assertThat(sandbox.requests()).hasSize(1);
            });
  }

  @Test
  void withNoCommonKeyOnlyATeamsClientCanCall() {
    runner
        .withPropertyValues("supermetrics.api-key=")
        .withBean(KeyPerTeam.KeyStore.class, () -> Map.of("blue", OTHER_KEY)::get)
        .withUserConfiguration(KeyPerTeam.class)
        .run(
            context -> {
              var teams = context.getBean(KeyPerTeam.Teams.class);
              assertThatThrownBy(context.getBean(Logins.class)::list)
                  .hasMessageContaining("no common key");
              assertThatThrownBy(() -> teams.clientOf("unknown"))
                  .hasMessageContaining("key is missing");
              assertThat(teams.clientOf("blue").logins().accounts("dsl_1").toList()).hasSize(2501);
            });
    assertThat(keysSent()).containsOnly(OTHER_KEY);
  }

  @Test
  void aKeyThatRotatesIsUsedFromTheNextCall() {
    runner
        .withPropertyValues("supermetrics.api-key=", "vault.supermetrics-key=" + sandbox.apiKey())
        .withUserConfiguration(RotatingKey.class)
        .run(
            context -> {
              context.getBean(Logins.class).list();
              TestPropertyValues.of("vault.supermetrics-key=" + OTHER_KEY)
                  .applyTo(context.getEnvironment());
              context.getBean(Logins.class).list();
            });
    assertThat(keysSent()).containsExactly(sandbox.apiKey(), OTHER_KEY);
  }

  @Test
  void aFallbackCanBeLimitedToItsInterface() {
    // A fallback gets the form with parameters, once the spec gives the operation any.
    var none = LoginListResponse.builder().data(List.of()).build();
    LoginsApi fallback = mock(LoginsApi.class, call -> none);
    FeignDecorator decorators = FeignDecorators.builder().withFallback(fallback).build();
    FeignDecorator onlyLogins =
        (call, method, handler, target) ->
            target.type() == LoginsApi.class
                ? decorators.decorate(call, method, handler, target)
                : call;
    SupermetricsClientCustomizer hook =
        builder -> builder.feign(f -> f.addCapability(Resilience4jFeign.capability(onlyLogins)));
    sandbox.script(Fault.error(400, "BAD_REQUEST"));
    runner
        .withBean("hook", SupermetricsClientCustomizer.class, () -> hook)
        .run(
            context -> {
              assertThat(context.getBean(Logins.class).list()).isEmpty();
              assertThat(context.getBean(LoginLinks.class).list()).isEmpty();
            });
  }
}
