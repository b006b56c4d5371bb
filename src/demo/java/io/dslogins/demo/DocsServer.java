package io.dslogins.demo;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import io.dslogins.sandbox.Sandbox;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;

/** Serves the contract site on loopback, with its "try it" pointed at a sandbox. */
public final class DocsServer implements AutoCloseable {
  private static final Map<String, String> TYPES =
      Map.of(
          "index.html", "text/html",
          "spec.js", "text/javascript",
          "swagger-ui-bundle.js", "text/javascript",
          "swagger-ui.css", "text/css");

  private final Path site;
  private final Sandbox sandbox = Sandbox.start();
  private final HttpServer server;

  DocsServer(Path site, int port) throws IOException {
    this.site = site;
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

  private void serve(HttpExchange exchange) throws IOException {
    try (exchange) {
      String path = exchange.getRequestURI().getPath();
      String name = path.equals("/") ? "index.html" : path.substring(1);
      String type = TYPES.get(name);
      if (type == null) {
        exchange.sendResponseHeaders(404, -1);
        return;
      }
      exchange.getResponseHeaders().set("Content-Type", type + "; charset=utf-8");
      exchange.getResponseHeaders().set("Cache-Control", "no-store");
      exchange.sendResponseHeaders(200, 0);
      Files.copy(site.resolve(name), exchange.getResponseBody());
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
