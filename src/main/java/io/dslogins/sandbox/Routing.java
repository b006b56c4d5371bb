package io.dslogins.sandbox;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.dslogins.sandbox.Behaviour.Input;
import io.dslogins.sandbox.Behaviour.Refusal;
import io.dslogins.sandbox.SpecRoutes.Parameter;
import io.dslogins.sandbox.SpecRoutes.Route;
import java.math.BigDecimal;
import java.net.URI;
import java.net.URLDecoder;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds the spec's route for a request, and holds the request to that route's limits. */
final class Routing {
  private static final Pattern VARIABLE = Pattern.compile("\\{([^}]*)}");

  /** A route with fewer variables wins, because "links" would also pass for a login's ID. */
  private static final Map<Route, Pattern> PATHS = new LinkedHashMap<>();

  static {
    SpecRoutes.ALL.stream()
        .sorted(Comparator.comparing(route -> variablesOf(route).size()))
        .forEach(
            route ->
                PATHS.put(
                    route,
                    Pattern.compile(
                        "\\Q"
                            + SpecRoutes.PREFIX
                            + route.path().replaceAll("\\{[^}]*}", "\\\\E([^/]+)\\\\Q")
                            + "\\E")));
  }

  private Routing() {}

  static @Nullable Route find(String method, URI uri) {
    return PATHS.keySet().stream()
        .filter(route -> route.method().equals(method) && pathValues(route, uri) != null)
        .findFirst()
        .orElse(null);
  }

  static List<String> permissionsOf(Route route) {
    return route.permission().isEmpty() ? List.of() : List.of(route.permission().split(", "));
  }

  /** Returns whether an operation can be called with this ID in its path. */
  static boolean takesId(String operation, String id) {
    return SpecRoutes.ALL.stream()
        .filter(route -> route.operation().equals(operation))
        .flatMap(route -> route.parameters().stream())
        .allMatch(parameter -> !parameter.inPath() || fits(parameter, id));
  }

  static @Nullable String loginIdOf(Route route, URI uri) {
    int place = variablesOf(route).indexOf("login_id");
    return place < 0 ? null : requireNonNull(pathValues(route, uri)).get(place);
  }

  static Input inputOf(Route route, URI uri, String body) {
    Map<String, String> query = new HashMap<>();
    for (String pair : Objects.toString(uri.getRawQuery(), "").split("&", -1)) {
      String[] parts = pair.split("=", 2);
      query.put(
          URLDecoder.decode(parts[0], UTF_8),
          parts.length == 1 ? "" : URLDecoder.decode(parts[1], UTF_8));
    }
    for (Parameter parameter :
        route.parameters().stream().filter(each -> !each.inPath()).toList()) {
      String value = query.get(parameter.name());
      if (value == null ? parameter.required() : !fits(parameter, value)) {
        String range =
            parameter.maximum() == null ? "" : " The most is " + parameter.maximum() + ".";
        throw new Refusal(
            400, "BAD_REQUEST", parameter.name() + " is missing or not valid." + range);
      } else if (value == null && !parameter.defaultValue().isEmpty()) {
        query.put(parameter.name(), parameter.defaultValue());
      }
    }
    List<String> values = requireNonNull(pathValues(route, uri));
    return new Input(
        values.isEmpty() ? "" : values.get(values.size() - 1), query, body, route.paging());
  }

  /** Returns the values in the path, or null if the path is not one of this route's. */
  private static @Nullable List<String> pathValues(Route route, URI uri) {
    Matcher match = requireNonNull(PATHS.get(route)).matcher(uri.getRawPath());
    if (!match.matches()) {
      return null;
    }
    List<String> values = new ArrayList<>();
    for (String name : variablesOf(route)) {
      String value = URLDecoder.decode(match.group(values.size() + 1).replace("+", "%2B"), UTF_8);
      if (route.parameters().stream()
          .anyMatch(each -> each.inPath() && each.name().equals(name) && !fits(each, value))) {
        return null;
      }
      values.add(value);
    }
    return values;
  }

  private static List<String> variablesOf(Route route) {
    return VARIABLE.matcher(route.path()).results().map(match -> match.group(1)).toList();
  }

  private static boolean fits(Parameter parameter, String value) {
    if (parameter.refused().contains(value)
        || !parameter.patterns().stream()
            .allMatch(
                each -> Pattern.compile(each).matcher(value).find() && !value.endsWith("\n"))) {
      return false;
    }
    if (parameter.minimum() == null && parameter.maximum() == null) {
      return true;
    }
    BigDecimal number = value.matches("-?\\d{1,30}(\\.\\d{1,30})?") ? new BigDecimal(value) : null;
    return number != null
        && number.compareTo(requireNonNullElse(parameter.minimum(), number)) >= 0
        && number.compareTo(requireNonNullElse(parameter.maximum(), number)) <= 0;
  }
}
