package com.example;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpsConfigurator;
import com.sun.net.httpserver.HttpsServer;
import java.io.File;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.security.KeyStore;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the README's first sample over TLS with gzip, packaged in each way that users choose. */
class QuickstartTest {
  private static final String PASSWORD = "changeit";
  private static final String JARS = "target/classes" + File.pathSeparator + "target/dependency/*";
  private static final String LINE = "ads@example.com: Shop";
  private static final String LOGINS =
      """
      {"data":[{"login_id":"dsl_1","username":"ads@example.com"}]}""";
  private static final String ACCOUNTS =
      """
      {"meta":{"paginate":{"total":1}},"data":[{"account_id":"1","name":"Shop"}]}""";

  private static Path store;
  private static HttpsServer server;

  @BeforeAll
  static void startServer(@TempDir Path folder) throws Exception {
    store = folder.resolve("server.p12");
    String options = "-genkeypair -keyalg EC -dname CN=test -ext san=ip:127.0.0.1 -storepass ";
    ProcessBuilder keytool = tool("keytool", (options + PASSWORD).split(" "));
    keytool.command().addAll(List.of("-keystore", store.toString()));
    assertThat(keytool.start().waitFor()).isZero();
    var keys = KeyManagerFactory.getInstance("PKIX");
    keys.init(KeyStore.getInstance(store.toFile(), PASSWORD.toCharArray()), PASSWORD.toCharArray());
    SSLContext tls = SSLContext.getInstance("TLS");
    tls.init(keys.getKeyManagers(), null, null);

    server = HttpsServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.setHttpsConfigurator(new HttpsConfigurator(tls));
    server.createContext(
        "/",
        exchange -> {
          boolean isLogins = exchange.getRequestURI().getPath().equals("/ds/logins");
          exchange.getResponseHeaders().set("Content-Encoding", "gzip");
          exchange.sendResponseHeaders(200, 0);
          try (var out = new GZIPOutputStream(exchange.getResponseBody())) {
            out.write((isLogins ? LOGINS : ACCOUNTS).getBytes(UTF_8));
          }
        });
    server.start();
  }

  @AfterAll
  static void stopServer() {
    server.stop(0);
  }

  @Test
  void itRunsOnTheInheritedJarsAlone() throws Exception {
    assertThat(quickstart("-cp", JARS)).contains(LINE);
  }

  @Test
  void itRunsAsOneMinimizedJar() throws Exception {
    assertThat(quickstart("-cp", "target/minimized.jar")).contains(LINE);
  }

  @Test
  void itRunsOnTheModulesThatTheDocsListForJlink() throws Exception {
    String modules = "java.base,java.desktop,java.security.jgss,java.sql,jdk.crypto.ec,jdk.net";
    assertThat(quickstart("--limit-modules", modules, "-cp", JARS)).contains(LINE);
  }

  private static String quickstart(String... flags) throws Exception {
    ProcessBuilder java = tool("java", flags);
    java.command().add("-Djavax.net.ssl.trustStore=" + store);
    java.command().add("-Djavax.net.ssl.trustStorePassword=" + PASSWORD);
    java.command().add(Quickstart.class.getName());
    java.environment().put("SUPERMETRICS_API_KEY", "key_example_1");
    java.environment()
        .put("SUPERMETRICS_BASE_URL", "https://127.0.0.1:" + server.getAddress().getPort());
    Process run = java.redirectErrorStream(true).start();
    String output = new String(run.getInputStream().readAllBytes(), UTF_8);
    assertThat(run.waitFor()).as(output).isZero();
    return output;
  }

  private static ProcessBuilder tool(String name, String... arguments) {
    List<String> command = new ArrayList<>(List.of(arguments));
    command.add(0, Path.of(System.getProperty("java.home"), "bin", name).toString());
    return new ProcessBuilder(command);
  }
}
