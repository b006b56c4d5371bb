package io.dslogins.testing;

import static com.github.tomakehurst.wiremock.client.WireMock.aResponse;
import static com.github.tomakehurst.wiremock.client.WireMock.any;
import static com.github.tomakehurst.wiremock.client.WireMock.anyUrl;
import static com.github.tomakehurst.wiremock.core.WireMockConfiguration.options;
import static io.dslogins.testing.FakeTicker.withTicker;

import com.github.tomakehurst.wiremock.WireMockServer;
import com.github.tomakehurst.wiremock.client.ResponseDefinitionBuilder;
import com.github.tomakehurst.wiremock.verification.LoggedRequest;
import io.dslogins.SupermetricsClient;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;

/** For tests against WireMock, which shares no code, and so no mistake, with the client. */
public abstract class Stubbed {
  public static final String KEY = RawServer.KEY;
  public static final String LOGIN = "{'data':{'login_id':'dsl_1'}}";
  public static final String REVOKED = "{'data':{'result':true}}";
  public static WireMockServer server;

  public final FakeTicker ticker = new FakeTicker();
  private final List<SupermetricsClient> clients = new ArrayList<>();
  public SupermetricsClient client;

  @BeforeAll
  public static void startServer() {
    server = new WireMockServer(options().bindAddress("127.0.0.1").dynamicPort());
    server.start();
  }

  @AfterAll
  public static void stopServer() {
    server.stop();
  }

  @BeforeEach
  public void reset() {
    server.resetAll();
    client = client(builder -> {});
  }

  @AfterEach
  public void closeClients() {
    clients.forEach(SupermetricsClient::close);
  }

  public SupermetricsClient client(Consumer<SupermetricsClient.Builder> change) {
    var builder =
        withTicker(
            SupermetricsClient.builder().apiKey(KEY).baseUrl(url()).maxRequestsPerSecond(0),
            ticker);
    change.accept(builder);
    clients.add(builder.build());
    return clients.get(clients.size() - 1);
  }

  public static String url() {
    return "http://127.0.0.1:" + server.port();
  }

  /** Single quotes stand for double ones. */
  public static ResponseDefinitionBuilder json(int status, String body) {
    return aResponse()
        .withStatus(status)
        .withHeader("Content-Type", "application/json")
        .withBody(body.replace('\'', '"'));
  }

  public static ResponseDefinitionBuilder file(int status, String name) throws IOException {
    return json(status, "")
        .withBody(Files.readAllBytes(Path.of("src/test/resources/replies", name + ".json")));
  }

  public static void reply(String body) {
    replies(json(200, body));
  }

  /** Gives the replies in turn, and the last one from then on. */
  public static void replies(ResponseDefinitionBuilder... replies) {
    server.resetAll();
    for (int i = 0; i < replies.length; i++) {
      server.stubFor(
          any(anyUrl())
              .inScenario("turns")
              .whenScenarioStateIs(i == 0 ? "Started" : "turn" + i)
              .willSetStateTo(
                  replies.length == 1 ? "Started" : "turn" + Math.min(i + 1, replies.length - 1))
              .willReturn(replies[i]));
    }
  }

  public static List<LoggedRequest> requests() {
    List<LoggedRequest> requests = new ArrayList<>();
    server.getAllServeEvents().forEach(event -> requests.add(event.getRequest()));
    Collections.reverse(requests);
    return requests;
  }
}
