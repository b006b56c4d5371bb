package com.example;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.example.KeyPerTeam.Teams;
import io.dslogins.model.Login;
import io.dslogins.sandbox.AutoConfigureSandbox;
import io.dslogins.sandbox.Sandbox;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.context.annotation.Bean;

@SpringBootTest(classes = {Application.class, KeyPerTeam.class, KeyPerTeamTest.Keys.class})
@AutoConfigureSandbox
class KeyPerTeamTest {
  static class Keys {
    @Bean
    KeyPerTeam.KeyStore keys() {
      return team -> "key-of-" + team;
    }
  }

  @Autowired Sandbox sandbox;

  @BeforeEach
  void reset() {
    sandbox.reset();
  }

  @Test
  void eachTeamSeesItsOwnLogins(@Autowired Teams teams) {
    sandbox.addTeam("key-of-blue").addLogin(Login.builder().loginId("dsl_shop").build());
    sandbox.addTeam("key-of-red");
    assertThat(teams.clientOf("blue").logins().list()).hasSize(1);
    assertThat(teams.clientOf("red").logins().list()).isEmpty();
  }

  @Test
  void aKeyThatWasNotAddedIsToldHow(@Autowired Teams teams) {
    assertThatThrownBy(teams.clientOf("blue").logins()::list)
        .hasMessageContainingAll("401", "addTeam(key)", "addKey(");
  }
}
