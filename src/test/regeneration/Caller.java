package regeneration;

import static com.github.tomakehurst.wiremock.client.WireMock.any;
import static com.github.tomakehurst.wiremock.client.WireMock.anyUrl;
import static com.github.tomakehurst.wiremock.client.WireMock.status;

import com.github.tomakehurst.wiremock.WireMockServer;
import com.github.tomakehurst.wiremock.verification.LoggedRequest;
import feign.Feign;
import io.dslogins.SupermetricsClient;
import org.springframework.core.serializer.support.DeserializingConverter;
import org.springframework.core.serializer.support.SerializingConverter;

/** What the callers of a regenerated client share. RegenerationIT runs their public methods. */
public abstract class Caller implements AutoCloseable {
  final WireMockServer server;
  final String url;
  final SupermetricsClient client;

  Caller(WireMockServer server) {
    this.server = server;
    url = "http://127.0.0.1:" + server.port();
    client =
        SupermetricsClient.builder()
            .apiKey("tomorrow-key")
            .baseUrl(url)
            .maxRequestsPerSecond(0)
            .build();
  }

  @Override
  public void close() {
    client.close();
  }

  final void reply(int status, String body) {
    server.resetAll();
    server.stubFor(any(anyUrl()).willReturn(status(status).withBody(body.replace('\'', '"'))));
  }

  final LoggedRequest sent() {
    return server.getAllServeEvents().get(0).getRequest();
  }

  final String sentBody() {
    return sent().getBodyAsString().replace('"', '\'');
  }

  /** Returns a proxy with Feign's default contract, which reads no reply. */
  final <T> T bare(Class<T> api) {
    return Feign.builder().decoder((response, type) -> null).target(api, url);
  }

  @SuppressWarnings("unchecked")
  final <T> T stored(T model) {
    return (T)
        new DeserializingConverter(getClass().getClassLoader())
            .convert(new SerializingConverter().convert(model));
  }
}
