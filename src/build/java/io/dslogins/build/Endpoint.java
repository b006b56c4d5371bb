package io.dslogins.build;

import io.dslogins.build.JavaType.Kind;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** One operation as the spec gives it, checked against what the templates support. */
final class Endpoint {
  /** An input of the operation; {@code in} is path, query, header or body. */
  record Input(Member member, String in, Node example) {}

  private static final Set<String> KEYS =
      Set.of(
          "tags",
          "operationId",
          "summary",
          "description",
          "externalDocs",
          "deprecated",
          "parameters",
          "requestBody",
          "responses");
  private static final Set<String> PARAMETER_KEYS =
      Set.of(
          "name",
          "in",
          "description",
          "required",
          "deprecated",
          "schema",
          "style",
          "explode",
          "example",
          "examples",
          "allowEmptyValue");
  private static final Pattern VARIABLE = Pattern.compile("\\{([^}]*)}");

  final Node node;
  final String route;
  final String method;
  final String tag;
  final List<Input> inputs = new ArrayList<>();
  final @Nullable JavaType result;

  private final Types types;
  private final String typePrefix;
  private final Names names = new Names();

  Endpoint(Node path, Node node, Types types) {
    this.node = node;
    this.types = types;
    node.allowOnly(KEYS);
    route = path.key();
    method = node.key().toUpperCase(Locale.ROOT);
    if (!route.matches("(/([\\w.~:@-]|\\{[\\w.-]+})*)+")) {
      throw path.unsupported("this character in a route");
    }
    if (Names.upperCamel(node.text("operationId")).isEmpty()) {
      throw node.fault("an operationId is needed to name the method");
    }
    List<Node> tags = node.get("tags").children();
    if (tags.size() != 1 || !tags.get(0).json().asText().matches("[A-Za-z][\\w -]*")) {
      throw node.get("tags").fault("exactly one tag, in Latin letters, must name the interface");
    }
    tag = tags.get(0).json().asText();
    typePrefix = Names.upperCamel(node.text("operationId"));
    readParameters(path);
    readBody();
    result = readResult();
  }

  /** Takes a name for an argument that the spec does not name. */
  String argumentName(String wanted) {
    boolean taken = inputs.stream().anyMatch(input -> input.member.name().equalsIgnoreCase(wanted));
    return taken ? argumentName("request" + Names.capitalize(wanted)) : wanted;
  }

  private void readParameters(Node path) {
    Map<String, Node> parameters = new LinkedHashMap<>();
    for (Node owner : List.of(path, node)) {
      for (Node use : owner.get("parameters").children()) {
        Node parameter = use.resolved();
        parameters.put(parameter.text("in") + " " + parameter.text("name"), parameter);
      }
    }
    parameters.values().forEach(parameter -> inputs.add(readParameter(parameter)));
    List<String> variables =
        VARIABLE.matcher(route).results().map(match -> match.group(1)).toList();
    for (String variable : variables) {
      if (!parameters.containsKey("path " + variable)) {
        throw node.fault("the route has {" + variable + "}, but no path parameter has that name");
      }
    }
    inputs.sort(
        Comparator.comparingInt(
            input ->
                input.in.equals("path")
                    ? variables.indexOf(input.member.wireName())
                    : variables.size()));
  }

