package io.dslogins.sandbox;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import io.dslogins.internal.Json;
import io.dslogins.sandbox.Route.Reply;
import java.io.IOException;
import java.net.URLDecoder;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.regex.Matcher;
import org.jspecify.annotations.Nullable;

/** The HTTP side of the sandbox: routing, keys, scripted faults and the record of requests. */
final class Dispatcher implements HttpHandler {
  static final String PREFIX = "/enterprise/v2";
  static final ObjectMapper JSON = Json.newMapper();

  final Map<String, Set<String>> keys = new ConcurrentHashMap<>();
  final Queue<RecordedRequest> requests = new ConcurrentLinkedQueue<>();
  volatile Duration latency = Duration.ZERO;

  private final List<Route> routes;
  private final List<Fault> faults = new ArrayList<>();
  private final AtomicLong requestIds = new AtomicLong();

  Dispatcher(List<Route> routes) {
    this.routes = routes;
  }

  synchronized void script(Fault fault) {
    List<String> names = routes.stream().map(Route::operation).toList();
    if (fault.operation != null && !names.contains(fault.operation)) {
      throw new IllegalArgumentException(
          "No operation is called " + fault.operation + "; there are " + names + ".");
    }
    faults.add(fault);
  }

  @Override
  public void handle(HttpExchange exchange) throws IOException {
    try (exchange) {
      if (allowLocalPages(exchange)) {
        exchange.sendResponseHeaders(204, -1);
        return;
      }
      String path = exchange.getRequestURI().getRawPath();
      Route route = null;
      String id = "";
      for (Route each : routes) {
        Matcher match =
            each.path().matcher(path.startsWith(PREFIX) ? path.substring(PREFIX.length()) : "");
        if (route == null && each.method().equals(exchange.getRequestMethod()) && match.matches()) {
          route = each;
          id = match.groupCount() == 0 ? "" : match.group(1);
        }
      }
      String operation = route == null ? null : route.operation();
      String body = new String(exchange.getRequestBody().readAllBytes(), UTF_8);
      requests.add(
          new RecordedRequest(
              operation,
              exchange.getRequestMethod(),
              exchange.getRequestURI(),
              exchange.getRequestHeaders(),
              body));
      Fault fault = takeFault(operation);
      Reply reply =
          fault != null && fault.kind == Fault.Kind.ERROR
              ? Reply.error(fault.status, fault.code, "A scripted failure.")
              : answer(exchange, route, new Route.Input(id, query(exchange), body));
      send(exchange, reply, fault);
    } catch (InterruptedException closing) {
      Thread.currentThread().interrupt();
    }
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

  private synchronized @Nullable Fault takeFault(@Nullable String operation) {
    for (int i = 0; i < faults.size(); i++) {
      Fault fault = faults.get(i);
      if (fault.operation == null || fault.operation.equals(operation)) {
        return fault.times == 1 ? faults.remove(i) : faults.set(i, fault.times(fault.times - 1));
      }
    }
    return null;
  }

  private Reply answer(HttpExchange exchange, @Nullable Route route, Route.Input input) {
    String authorization = exchange.getRequestHeaders().getFirst("Authorization");
    if (authorization == null || !authorization.startsWith("Bearer ")) {
      return Reply.error(401, "API_KEY_REQUIRED", "The request has no bearer token.");
    }
    Set<String> permissions = keys.get(authorization.substring("Bearer ".length()));
    if (permissions == null) {
      return Reply.error(401, "API_KEY_INVALID", "The sandbox does not know this key.");
    }
    if (route == null) {
      return Reply.error(404, "NOT_FOUND", "The sandbox has no such route.");
    }
    if (!permissions.contains(route.permission())) {
      return Reply.error(403, "ACCESS_DENIED_PERMISSIONS", "The key lacks a permission.");
    }
    try {
      return route.action().apply(input);
    } catch (Route.Refusal refusal) {
      return refusal.reply;
    }
  }

  private static Map<String, String> query(HttpExchange exchange) {
    Map<String, String> query = new HashMap<>();
    for (String pair :
        Objects.toString(exchange.getRequestURI().getRawQuery(), "").split("&", -1)) {
      String[] parts = pair.split("=", 2);
      query.put(
          URLDecoder.decode(parts[0], UTF_8),
          parts.length == 1 ? "" : URLDecoder.decode(parts[1], UTF_8));
    }
    return query;
  }

  private void send(HttpExchange exchange, Reply reply, @Nullable Fault fault)
      throws IOException, InterruptedException {
    String requestId = "req_" + requestIds.incrementAndGet();
    Map<String, Object> meta = new LinkedHashMap<>(Map.of("request_id", requestId));
    meta.putAll(reply.meta());
    Map<String, Object> envelope = new LinkedHashMap<>(Map.of("meta", meta));
    envelope.putAll(reply.body());
    byte[] bytes = JSON.writeValueAsBytes(envelope);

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
    exchange.getResponseHeaders().set("Content-Type", "application/json");
    exchange.getResponseHeaders().set("X-Request-Id", requestId);
    if (kind != Fault.Kind.LOST_REPLY) {
      exchange.sendResponseHeaders(reply.status(), bytes.length);
      exchange
          .getResponseBody()
          .write(bytes, 0, kind == Fault.Kind.CUT_BODY ? bytes.length / 2 : bytes.length);
      exchange.getResponseBody().flush();
    }
    if (kind == Fault.Kind.LOST_REPLY || kind == Fault.Kind.CUT_BODY) {
      throw new IOException("A handler that throws makes the server drop the connection");
    }
  }
}
