package io.dslogins;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import io.dslogins.model.LoginLink;
import io.dslogins.model.LoginLinkStatus;
import io.dslogins.model.LoginLinkUpdate;
import io.dslogins.model.NewLoginLink;
import java.time.Instant;
import org.junit.jupiter.api.Test;

/** What the hand-written code assumes of the spec, and the compiler cannot check. */
class SpecAssumptionsTest {
  @Test
  void aNewLinkNeedsOnlyItsDataSource() {
    assertThatCode(() -> NewLoginLink.builder().dsId("AW").build())
        .as(
            "Set the new required property in LoginLinks.java (renew) and workflow/ConnectWorkflow.java")
        .doesNotThrowAnyException();
  }

  @Test
  void anUpdateOfALinkNeedsOnlyItsDescription() {
    assertThatCode(() -> LoginLinkUpdate.builder().description("").build())
        .as("Set the new required property in LoginLinks.java (update)")
        .doesNotThrowAnyException();
  }

  @Test
  void eachStatusOfALinkIsKnownToBeOpenOrEnded() {
    assertThat(LoginLinkStatus.values())
        .as("Say in LinkState.java whether these end a link, or awaitLogin polls to its timeout")
        .filteredOn(
            status ->
                LinkState.of(
                        LoginLink.builder().linkId("a").statusCode(status).build(), Instant.EPOCH)
                    == LinkState.UNKNOWN)
        .isEmpty();
  }
}
