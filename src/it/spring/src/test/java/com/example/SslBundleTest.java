package com.example;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpsConfigurator;
import com.sun.net.httpserver.HttpsServer;
import io.dslogins.Logins;
import io.dslogins.error.TransportException;
import io.dslogins.spring.SupermetricsAutoConfiguration;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.autoconfigure.ssl.SslAutoConfiguration;
import org.springframework.boot.ssl.SslBundles;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;

class SslBundleTest {
  @Test
  void theNamedBundleIsTrusted(@TempDir Path folder) throws Exception {
    Path store = folder.resolve("server.p12");
    List<String> keytool = new ArrayList<>();
    keytool.add(Path.of(System.getProperty("java.home"), "bin", "keytool").toString());
    keytool.addAll(
        List.of("-genkeypair -keyalg EC -dname CN=test -ext san=ip:127.0.0.1".split(" ")));
    keytool.addAll(List.of("-storepass", "changeit", "-keystore", store.toString()));
    assertThat(new ProcessBuilder(keytool).start().waitFor()).isZero();

    HttpsServer server =
        HttpsServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.createContext(
        "/",
        exchange -> {
          exchange.sendResponseHeaders(200, 0);
          exchange.getResponseBody().write("{\"data\":[{\"login_id\":\"a\"}]}".getBytes(UTF_8));
          exchange.close();
        });
    var runner =
        new ApplicationContextRunner()
            .withConfiguration(
                AutoConfigurations.of(
                    SslAutoConfiguration.class, SupermetricsAutoConfiguration.class))
            .withPropertyValues(
                "supermetrics.api-key=key-0123456789",
                "supermetrics.base-url=https://127.0.0.1:" + server.getAddress().getPort(),
                "spring.ssl.bundle.jks.server.keystore.location=" + store.toUri(),
                "spring.ssl.bundle.jks.server.keystore.password=changeit",
                "spring.ssl.bundle.jks.corp.truststore.location=" + store.toUri(),
                "spring.ssl.bundle.jks.corp.truststore.password=changeit");
    try {
      runner.run(
          context -> {
            var own = context.getBean(SslBundles.class).getBundle("server").createSslContext();
            server.setHttpsConfigurator(new HttpsConfigurator(own));
            server.start();
            assertThatThrownBy(context.getBean(Logins.class)::list)
                .isInstanceOf(TransportException.class);
          });
      var trusting = runner.withPropertyValues("supermetrics.ssl.bundle=corp");
      trusting.run(context -> assertThat(context.getBean(Logins.class).list()).hasSize(1));
      trusting
          .withPropertyValues("spring.ssl.bundle.jks.corp.options.enabled-protocols=TLSv1.3")
          .run(context -> assertThat(context).getFailure().hasMessageContaining("cannot apply"));
      runner
          .withPropertyValues("supermetrics.ssl.bundle=absent")
          .run(context -> assertThat(context).getFailure().hasMessageContaining("absent"));
    } finally {
      server.stop(0);
    }
  }
}
