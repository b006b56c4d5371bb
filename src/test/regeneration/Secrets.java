package regeneration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.github.tomakehurst.wiremock.WireMockServer;
import io.dslogins.SupermetricsClient;
import io.dslogins.api.TrialsApi;
import io.dslogins.model.Grant;
import io.dslogins.model.NewGrant;
import java.util.ArrayList;
import java.util.List;

/** Calls an operation whose secrets have no mark in the spec. */
public class Secrets extends Caller {
  private final NewGrant request =
      NewGrant.builder().secretName("db").secretValue("hunter2-value").build();
  private final TrialsApi.PostTokensParams params =
      TrialsApi.PostTokensParams.builder()
          .xApiToken("hunter2-header")
          .apiKey("hunter2/query")
          .pageToken("p2")
          .build();

  public Secrets(WireMockServer server) {
    super(server);
  }

  public void aValueThatMayBeASecretIsNotPrinted() {
    reply(
        200,
        """
        {'access_token':'hunter2','token_type':'bearer','has_password':true,'design_token':'blue',
         'settings':{'password':'hunter2'},'headers':{'key':'hunter2'},'counts':{'a':7},
         'labels':{'b':'red'},'anything':['hunter2'],'either':{'a':'hunter2'},'new':'hunter2'}
        """);
    Grant grant = client.api(TrialsApi.class).postTokens(request, params);

    assertThat(grant.getAccessToken()).isEqualTo("hunter2");
    assertThat(
            List.of(
                    grant,
                    grant.toBuilder(),
                    grant.getEither(),
                    request,
                    request.toBuilder(),
                    params,
                    params.toBuilder())
                .toString())
        .doesNotContain("hunter2")
        .contains("bearer", "hasPassword=true", "blue", "a=7", "b=red", "secretName=db", "p2");
  }

  public void aSecretByItsNameReachesNoMessageAndNoListener() {
    List<String> routes = new ArrayList<>();
    reply(
        400,
        "{'error':{'code':'BAD','message':'Not hunter2-value, hunter2-header or hunter2/query.'}}");
    try (var watched =
        SupermetricsClient.builder()
            .apiKey("tomorrow-key")
            .baseUrl(url)
            .listener(attempt -> routes.add(attempt.getPath()))
            .build()) {
      assertThatThrownBy(() -> watched.api(TrialsApi.class).postTokens(request, params))
          .hasMessageContaining("Not ")
          .hasMessageNotContaining("hunter2");
    }
    assertThat(sent().getUrl()).contains("api_key=hunter2%2Fquery");
    assertThat(routes).singleElement().asString().contains("/t/tokens").doesNotContain("hunter2");
  }
}
