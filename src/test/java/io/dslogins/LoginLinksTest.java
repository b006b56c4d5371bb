package io.dslogins;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import io.dslogins.error.CallTimeoutException;
import io.dslogins.error.InvalidArgumentException;
import io.dslogins.error.LinkEndedException;
import io.dslogins.error.MalformedReplyException;
import io.dslogins.error.NotFoundException;
import io.dslogins.error.RateLimitException;
import io.dslogins.internal.json.Json;
import io.dslogins.model.DataSource;
import io.dslogins.model.Login;
import io.dslogins.model.LoginLink;
import io.dslogins.model.NewLoginLink;
import io.dslogins.testing.Stubbed;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LoginLinksTest extends Stubbed {
  private static final NewLoginLink FOR_ADS = NewLoginLink.builder().dsId("AW").build();
  private static final String OPEN = link("'status_code':'OPEN'");
  private static final String USED = link("'status_code':'CLOSED','login_id':'dsl_1'");
  private static final Duration MINUTE = Duration.ofMinutes(1);

  private static String link(String more) {
    return "{'data':{'link_id':'lnk_1'," + more + "}}";
  }

  private static List<String> sent() {
    return requests().stream()
        .map(
            r ->
                (r.getMethod() + " " + r.getUrl() + " " + r.getBodyAsString().replace('"', '\''))
                    .strip())
        .toList();
  }

  @Test
  void eachOperationSendsItsRouteAndOnlyWhatWasSet() {
    reply(OPEN);
    client.loginLinks().create(FOR_ADS, Instant.parse("2999-01-02T03:04:59.001Z"));
    client
        .loginLinks()
        .renew(
            Login.builder()
                .loginId("a")
                .username("zoë@example.com")
                .dsInfo(DataSource.builder().dsId("FA").build())
                .build());
    client.loginLinks().update("lnk_1", "");
    client.loginLinks().close("lnk_1");
    assertThat(sent())
        .containsExactly(
            "POST /ds/login/link {'ds_id':'AW','expiry_time':'2999-01-02T03:05:00Z'}",
            "POST /ds/login/link {'ds_id':'FA','require_username':'zoë@example.com'}",
            "PATCH /ds/login/link/lnk_1 {'description':''}",
            "PUT /ds/login/link/lnk_1/close");
    assertThat(requests().get(3).getHeader("Content-Length")).isEqualTo("0");
  }

  @Test
  void aLifetimeBecomesAPointInTime() throws Exception {
    reply(OPEN);
    Instant before = Instant.now();
    client.loginLinks().create(FOR_ADS, Duration.ofHours(10));
    Instant expiry =
        Instant.parse(
            Json.MAPPER.readTree(requests().get(0).getBody()).get("expiry_time").asText());
    assertThat(expiry.minus(Duration.ofHours(10))).isBetween(before, Instant.now().plusSeconds(1));
  }

  @Test
  void aCallersMistakeIsRefusedBeforeAnythingIsSent() {
    LoginLinks links = client.loginLinks();
    Login unnamed =
        Login.builder()
            .loginId("a")
            .username("")
            .dsInfo(DataSource.builder().dsId("FA").build())
            .build();
    List<ThrowingCallable> mistakes =
        List.of(
            () -> links.create(FOR_ADS, Duration.ZERO),
            () -> links.create(FOR_ADS, ChronoUnit.FOREVER.getDuration()),
            () -> links.create(FOR_ADS, Instant.EPOCH),
            () -> links.create(FOR_ADS, Instant.MAX),
            () -> links.create(null),
            () -> links.create(FOR_ADS.toBuilder().dsId("A W").build()),
            () -> links.create(FOR_ADS.toBuilder().redirectUrl("x".repeat(501)).build()),
            () -> links.create(FOR_ADS.toBuilder().expiryTime("9".repeat(51)).build()),
            () -> links.update("lnk_1", "x".repeat(1001)),
            () -> links.get("accounts"),
            () -> links.close("../x"),
            () -> links.renew(unnamed),
            () -> links.renew(unnamed.toBuilder().username("u").dsInfo(null).build()),
            () -> links.awaitLogin("a/b", MINUTE),
            () -> links.awaitLogin("lnk_1", MINUTE.negated()));
    mistakes.forEach(
        mistake -> assertThatThrownBy(mistake).isInstanceOf(InvalidArgumentException.class));
    assertThat(requests()).isEmpty();
  }

  @Test
  void aCreateThatMayHaveRunIsNotResent() {
    replies(json(502, ""), json(201, OPEN));
    assertThatThrownBy(() -> client.loginLinks().create(FOR_ADS))
        .hasMessageContaining("outcome is unknown");
    assertThat(requests()).hasSize(1);
  }

  @Test
  void aNewStatusSurvivesAndSecretsStayOutOfToStringAndMessages() throws Exception {
    String secrets = "'login_url':'https://example.com/hunter2','redirect_verifier':'hunter2'";
    reply(link("'status_code':'PAUSED'," + secrets));
    LoginLink link = client.loginLinks().get("lnk_1");
    assertThat(link.getStatusCode().isKnown()).isFalse();
    assertThat(link.getLoginUrl()).endsWith("hunter2");
    assertThat(Json.MAPPER.writeValueAsString(link)).contains("\"status_code\":\"PAUSED\"");
    assertThat(link + " " + link.toBuilder()).contains("PAUSED").doesNotContain("hunter2");

    for (var reply :
        List.of(
            json(200, link(secrets) + "x"),
            json(200, link(secrets + ",'created_time':{}")),
            json(500, link(secrets)))) {
      replies(reply);
      assertThatThrownBy(() -> client.loginLinks().get("lnk_1"))
          .hasMessageNotContaining("hunter2")
          .hasNoCause();
    }
  }

  @Test
  void awaitingSitsOutOpenUnknownAndFailedLooksAndTakesAClosedLinkWithALogin() {
    replies(
        json(200, OPEN),
        json(200, link("'status_code':'PAUSED','login_id':''")),
        json(503, "").withHeader("Retry-After", "7"),
        json(200, USED),
        json(200, LOGIN));
    assertThat(client(b -> b.maxRetries(0)).loginLinks().awaitLogin("lnk_1", MINUTE).getLoginId())
        .isEqualTo("dsl_1");
    assertThat(ticker.sleeps).extracting(Duration::toMillis).containsExactly(1000L, 1500L, 7000L);
    assertThat(sent()).endsWith("GET /ds/login/link/lnk_1", "GET /ds/login/dsl_1");
  }

  @Test
  void anOutageOnTheLoginsFetchDoesNotEndTheWait() {
    var down = json(503, "");
    replies(json(200, USED), down, down, down, json(200, USED), json(200, LOGIN));
    assertThat(client.loginLinks().awaitLogin("lnk_1", MINUTE).getLoginId()).isEqualTo("dsl_1");
  }

  @Test
  void aLinkThatStaysOpenIsATimeoutAfterFewLooks() {
    reply(OPEN);
    assertThatThrownBy(() -> client.loginLinks().awaitLogin("lnk_1", MINUTE))
        .isInstanceOf(CallTimeoutException.class)
        .hasMessageContaining("unused");
    assertThat(ticker.elapsed()).isEqualTo(MINUTE);
    assertThat(requests()).hasSize(11);
  }

  @Test
  void aLinkUsedDuringTheLastPauseCounts() {
    replies(json(200, OPEN), json(200, USED), json(200, LOGIN));
    assertThat(client.loginLinks().awaitLogin("lnk_1", Duration.ofMillis(300)).getLoginId())
        .isEqualTo("dsl_1");
  }

  @Test
  void aRateLimitPastTheDeadlineIsATimeoutWithItsCause() {
    replies(json(429, "").withHeader("Retry-After", "600"));
    assertThatThrownBy(() -> client.loginLinks().awaitLogin("lnk_1", MINUTE))
        .isInstanceOf(CallTimeoutException.class)
        .hasCauseInstanceOf(RateLimitException.class);
    assertThat(requests()).hasSize(1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"CLOSED", "EXPIRED"})
  void aLinkThatEndedUnusedIsNoTimeout(String status) {
    replies(json(200, OPEN), json(200, link("'status_code':'" + status + "'")));
    var e =
        catchThrowableOfType(
            LinkEndedException.class, () -> client.loginLinks().awaitLogin("lnk_1", MINUTE));
    assertThat(e.getStatus().getValue()).isEqualTo(status);
    assertThat(e).hasMessageContaining("can still finish").hasMessageNotContaining("not used");
  }

  @Test
  void aLastingErrorEndsTheWait() {
    replies(json(404, "{'error':'LINK_NOT_FOUND'}"));
    assertThatThrownBy(() -> client.loginLinks().awaitLogin("lnk_1", MINUTE))
        .isInstanceOf(NotFoundException.class);
  }

  @Test
  void theClientsClockDecidesWhenALinkExpires() {
    var in2001 =
        client(b -> b.clock(Clock.fixed(Instant.parse("2001-01-01T00:00:00Z"), ZoneOffset.UTC)));

    reply(OPEN);
    in2001.withOptions(o -> o.maxRetries(0)).loginLinks().create(FOR_ADS, MINUTE);
    assertThat(sent()).singleElement().asString().contains("2001-01-01T00:01:00Z");
  }

  private static final Login DUE =
      Login.builder()
          .loginId("a")
          .username("u")
          .dsInfo(DataSource.builder().dsId("FA").build())
          .build();

  @Test
  void theOptionsOfARenewalCannotUndoItsPin() {
    reply(OPEN);
    var links = client(b -> b.clock(Clock.fixed(Instant.EPOCH, ZoneOffset.UTC))).loginLinks();
    links.renew(
        DUE,
        MINUTE,
        link -> link.description("d").dsId("AW").requireUsername("").expiryTime("1 year"));
    assertThatIllegalArgumentException()
        .isThrownBy(
            () ->
                links.renew(
                    DUE, MINUTE, link -> link.unknownProperties(Map.of("require_username", ""))));
    assertThat(sent())
        .containsExactly(
            "POST /ds/login/link {'ds_id':'FA','expiry_time':'1970-01-01T00:01:00Z','description':'d','require_username':'u'}");
  }

  @Test
  void theHooksRunOnceForEachInterfaceHoweverOftenTheOptionsChange() {
    reply(OPEN);
    AtomicInteger runs = new AtomicInteger();
    var hooked = client(b -> b.feign(feign -> runs.incrementAndGet()));
    assertThatThrownBy(() -> hooked.loginLinks().awaitLogin("lnk_1", Duration.ofSeconds(9)))
        .isInstanceOf(CallTimeoutException.class);
    hooked.withOptions(o -> o.apiKey("another")).loginLinks().get("lnk_1");
    assertThat(requests()).hasSizeGreaterThan(4);
    assertThat(runs).as("for the logins and for the links").hasValue(2);
  }

  @Test
  void aLinkThatNamesALoginWithABadIdIsTheApisFault() {
    reply("{'data':{'link_id':'lnk_1','login_id':'x y'}}");
    assertThatThrownBy(() -> client.loginLinks().awaitLogin("lnk_1", Duration.ofMinutes(1)))
        .isInstanceOf(MalformedReplyException.class)
        .hasMessageContaining("x y");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> client.loginLinks().awaitLogin("x y", Duration.ZERO));
  }
}