  private Input readParameter(Node parameter) {
    parameter.allowOnly(PARAMETER_KEYS);
    String in = parameter.text("in");
    String wireName = parameter.text("name");
    if (in.equals("cookie")) {
      throw parameter.get("in").unsupported("cookie parameters");
    }
    if (in.equals("path") && !route.contains("{" + wireName + "}")) {
      throw parameter.fault("the route " + route + " has no {" + wireName + "}");
    }
    if (!wireName.matches(in.equals("query") ? "[\\w$\\[\\]-]+(\\.[\\w$\\[\\]-]+)*" : "[\\w.-]+")) {
      throw parameter.get("name").unsupported("this character in a parameter's name");
    }
    if (in.equals("header") && wireName.matches("(?i)accept|content-type|authorization")) {
      throw parameter.get("name").fault("OpenAPI does not allow this header as a parameter");
    }
    Node schema = parameter.get("schema");
    JavaType type = types.of(schema, inlineName(parameter));
    boolean repeated = in.equals("query") && type.kind() == Kind.LIST;
    JavaType value = repeated ? type.item() : type;
    if (value == null || !value.isScalar()) {
      throw schema.unsupported("a parameter that is neither a scalar nor a repeated query value");
    }
    if (parameter.has("style")
        && !parameter.text("style").equals(in.equals("query") ? "form" : "simple")) {
      throw parameter.get("style").unsupported("this style");
    }
    if (repeated && parameter.has("explode") && !parameter.flag("explode")) {
      throw parameter.get("explode").unsupported("a comma-separated list");
    }
    // Feign fills route and query from one set of names.
    if (!in.equals("path") && route.contains("{" + wireName + "}")) {
      throw parameter.get("name").unsupported("a name that a path parameter has too");
    }
    Limits limits = new Limits(List.of(schema));
    if (parameter.flag("x-secret")) {
      throw parameter.get("x-secret").fault("put x-secret on the parameter's schema");
    }
    if (limits.isSecret() && !in.equals("header")) {
      throw schema.unsupported("a secret in the URL, which proxies and HttpClient log");
    }
    if (in.equals("path")) {
      limits.refuse(otherRoutesAt("{" + wireName + "}"));
    }
    Member member =
        new Member(
            wireName,
            names.member(wireName, parameter),
            type,
            !parameter.flag("required"),
            parameter.flag("deprecated"),
            parameter.text("description"),
            limits);
    return new Input(member, in, (parameter.has("example") ? parameter : schema).get("example"));
  }

  /** A shared component's class must not take the name of whichever operation comes first. */
  private String inlineName(Node parameter) {
    return isShared(parameter)
        ? parameter.key()
        : typePrefix + Names.upperCamel(parameter.text("name"));
  }

  private static boolean isShared(Node node) {
    return node.pointer().toString().startsWith("/components/");
  }

  /** Returns the fixed words that other routes have where this one has the variable. */
  private List<String> otherRoutesAt(String variable) {
    String before = VARIABLE.matcher(route.substring(0, route.indexOf(variable))).replaceAll("{}");
    return node.spec().root().get("paths").children().stream()
        .map(path -> VARIABLE.matcher(path.key()).replaceAll("{}"))
        .filter(other -> other.startsWith(before))
        .map(other -> other.substring(before.length()).replaceFirst("/.*", ""))
        .filter(word -> !word.isEmpty() && !word.contains("{"))
        .toList();
  }

  private void readBody() {
    Node body = node.get("requestBody").resolved();
    if (!body.exists()) {
      return;
    }
    if (method.equals("GET")) {
      throw node.get("requestBody").unsupported("a body on GET");
    }
    Node json = jsonOf(body);
    JavaType type =
        types.of(json.get("schema"), isShared(body) ? body.key() : typePrefix + "Request");
    if (type.isScalar()) {
      throw json.get("schema").unsupported("a body that is a single value");
    }
    Limits limits = new Limits(List.of(json.get("schema")));
    Member member =
        new Member(
            "body", argumentName("body"), type, false, false, body.text("description"), limits);
    inputs.add(new Input(member, "body", json.get("example")));
  }

  private @Nullable JavaType readResult() {
    List<Node> successes = replies().stream().filter(Endpoint::isSuccess).toList();
    if (successes.isEmpty()) {
      throw node.get("responses").fault("a 2xx reply is needed");
    }
    Node first = successes.get(0).resolved();
    for (Node success : successes) {
      Node reply = success.resolved();
      if (reply.has("content") != first.has("content")
          || (reply.has("content")
              && !jsonOf(reply).get("schema").json().equals(jsonOf(first).get("schema").json()))) {
        throw success.unsupported("2xx replies with different bodies");
      }
    }
    return first.has("content")
        ? types.of(
            jsonOf(first).get("schema"), isShared(first) ? first.key() : typePrefix + "Response")
        : null;
  }

  List<Node> replies() {
    return node.get("responses").children().stream()
        .filter(reply -> !reply.key().startsWith("x-"))
        .toList();
  }

  static boolean isSuccess(Node reply) {
    return reply.key().startsWith("2");
  }

  private static Node jsonOf(Node owner) {
    for (Node media : owner.get("content").children()) {
      if (!media.key().equals("application/json")) {
        throw media.unsupported(media.key());
      }
    }
    return owner.get("content").get("application/json");
  }
}
