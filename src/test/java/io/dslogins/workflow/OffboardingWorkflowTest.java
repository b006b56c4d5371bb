package io.dslogins.workflow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import io.dslogins.error.InvalidArgumentException;
import io.dslogins.model.DataSource;
import io.dslogins.model.Login;
import io.dslogins.model.LoginLink;
import io.dslogins.model.LoginLinkStatus;
import io.dslogins.testing.Staged;
import io.dslogins.workflow.OffboardingWorkflow.Match;
import io.dslogins.workflow.OffboardingWorkflow.Reason;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OffboardingWorkflowTest extends Staged {
  private final OffboardingWorkflow offboarding = new OffboardingWorkflow(client);

  private void addLink(String linkId, String dsId, String username) {
    sandbox.addLink(
        LoginLink.builder()
            .linkId(linkId)
            .dsId(dsId)
            .requireUsername(username)
            .statusCode(LoginLinkStatus.OPEN)
            .build());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "brien@example.com   | o'brien@example.com      | false",
        "brien@example.com   | o\u2019brien@example.com | false",
        "o'brien@example.com | O\u2019Brien@example.com | true",
        "ann@example.com     | Ann 'ann@example.com'    | true",
        "Ann Lee             | Ann\u00A0Lee (Ads)       | true",
        "Ann\u00A0Lee        | Ann  Lee                 | true",
        "Zo\u00EB            | Zoe\u0308                | true"
      })
  void aPersonIsFoundAsAWholeWordInAnySpellingThatLooksAlike(
      String person, String displayName, boolean isFound) {
    sandbox.addLogin(Login.builder().loginId("theirs").displayName(displayName).build());
    assertThat(offboarding.find(person).logins()).hasSize(isFound ? 1 : 0);
  }

  @Test
  void eachMatchHasItsReasonAndWhatRenewsACustomersLoginIsMarkedToo() {
    addLink("hers", "FA", "10158822334455");
    var nina = offboarding.find("nina@example.com");
    assertThat(nina.logins()).map(Match::reason).containsExactly(Reason.DISPLAY_NAME);
    assertThat(nina.links()).map(Match::reason).containsExactly(Reason.SAME_USER);
    assertThat(nina.isComplete()).isTrue();

    addLink("customers", "GAWA", "marketing@example.com");
    var maya = offboarding.find("maya@example.com");
    assertThat(maya.logins()).singleElement().matches(Match::mayBeCustomers);
    assertThat(maya.links()).singleElement().matches(Match::mayBeCustomers);
    assertThatThrownBy(() -> offboarding.find("\u00A0"))
        .isInstanceOf(InvalidArgumentException.class);
  }

  @ParameterizedTest
  @CsvSource({"false, AW", "true, "})
  void aLinkIsClosedThoughItOrItsLoginLacksTheSource(boolean loginHasSource, String linksSource) {
    var source = loginHasSource ? DataSource.builder().dsId("AW").build() : null;
    sandbox.addLogin(Login.builder().loginId("theirs").username("Kim").dsInfo(source).build());
    addLink("renewal", linksSource, "kim");
    addLink("another", linksSource, "lee");
    assertThat(offboarding.revoke(List.of("theirs")).isComplete()).isTrue();
    assertThat(openLinks()).map(LoginLink::getLinkId).containsExactly("another");
  }

  @Test
  void aPinnedLinkAtTheSourceOfALoginWithNoUsernameIsLeftOpenAndReported() {
    addLink("unsure", "GAWA", "kim");
    addLink("elsewhere", "AW", "kim");
    var result = offboarding.revoke(List.of("dsl_14"));
    assertThat(result.revokedIds()).containsExactly("dsl_14");
    assertThat(result.problems())
        .extracting(Problem::kind, Problem::id)
        .containsExactly(tuple(Problem.Kind.NOT_CLOSED, "unsure"));
    assertThat(openLinks()).hasSize(2);
  }
}
