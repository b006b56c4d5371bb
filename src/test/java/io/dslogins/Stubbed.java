package io.dslogins;

import static com.github.tomakehurst.wiremock.client.WireMock.aResponse;
import static com.github.tomakehurst.wiremock.client.WireMock.any;
import static com.github.tomakehurst.wiremock.client.WireMock.anyUrl;
import static com.github.tomakehurst.wiremock.core.WireMockConfiguration.options;

import com.github.tomakehurst.wiremock.WireMockServer;
import com.github.tomakehurst.wiremock.client.ResponseDefinitionBuilder;
import com.github.tomakehurst.wiremock.verification.LoggedRequest;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;

/** For tests against WireMock, which shares no code, and so no mistake, with the client. */
abstract class Stubbed {
  static final String KEY = RawServer.KEY;
  static final String LOGIN = "{'data':{'login_id':'dsl_1'}}";
  static final String REVOKED = "{'data':{'result':true}}";
  static WireMockServer server;

  final FakeTicker ticker = new FakeTicker();
  private final List<SupermetricsClient> clients = new ArrayList<>();
  SupermetricsClient client;

  @BeforeAll
  static void startServer() {
    server = new WireMockServer(options().bindAddress("127.0.0.1").dynamicPort());
    server.start();
  }

  @AfterAll
  static void stopServer() {
    server.stop();
  }

  @BeforeEach
  void reset() {
    server.resetAll();
    client = client(builder -> {});
  }

  @AfterEach
  void closeClients() {
    clients.forEach(SupermetricsClient::close);
  }

  SupermetricsClient client(Consumer<SupermetricsClient.Builder> change) {
    var builder =
        SupermetricsClient.builder()
            .apiKey(KEY)
            .baseUrl(url())
            .maxRequestsPerSecond(0)
            .ticker(ticker);
    change.accept(builder);
    clients.add(builder.build());
    return clients.get(clients.size() - 1);
  }

  static String url() {
    return "http://127.0.0.1:" + server.port();
  }

  /** Single quotes stand for double ones. */
  static ResponseDefinitionBuilder json(int status, String body) {
    return aResponse()
        .withStatus(status)
        .withHeader("Content-Type", "application/json")
        .withBody(body.replace('\'', '"'));
  }

  static void reply(String body) {
    replies(json(200, body));
  }

  /** Gives the replies in turn, and the last one from then on. */
  static void replies(ResponseDefinitionBuilder... replies) {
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

  static List<LoggedRequest> requests() {
    List<LoggedRequest> requests = new ArrayList<>();
    server.getAllServeEvents().forEach(event -> requests.add(event.getRequest()));
    Collections.reverse(requests);
    return requests;
  }
}
