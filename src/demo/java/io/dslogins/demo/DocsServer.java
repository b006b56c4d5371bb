package io.dslogins.demo;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import io.dslogins.SupermetricsClient;
import io.dslogins.model.NewLoginLink;
import io.dslogins.sandbox.Sandbox;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;

/** Serves the contract site on loopback, with its "try it" pointed at a sandbox. */
public final class DocsServer implements AutoCloseable {
  private static final Map<String, String> TYPES =
      Map.of(
          "html", "text/html; charset=utf-8",
          "js", "text/javascript; charset=utf-8",
          "css", "text/css; charset=utf-8",
          "json", "application/json",
          "svg", "image/svg+xml",
          "png", "image/png");

  private final Path site;
  private final Sandbox sandbox = Sandbox.start();
  private final HttpServer server;

  DocsServer(Path site, int port) throws IOException {
    this.site = site.toRealPath();
    linkApiDocs();
    // The spec's examples name this link.
    try (SupermetricsClient client = sandbox.clientBuilder().build()) {
      client.loginLinks().create(NewLoginLink.builder().dsId("FA").build());
    }
    InetAddress loopback = InetAddress.getByAddress(new byte[] {127, 0, 0, 1});
    server = HttpServer.create(new InetSocketAddress(loopback, port), 0);
    server.createContext("/", this::serve);
    server.start();
  }

  /** Takes a port, or 0 for a free one, and the project's folder. Stops after eight hours. */
  public static void main(String[] args) throws IOException, InterruptedException {
    Path site = Path.of(args[1], "target", "openapi", "site");
    try (DocsServer docs = new DocsServer(site, Integer.parseInt(args[0]))) {
      System.out.println(
          "The contract is at "
              + docs.url()
              + " and its calls go to a sandbox. Ctrl+C stops both.");
      Thread.sleep(8 * 60 * 60 * 1000);
    }
  }

  String url() {
    return "http://127.0.0.1:" + server.getAddress().getPort() + "/";
  }

  /** The links go in the site's own files, so that they also work from disk. */
  private void linkApiDocs() throws IOException {
    StringJoiner links = new StringJoiner(", ", "window.apiDocs = {", "};\n");
    for (String name : List.of("Javadoc", "KDoc")) {
      String page = (name.equals("KDoc") ? "kdoc" : "apidocs") + "/index.html";
      if (Files.exists(site.resolve(page))) {
        links.add(name + ": '" + page + "'");
      }
    }
    Files.writeString(site.resolve("spec.js"), links.toString(), StandardOpenOption.APPEND);
  }

  private void serve(HttpExchange exchange) throws IOException {
    try (exchange) {
      String path = exchange.getRequestURI().getPath();
      String name = path.substring(1) + (path.endsWith("/") ? "index.html" : "");
      Path file = site.resolve(name).normalize();
      if (!file.startsWith(site) || !Files.isRegularFile(file)) {
        exchange.sendResponseHeaders(404, -1);
        return;
      }
      String type = TYPES.getOrDefault(name.replaceAll(".*\\.", ""), "application/octet-stream");
      exchange.getResponseHeaders().set("Content-Type", type);
      exchange.getResponseHeaders().set("Cache-Control", "no-store");
      exchange.sendResponseHeaders(200, 0);
      Files.copy(file, exchange.getResponseBody());
      if (name.equals("spec.js")) {
        String script =
            "window.sandbox = {url: '" + sandbox.baseUrl() + "', key: '" + sandbox.apiKey() + "'};";
        exchange.getResponseBody().write(script.getBytes(UTF_8));
      }
    }
  }

  @Override
  public void close() {
    server.stop(0);
    sandbox.close();
  }
}
