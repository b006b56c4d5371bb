package io.dslogins.bench;

import io.dslogins.Logins;
import io.dslogins.SupermetricsClient;
import java.util.List;
import java.util.concurrent.Callable;

/** One client, ours or a stock one, each set up as its own README would have it. */
record Contender(Callable<Object> getLogin, Accounts accounts) {
  static final List<String> PEERS = List.of("feign", "native", "okhttp-gson");
  static final String KEY = "bench-key-0123456789";

  interface Accounts {
    List<?> page(String loginId, int offset) throws Exception;
  }

  static Contender named(String name, String url) {
    return switch (name) {
      case "ours" -> ours(url);
      case "feign" -> feign(url);
      case "native" -> jdk(url);
      case "okhttp-gson" -> okhttp(url);
      default -> throw new IllegalArgumentException(name);
    };
  }

  private static Contender ours(String url) {
    Logins logins =
        SupermetricsClient.builder()
            .apiKey(KEY)
            .baseUrl(url)
            .maxRequestsPerSecond(0)
            .build()
            .logins();
    return new Contender(
        () -> logins.get("dsl_1"), (id, offset) -> logins.accounts(id, offset, 1000).getItems());
  }

  private static Contender feign(String url) {
    var client = new peer.feign.ApiClient("bearerAuth").setBasePath(url);
    client.setBearerToken(KEY);
    var api = client.buildClient(peer.feign.api.LoginsApi.class);
    return new Contender(
        () -> api.getLogin("dsl_1").getData(),
        (id, offset) -> api.listAccounts(id, offset, 1000).getData());
  }

  private static Contender jdk(String url) {
    var client = new peer.jdk.ApiClient();
    client.updateBaseUri(url);
    client.setRequestInterceptor(
        request ->
            request.header("Authorization", "Bearer " + KEY).header("Accept-Encoding", "gzip"));
    var api = new peer.jdk.api.LoginsApi(client);
    return new Contender(
        () -> api.getLogin("dsl_1").getData(),
        (id, offset) -> api.listAccounts(id, offset, 1000).getData());
  }

  private static Contender okhttp(String url) {
    var client = new peer.okhttp.ApiClient().setBasePath(url);
    client.setBearerToken(KEY);
    var api = new peer.okhttp.api.LoginsApi(client);
    return new Contender(
        () -> api.getLogin("dsl_1").getData(),
        (id, offset) -> api.listAccounts(id, offset, 1000).getData());
  }
}
