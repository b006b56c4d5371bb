package io.dslogins.recipes;

import static org.assertj.core.api.Assertions.assertThat;

import io.dslogins.LoginAccounts;
import io.dslogins.sandbox.Fault;
import io.dslogins.testing.Staged;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

class SyncTest extends Staged {
  private final List<LoginAccounts> saved = new ArrayList<>();

  private boolean sync() {
    saved.clear();
    return Sync.run(client, saved::add, report);
  }

  @Test
  void eachRunSavesTheSameAccountsAndSkipsARevokedLogin() {
    assertThat(sync()).isTrue();
    assertThat(saved).map(each -> each.getAccounts().size()).hasSize(13).startsWith(2501, 12, 3, 1);
    List<LoginAccounts> first = List.copyOf(saved);
    assertThat(sync()).isTrue();
    assertThat(saved).isEqualTo(first);
  }

  @Test
  void aFailedLoginIsReportedAndNotSavedAsEmpty() {
    sandbox.script(Fault.error(403, "FORBIDDEN").forLogin("dsl_2").always());
    assertThat(sync()).isFalse();
    assertThat(saved)
        .map(each -> each.getLogin().getLoginId())
        .hasSize(12)
        .doesNotContain("dsl_2", "dsl_5");
    assertThat(reported())
        .contains("listAccounts(dsl_2) failed", "Of 13 logins, 12 were saved and 1 failed.");
  }

  @Test
  void ifTheKeyFailsItSaysHowFarItGot() {
    sandbox.script(Fault.error(403, "LICENSE_EXPIRED").forLogin("dsl_3").always());
    assertThat(sync()).isFalse();
    assertThat(reported())
        .containsSubsequence(
            "Stopped: ", "LICENSE_EXPIRED", "Of 13 logins, 2 were saved and 0 failed.");
  }

  @Test
  void withAThousandLoginsItSavesThemAndIsNotDone() {
    fillTeamTo(1000, "dsl_1");
    assertThat(sync()).isFalse();
    assertThat(saved).hasSize(999);
    assertThat(reported()).contains("There may be more");
  }

  @Test
  void aSaveThatThrowsIsThatLoginsFailure() {
    Consumer<LoginAccounts> save =
        result -> {
          if (result.getLogin().getLoginId().equals("dsl_3")) {
            throw new IllegalStateException("The row is locked.");
          }
        };
    assertThat(Sync.run(client, save, report)).isFalse();
    assertThat(reported())
        .contains("dsl_3 failed: The row is locked.", "Of 13 logins, 12 were saved and 1 failed.");
  }
}
