package io.dslogins.sandbox;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import io.dslogins.sandbox.Behaviour.Answer;
import io.dslogins.sandbox.SpecRoutes.Route;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.time.Duration;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.zip.GZIPOutputStream;
import org.jspecify.annotations.Nullable;

/** The HTTP side of the sandbox: routing, keys, scripted faults and the record of requests. */
record Dispatcher(State state) implements HttpHandler {
  @Override
  public void handle(HttpExchange exchange) throws IOException {
    try (exchange) {
      if (allowLocalPages(exchange)) {
        exchange.sendResponseHeaders(204, -1);
        return;
      }
      Route route = Routing.find(exchange.getRequestMethod(), exchange.getRequestURI());
      String operation = route == null ? null : route.operation();
      String body = new String(exchange.getRequestBody().readAllBytes(), UTF_8);
      state.requests.add(
          new RecordedRequest(
              operation,
              exchange.getRequestMethod(),
              exchange.getRequestURI(),
              exchange.getRequestHeaders(),
              body));
      String loginId = route == null ? null : Routing.loginIdOf(route, exchange.getRequestURI());
      Fault fault = state.faults.take(operation, loginId, keyOf(exchange));
      Answer scripted = fault == null ? null : answerOf(fault);
      send(exchange, scripted == null ? answer(exchange, route, body) : scripted, fault);
    } catch (InterruptedException closing) {
      Thread.currentThread().interrupt();
    }
  }

  /** Returns null for a fault that lets the request be carried out. */
  private static @Nullable Answer answerOf(Fault fault) {
    String message =
        fault.text.equals("FORBIDDEN") ? "A scripted lack of permission." : "A scripted failure.";
    return switch (fault.kind) {
      case ERROR -> Answer.error(fault.status, fault.text, message);
      case REPLY -> Answer.verbatim(fault.status, fault.text);
      case LOST_REPLY, CUT_BODY, DELAY -> null;
    };
  }

  /** Lets the documentation site, on another loopback port, try calls. True for a preflight. */
  private static boolean allowLocalPages(HttpExchange exchange) {
    String origin = exchange.getRequestHeaders().getFirst("Origin");
    if (origin == null || !origin.matches("http://(127\\.0\\.0\\.1|localhost)(:\\d+)?")) {
      return false;
    }
    exchange.getResponseHeaders().set("Access-Control-Allow-Origin", origin);
    exchange.getResponseHeaders().set("Access-Control-Allow-Methods", "*");
    exchange.getResponseHeaders().set("Access-Control-Allow-Headers", "Authorization, *");
    exchange.getResponseHeaders().set("Access-Control-Expose-Headers", "X-Request-Id");
    return exchange.getRequestMethod().equals("OPTIONS");
  }

  private static @Nullable String keyOf(HttpExchange exchange) {
    String header = exchange.getRequestHeaders().getFirst("Authorization");
    return header != null && header.startsWith("Bearer ")
        ? header.substring("Bearer ".length())
        : null;
  }

  private Answer answer(HttpExchange exchange, @Nullable Route route, String body) {
    String key = keyOf(exchange);
    State.Access access = key == null ? null : state.keys.get(key);
    if (route != null && route.anonymous()) {
      access = requireNonNullElse(access, new State.Access(state.teams.get(0), Set.of()));
    } else if (key == null) {
      return Answer.error(401, "API_KEY_REQUIRED", "The request has no bearer token.");
    } else if (access == null) {
      return Answer.error(
          401,
          "API_KEY_INVALID",
          "The sandbox does not know this key. Add it with addTeam(key), or with addKey(key, permissions) for a team that is there.");
    } else if (route == null) {
      return Answer.error(404, "NOT_FOUND", "The sandbox has no such route.");
    } else if (!access.permissions().containsAll(Routing.permissionsOf(route))) {
      return Answer.error(403, "ACCESS_DENIED_PERMISSIONS", "The key lacks a permission.");
    }
    try {
      Behaviour behaviour =
          access.team().behaviours.getOrDefault(route.operation(), new ExampleBehaviour(route));
      return behaviour.answer(Routing.inputOf(route, exchange.getRequestURI(), body));
    } catch (Behaviour.Refusal refusal) {
      return refusal.answer;
    }
  }

  /** Returns the body, compressed if the client asks for that, as a production server would. */
  private static byte[] bodyOf(HttpExchange exchange, JsonNode json) throws IOException {
    if (json.isMissingNode()) {
      return new byte[0];
    }
    byte[] plain = Answer.JSON.writeValueAsBytes(json);
    if (!String.valueOf(exchange.getRequestHeaders().get("Accept-Encoding")).contains("gzip")) {
      return plain;
    }
    exchange.getResponseHeaders().set("Content-Encoding", "gzip");
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      out.write(plain);
    }
    return packed.toByteArray();
  }

  private void send(HttpExchange exchange, Answer reply, @Nullable Fault fault)
      throws IOException, InterruptedException {
    String requestId = "req_" + state.requestIds.incrementAndGet();
    if (reply.isEnvelope()) {
      ((ObjectNode) reply.json()).withObject("/meta").put("request_id", requestId);
    }
    byte[] bytes = bodyOf(exchange, reply.json());

    Duration latency = state.latency;
    Fault.Kind kind = fault == null ? null : fault.kind;
    Duration wait = fault == null ? null : fault.wait;
    TimeUnit.NANOSECONDS.sleep(
        (kind == Fault.Kind.DELAY ? latency.plus(Objects.requireNonNull(wait)) : latency)
            .toNanos());
    if (kind == Fault.Kind.ERROR && wait != null) {
      exchange
          .getResponseHeaders()
          .set("Retry-After", Long.toString(wait.plusNanos(999_999_999).toSeconds()));
    }
    boolean isHtml = fault != null && kind == Fault.Kind.REPLY && fault.text.startsWith("<");
    exchange.getResponseHeaders().set("Content-Type", isHtml ? "text/html" : "application/json");
    exchange.getResponseHeaders().set("X-Request-Id", requestId);
    if (kind != Fault.Kind.LOST_REPLY) {
      exchange.sendResponseHeaders(reply.status(), bytes.length == 0 ? -1 : bytes.length);
      if (bytes.length > 0) {
        exchange
            .getResponseBody()
            .write(bytes, 0, kind == Fault.Kind.CUT_BODY ? bytes.length / 2 : bytes.length);
        exchange.getResponseBody().flush();
      }
    }
    if (kind == Fault.Kind.LOST_REPLY || kind == Fault.Kind.CUT_BODY) {
      throw new IOException("A handler that throws makes the server drop the connection");
    }
  }
}
