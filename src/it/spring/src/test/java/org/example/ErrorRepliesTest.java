package org.example;

import static org.assertj.core.api.Assertions.assertThat;

import io.dslogins.Logins;
import io.dslogins.SupermetricsClient;
import io.dslogins.sandbox.Fault;
import io.dslogins.sandbox.Sandbox;
import io.dslogins.sandbox.SandboxExtension;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.test.web.servlet.request.MockMvcRequestBuilders;
import org.springframework.test.web.servlet.setup.MockMvcBuilders;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RestController;

@ExtendWith(SandboxExtension.class)
class ErrorRepliesTest {
  @RestController
  record Controller(Logins logins) {
    @GetMapping("/logins/{id}")
    String username(@PathVariable String id) {
      return logins.get(id).getUsername();
    }
  }

  @ParameterizedTest
  @CsvSource({
    "dsl_1, 401, API_KEY_INVALID, 502",
    "dsl_1, 403, FORBIDDEN, 502",
    "dsl_1, 404, NOT_FOUND, 502",
    "dsl_1, 404, LOGIN_NOT_FOUND, 404",
    "dsl_1, 503, SERVICE_UNAVAILABLE, 503",
    "a.b, 500, NEVER_SENT, 400"
  })
  void theCallerGetsOurStatusAndNoneOfTheVendorsWords(
      String id, int vendors, String code, int ours, Sandbox sandbox, SupermetricsClient client)
      throws Exception {
    sandbox.script(Fault.error(vendors, code));
    var controller = new Controller(client.withOptions(o -> o.maxRetries(0)).logins());
    var reply =
        MockMvcBuilders.standaloneSetup(controller)
            .setControllerAdvice(new ErrorReplies())
            .build()
            .perform(MockMvcRequestBuilders.get("/logins/" + id))
            .andReturn()
            .getResponse();
    assertThat(reply.getStatus()).isEqualTo(ours);
    assertThat(reply.getContentAsString()).doesNotContain(code, "scripted");
  }
}
