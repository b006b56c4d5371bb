package io.dslogins.sandbox;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import com.google.common.util.concurrent.Uninterruptibles;
import io.dslogins.SupermetricsClient;
import io.dslogins.error.ApiException;
import io.dslogins.error.AuthenticationException;
import io.dslogins.error.CallTimeoutException;
import io.dslogins.error.NotFoundException;
import io.dslogins.error.PermissionException;
import io.dslogins.error.RateLimitException;
import io.dslogins.error.ServerException;
import io.dslogins.error.TransportException;
import io.dslogins.model.Account;
import io.dslogins.model.Login;
import io.dslogins.model.LoginLink;
import io.dslogins.model.LoginLinkStatus;
import io.dslogins.model.NewLoginLink;
import io.dslogins.testing.Eventually;
import io.dslogins.testing.Staged;
import java.time.Duration;
import java.time.Instant;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class SandboxTest {
  private final Sandbox sandbox = Sandbox.start();
  private final SupermetricsClient client = sandbox.clientBuilder().maxRetries(0).build();

  @AfterEach
  void close() {
    client.close();
    sandbox.close();
  }

  @Test
  void aUsersOwnLoginsAndAccountsComeBackAsGiven() {
    Login login = Login.builder().loginId("mine").unknownProperties(Map.of("tier", "gold")).build();
    List<Account> accounts = List.of(Account.builder().accountId("a/ü 1").build());
    try (Sandbox own = Sandbox.startEmpty().addLogin(login, accounts);
        var ownClient = own.clientBuilder().build()) {
      assertThat(ownClient.logins().list()).containsExactly(login);
      assertThat(ownClient.logins().accounts("mine")).containsExactlyElementsOf(accounts);
    }
  }

  @Test
  void revokingIsRemembered() {
    assertThat(client.logins().get("dsl_1").getRevokedTime()).isNull();
    assertThat(client.logins().revoke("dsl_1")).isTrue();
    assertThat(client.logins().get("dsl_1").getRevokedTime()).isNotNull();
  }

  @Test
  void aKeyHasOnlyItsPermissions() {
    sandbox.addKey("reader", "ds_logins_read");
    var reader = client.withOptions(o -> o.apiKey("reader")).logins();
    assertThat(reader.list()).hasSize(5);
    assertThatThrownBy(() -> reader.revoke("dsl_1")).isInstanceOf(PermissionException.class);
    assertThatThrownBy(() -> client.withOptions(o -> o.apiKey("stranger")).logins().list())
        .isInstanceOf(AuthenticationException.class);
  }

  @Test
  void aFaultHitsItsOperationAsOftenAsAsked() {
    sandbox.script(Fault.error(503, "SERVICE_UNAVAILABLE").on("getLogin").times(2));
    assertThat(client.logins().list()).isNotEmpty();
    assertThatThrownBy(() -> client.logins().get("dsl_1")).isInstanceOf(ServerException.class);
    assertThatThrownBy(() -> client.logins().get("dsl_1")).isInstanceOf(ServerException.class);
    assertThat(client.logins().find("dsl_1")).isPresent();
    assertThat(sandbox.requests())
        .extracting(RecordedRequest::getOperation)
        .containsExactly("listLogins", "getLogin", "getLogin", "getLogin");
    assertThat(sandbox.requests().toString()).doesNotContain(sandbox.apiKey());
  }

  @Test
  void aLostOrCutReplyStillCarriesTheWriteOut() {
    sandbox.script(Fault.lostReply()).script(Fault.cutBody());
    assertThatThrownBy(() -> client.logins().revoke("dsl_1"))
        .isInstanceOf(TransportException.class);
    assertThatThrownBy(() -> client.logins().revoke("dsl_2"))
        .isInstanceOf(TransportException.class);
    assertThat(client.logins().list().subList(0, 2))
        .allMatch(login -> login.getRevokedTime() != null);
  }

  @Test
  void aRateLimitSaysHowLongToWait() {
    sandbox.script(Fault.rateLimit(Duration.ofMillis(59_001)));
    assertThat(
            catchThrowableOfType(RateLimitException.class, () -> client.logins().list())
                .getRetryAfter())
        .hasMinutes(1);
  }

  @Test
  void latencyAndDelaysHoldTheReplyBack() {
    var hurried = client.withOptions(o -> o.timeout(Duration.ofMillis(300))).logins();
    sandbox.script(Fault.delay(Duration.ofMinutes(1)));
    assertThatThrownBy(hurried::list).isInstanceOf(CallTimeoutException.class);
    sandbox.latency(Duration.ofMinutes(1));
    assertThatThrownBy(hurried::list).isInstanceOf(CallTimeoutException.class);
  }

  @Test
  void aMistypedOperationOrAnImpossibleIdIsRefused() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> sandbox.script(Fault.lostReply().on("revoke")))
        .withMessageContaining("revokeLogin");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> sandbox.addLogin(Login.builder().loginId("links").build()));
  }

  @Test
  void aFaultCanHitOneLoginOrOneKeyForGood() {
    sandbox
        .addKey("other", "ds_logins_read")
        .script(Fault.error(500, "ANY").forLogin("dsl_2").always())
        .script(Fault.error(403, "LICENSE_EXPIRED").always().forKey("other").on("listLogins"));
    var other = client.withOptions(o -> o.apiKey("other")).logins();
    for (int i = 0; i < 3; i++) {
      assertThat(client.logins().list()).hasSize(5);
      assertThat(other.find("dsl_1")).isPresent();
      assertThatThrownBy(other::list).isInstanceOf(PermissionException.class);
      assertThatThrownBy(() -> other.get("dsl_2")).isInstanceOf(ServerException.class);
      assertThatThrownBy(client.logins().accounts("dsl_2")::toList)
          .isInstanceOf(ServerException.class);
    }
  }

  @Test
  void anotherTeamStartsEmptyAndSeesOnlyItsOwnLoginsAndLinks() {
    NewLoginLink request = NewLoginLink.builder().dsId("AW").build();
    String ours = client.loginLinks().create(request).getLinkId();
    try (Sandbox blue = sandbox.addTeam("blue");
        var theirs = blue.clientBuilder().build()) {
      assertThat(theirs.logins().list()).isEmpty();
      Login added = blue.completeLink(theirs.loginLinks().create(request).getLinkId());
      assertThat(theirs.logins().list()).hasSize(1);
      assertThat(client.logins().find(added.getLoginId())).isEmpty();
      assertThatThrownBy(() -> theirs.loginLinks().get(ours)).isInstanceOf(NotFoundException.class);
      assertThatIllegalArgumentException().isThrownBy(() -> sandbox.addTeam("blue"));
      assertThatIllegalArgumentException().isThrownBy(() -> sandbox.addKey("blue"));
    }
    assertThat(client.logins().list()).as("closing a team leaves the server").hasSize(5);
  }

  @Test
  void resetUndoesEverything() {
    client.logins().revoke("dsl_2");
    client.loginLinks().create(NewLoginLink.builder().dsId("AW").build());
    Sandbox blue = sandbox.addTeam("blue");
    sandbox
        .advance(Duration.ofDays(9))
        .latency(Duration.ofHours(1))
        .script(Fault.lostReply().always());
    sandbox.reset();
    assertThat(sandbox.requests()).isEmpty();
    assertThat(client.clock().instant()).isBeforeOrEqualTo(Instant.now());
    assertThat(Staged.endingWithin(Duration.ZERO, client))
        .extracting(Login::getLoginId)
        .containsExactly("dsl_2");
    assertThat(client.loginLinks().list()).isEmpty();
    assertThatThrownBy(client.withOptions(o -> o.apiKey("blue")).logins()::list)
        .isInstanceOf(AuthenticationException.class);
    assertThatThrownBy(() -> blue.expireLink("lnk_1")).hasMessageContaining("addTeam");
    try (Sandbox empty =
            Sandbox.startEmpty().addLogin(Login.builder().loginId("a").build()).reset();
        var own = empty.clientBuilder().build()) {
      assertThat(own.logins().list()).isEmpty();
    }
  }

  @Test
  void aScriptedReplyComesAsGivenAndTheRequestIsNotCarriedOut() {
    sandbox.script(Fault.reply(200, "{\"data\": {\"result\": false}}"));
    assertThatThrownBy(() -> client.logins().revoke("dsl_1")).hasMessageContaining("still live");
    sandbox.script(Fault.reply(204, ""));
    assertThat(client.logins().revoke("dsl_1")).isTrue();
    assertThat(client.logins().get("dsl_1").getRevokedTime()).isNull();
    sandbox.script(Fault.reply(502, "<h1>Häiriö 😀</h1>"));
    assertThatThrownBy(client.logins()::list)
        .isInstanceOfSatisfying(
            ApiException.class,
            e -> {
              assertThat(e.getBody()).isEqualTo("<h1>Häiriö 😀</h1>");
              assertThat(e.getHeaders().get("Content-Type")).containsExactly("text/html");
            });
    assertThatIllegalArgumentException().isThrownBy(() -> Fault.reply(204, "{}"));
  }

  @Test
  void aRemovedLoginIsGoneAndItsIdIsNotUsedAgain() {
    sandbox.removeLogin("dsl_5");
    assertThat(client.logins().find("dsl_5")).isEmpty();
    assertThatIllegalArgumentException().isThrownBy(() -> sandbox.removeLogin("dsl_5"));
    LoginLink link = client.loginLinks().create(NewLoginLink.builder().dsId("AW").build());
    assertThat(sandbox.completeLink(link.getLinkId()).getLoginId()).isEqualTo("dsl_6");
  }

  @Test
  void anAddedLinkComesBackAsGivenAndNoNewLinkReplacesIt() {
    LoginLink added = LoginLink.builder().linkId("lnk_2").statusCode(LoginLinkStatus.OPEN).build();
    sandbox.addLink(added);
    client.loginLinks().create(NewLoginLink.builder().dsId("AW").build());
    assertThat(client.loginLinks().list()).hasSize(2).startsWith(added);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> sandbox.addLink(added.toBuilder().linkId("a b").build()));
  }

  @Test
  void theRealisticTeamIsUntidyAndComesBackAfterAReset() {
    try (Sandbox realistic = Sandbox.startRealistic();
        var its = realistic.clientBuilder().build()) {
      realistic.removeLogin("dsl_6").reset();
      assertThat(its.logins().list())
          .hasSize(14)
          .map(Login::getUsername)
          .contains("10158822334455", "Tom@Example.com", "tom@example.com", null);
      assertThat(its.loginLinks().get("lnk_1").getLoginId()).isEqualTo("dsl_8");
      assertThat(its.logins().get("dsl_8").getAuthUserInfo().getEmail())
          .isEqualTo(its.loginLinks().get("lnk_1").getUserEmail());
      assertThat(Staged.endingWithin(Duration.ofDays(7), its))
          .map(Login::getLoginId)
          .containsExactly("dsl_2", "dsl_4", "dsl_6", "dsl_11", "dsl_13");
    }
  }

  @Test
  void aMisspeltPermissionIsRefused() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> sandbox.addKey("k", "ds_logins_write", "ds_login_read"))
        .withMessageContainingAll("ds_login_read", "ds_logins_read");
  }

  @Test
  void thePagesThatADroppedIteratorFetchesAheadDoNotOutliveAReset() throws Exception {
    UnaryOperator<Runnable> late =
        task ->
            () -> {
              Uninterruptibles.sleepUninterruptibly(
                  Duration.ofMillis(Thread.currentThread().getId() % 4 * 30));
              task.run();
            };
    Iterator<Account> dropped =
        client.logins().accounts("dsl_1").pageSize(1).readAheadDecorator(late).iterator();
    for (int i = 0; i < 8; i++) {
      dropped.next();
    }
    sandbox.reset();
    Eventually.until("no page is in flight", () -> Eventually.workerThreads().isEmpty());
    assertThat(sandbox.requests()).isEmpty();
  }
}
