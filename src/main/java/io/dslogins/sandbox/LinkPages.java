package io.dslogins.sandbox;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import io.dslogins.model.LoginLink;
import io.dslogins.model.LoginLinkStatus;
import java.io.IOException;
import java.net.URLEncoder;
import java.util.regex.Pattern;

/** What a browser gets at a link's {@code login_url}. The visit is no request to the API. */
record LinkPages(State state, String origin) implements HttpHandler {
  static final String PATH = "/open-link/";

  @Override
  public void handle(HttpExchange exchange) throws IOException {
    try (exchange) {
      if (!exchange.getRequestMethod().equals("GET")) {
        exchange.sendResponseHeaders(405, -1);
        return;
      }
      for (Team team : state.teams) {
        LoginLink link = team.links.visit(origin + exchange.getRequestURI().getPath());
        if (link != null) {
          answer(exchange, link);
          return;
        }
      }
      send(exchange, 404, "There is no such link.");
    }
  }

  /** Takes the link as it was before the visit. */
  private static void answer(HttpExchange exchange, LoginLink link) throws IOException {
    String redirect = requireNonNullElse(link.getRedirectUrl(), "");
    if (!LoginLinkStatus.OPEN.equals(link.getStatusCode())) {
      send(exchange, 410, "This link has ended: it is " + link.getStatusCode() + ".");
    } else if (redirect.isEmpty()) {
      send(exchange, 200, "The data source is connected.");
    } else {
      exchange.getResponseHeaders().set("Location", fitForHeader(redirect));
      send(exchange, 302, "The data source is connected.");
    }
  }

  private static String fitForHeader(String url) {
    return Pattern.compile("[^!-~]+")
        .matcher(url)
        .replaceAll(text -> URLEncoder.encode(text.group(), UTF_8).replace("+", "%20"));
  }

  private static void send(HttpExchange exchange, int status, String text) throws IOException {
    byte[] body = text.getBytes(UTF_8);
    exchange.getResponseHeaders().set("Content-Type", "text/plain; charset=utf-8");
    exchange.getResponseHeaders().set("Cache-Control", "no-store");
    exchange.sendResponseHeaders(status, body.length);
    exchange.getResponseBody().write(body);
  }
}
