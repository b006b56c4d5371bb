package io.dslogins.recipes;

import static org.assertj.core.api.Assertions.assertThat;

import io.dslogins.LinkState;
import io.dslogins.SupermetricsClient;
import io.dslogins.model.Login;
import io.dslogins.model.LoginLink;
import io.dslogins.model.LoginLinkStatus;
import io.dslogins.sandbox.Fault;
import io.dslogins.sandbox.Sandbox;
import io.dslogins.testing.Staged;
import java.io.OutputStream;
import java.io.PrintStream;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.BiConsumer;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

class RenewalPropertiesTest {
  private enum Trouble {
    NONE,
    CRASH_BEFORE_MAIL,
    CRASH_AFTER_MAIL,
    LOST_REPLY,
    FAILED_MAIL,
    OUTAGE
  }

  private static final class Crash extends Error {}

  private final Map<String, Instant> mailedUntil = new HashMap<>();
  private final Map<String, LoginLink> inboxes = new HashMap<>();

  @Property(seed = "3601", tries = 6, shrinking = ShrinkingMode.OFF)
  void theFirstRunWithNoFaultMailsEveryOwnerWhoIsDueAndNoneHasTwoOpenLinks(@ForAll long seed) {
    mailedUntil.clear();
    inboxes.clear();
    Random random = new Random(seed);
    int checked = 0;
    try (Sandbox sandbox = Sandbox.startRealistic();
        var client = sandbox.clientBuilder().maxRetries(0).build()) {
      for (int day = 0; day < 60; day++) {
        Trouble trouble =
            random.nextInt(3) == 0 ? Trouble.NONE : Trouble.values()[1 + random.nextInt(5)];
        boolean isDone = run(sandbox, client, trouble, random);
        List<LoginLink> open =
            client.loginLinks().list().stream()
                .filter(link -> LoginLinkStatus.OPEN.equals(link.getStatusCode()))
                .toList();
        // A link with under a quarter of its lifetime left may have been replaced already.
        Instant soon = client.clock().instant().plus(Duration.ofHours(18));
        assertThat(open)
            .filteredOn(link -> LinkState.of(link, soon) == LinkState.OPEN)
            .map(link -> link.getDsId() + link.getRequireUsername().toLowerCase(Locale.ROOT))
            .doesNotHaveDuplicates();
        assertThat(isDone || trouble != Trouble.NONE).isTrue();
        for (String loginId : isDone ? due(client) : List.<String>of()) {
          assertThat(inboxes).as("day %d", day).containsKey(loginId);
          assertThat(open).map(LoginLink::getLinkId).contains(inboxes.get(loginId).getLinkId());
          checked++;
        }
        for (LoginLink link : open) {
          if (random.nextInt(12) == 0) {
            sandbox.completeLink(link.getLinkId());
          }
        }
        sandbox.advance(Duration.ofHours(23 + random.nextInt(3)).plusMinutes(1));
      }
    }
    assertThat(checked).isPositive();
  }

  /** Works out who is due without the recipe's code. */
  private static List<String> due(SupermetricsClient client) {
    List<Login> all = client.logins().list();
    List<Login> needing = Staged.endingWithin(Duration.ofDays(7), client);
    Instant oldest = client.clock().instant().minus(Duration.ofDays(30));
    return needing.stream()
        .filter(login -> login.getExpiryTime().toInstant().isAfter(oldest))
        .filter(
            login ->
                all.stream()
                    .filter(other -> other.getRevokedTime() == null && !needing.contains(other))
                    .noneMatch(
                        good ->
                            good.getDsInfo().equals(login.getDsInfo())
                                && login.getUsername().equalsIgnoreCase(good.getUsername())))
        .map(Login::getLoginId)
        .toList();
  }

  private boolean run(Sandbox sandbox, SupermetricsClient client, Trouble trouble, Random random) {
    // A fault cannot be taken back, so each is aimed at a key that only this run uses.
    String key = "key_" + sandbox.requests().size();
    sandbox.addKey(key, "ds_logins_read", "ds_login_links_read", "ds_login_links_write");
    if (trouble == Trouble.LOST_REPLY) {
      sandbox.script(Fault.lostReply().on("createLink").forKey(key).times(1 + random.nextInt(3)));
    } else if (trouble == Trouble.OUTAGE) {
      String operation = List.of("listLogins", "listLinks", "createLink").get(random.nextInt(3));
      sandbox.script(Fault.error(503, "SERVICE_UNAVAILABLE").on(operation).forKey(key).always());
    }
    BiConsumer<String, LoginLink> mail =
        (address, link) -> {
          Trouble now = random.nextBoolean() ? trouble : Trouble.NONE;
          if (now == Trouble.CRASH_BEFORE_MAIL) {
            throw new Crash();
          } else if (now == Trouble.FAILED_MAIL) {
            throw new IllegalStateException("The mail is down.");
          }
          inboxes.put(address, link);
          if (now == Trouble.CRASH_AFTER_MAIL) {
            throw new Crash();
          }
        };
    try {
      return Renewal.run(
          client.withOptions(o -> o.apiKey(key)),
          login -> Optional.of(login.getLoginId()),
          mailedUntil,
          mail,
          new PrintStream(OutputStream.nullOutputStream()));
    } catch (Crash crash) {
      return false;
    }
  }
}
