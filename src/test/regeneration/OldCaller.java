package regeneration;

import io.dslogins.SupermetricsClient;
import io.dslogins.api.LoginsApi;
import io.dslogins.api.LoginsApi.ListAccountsParams;
import io.dslogins.model.Login;
import java.util.List;
import java.util.function.BiFunction;

/** ApiChangesIT compiles this against today's client, and runs it against a later one. */
public final class OldCaller implements BiFunction<String, String, List<Object>> {
  @Override
  public List<Object> apply(String url, String key) {
    try (var client = SupermetricsClient.builder().baseUrl(url).apiKey(key).build()) {
      LoginsApi api = client.api(LoginsApi.class);
      return List.of(
          api.getLogin("dsl_1").getData().toBuilder().shared(false).build().getUsername(),
          api.listAccounts("dsl_1").getData().size(),
          api.listAccounts("dsl_1", ListAccountsParams.builder().limit(3).build()).getData().size(),
          client.logins().list().size(),
          Login.builder().loginId("own").build().getLoginId());
    }
  }
}
