package io.dslogins.build;

import io.dslogins.build.Endpoint.Input;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Adds the hints that the interface templates read to each operation. */
final class Operations {
  private static final Set<String> METHODS = Set.of("get", "post", "put", "patch", "delete");
  private static final Set<String> PATH_KEYS =
      Set.of("get", "post", "put", "patch", "delete", "parameters", "summary", "description");

  private final Node root;
  private final Types types;
  private final Models models;
  private final Names methodNames = new Names();

  Operations(Node root, Types types, Models models) {
    this.root = root;
    this.types = types;
    this.models = models;
  }

  /** Returns the {@code paths} object for the generator. */
  Map<String, Map<String, Object>> paths() {
    Map<String, List<Endpoint>> byTag = new LinkedHashMap<>();
    for (Node path : root.get("paths").children()) {
      path.allowOnly(PATH_KEYS);
      for (Node node : path.children()) {
        if (METHODS.contains(node.key())) {
          Endpoint endpoint = new Endpoint(path, node, types);
          byTag.computeIfAbsent(endpoint.tag, tag -> new ArrayList<>()).add(endpoint);
        }
      }
    }
    Names interfaceNames = new Names();
    Map<String, Map<String, Object>> paths = new LinkedHashMap<>();
    byTag.forEach(
        (tag, endpoints) -> {
          String name =
              interfaceNames.claim(Names.upperCamel(tag), endpoints.get(0).node, "rename a tag");
          Imports imports = new Imports("io.dslogins.api.");
          // Filled last, once every operation has added its imports.
          Map<String, Object> api = new TreeMap<>();
          for (Endpoint endpoint : endpoints) {
            Map<String, Object> hints = hints(endpoint, name + "Api", imports);
            hints.put("api", api);
            paths
                .computeIfAbsent(endpoint.route, route -> new LinkedHashMap<>())
                .put(endpoint.node.key(), plainOperation(endpoint, name, hints));
          }
          api.put("imports", imports.list());
          api.put("javadoc", Text.javadoc(0, describe(tag), List.of()));
          api.put("markdown", Text.markdown(describe(tag)));
        });
    return paths;
  }

  private static Map<String, Object> plainOperation(
      Endpoint endpoint, String tag, Map<String, Object> hints) {
    List<Object> parameters = new ArrayList<>();
    for (Input input : endpoint.inputs) {
      if (!input.in().equals("body")) {
        Member member = input.member();
        parameters.add(
            Map.of(
                "name", member.wireName(),
                "in", input.in(),
                "required", !member.nullable(),
                "schema", member.type().plainSchema()));
      }
    }
    return Map.of(
        "tags",
        List.of(tag),
        "operationId",
        endpoint.node.text("operationId"),
        "deprecated",
        endpoint.node.flag("deprecated"),
        "parameters",
        parameters,
        "responses",
        Map.of("200", Map.of("description", "See x-java.")),
        "x-java",
        hints);
  }

  private String describe(String tag) {
    return root.get("tags").children().stream()
        .filter(node -> node.text("name").equals(tag) && node.has("description"))
        .map(node -> node.text("description"))
        .findFirst()
        .orElse("The operations tagged `" + tag + "`.");
  }

  private Map<String, Object> hints(Endpoint endpoint, String interfaceName, Imports imports) {
    Node node = endpoint.node;
    String name = methodNames.member(node.text("operationId"), node);
    String permission = node.text("x-permission");
    List<Input> required =
        endpoint.inputs.stream().filter(input -> !input.member().nullable()).toList();
    List<Input> optional =
        endpoint.inputs.stream().filter(input -> input.member().nullable()).toList();
    String paramsClass = Names.capitalize(name) + "Params";
    if (!optional.isEmpty()) {
      types.reserve(paramsClass, node);
    }

    imports.add("feign.RequestLine");
    endpoint.inputs.forEach(input -> imports.add(input.member().type()));
    endpoint.inputs.forEach(input -> models.markSent(input.member().type()));
    boolean hasBody = required.stream().anyMatch(input -> input.in().equals("body"));
    if (hasBody) {
      imports.add("feign.Headers");
    }
    if (endpoint.result != null) {
      imports.add(endpoint.result);
    }

    List<Object> arguments = new ArrayList<>();
    required.forEach(input -> arguments.add(argument(input, imports)));
    List<String> tags = new ArrayList<>(required.stream().map(Operations::paramTag).toList());
    List<String> deprecation = Member.deprecationTag(node.flag("deprecated"));
    String prose = Reference.prose(endpoint);
    if (!permission.isEmpty()) {
      prose += "\n\nNeeds the permission `" + permission + "`.";
    }

    Map<String, Object> hints = Reference.operationHints(endpoint, name);
    hints.put("params", false);
    if (!optional.isEmpty()) {
      Map<String, Object> params = paramsObject(paramsClass, optional, imports);
      params.put("required", List.copyOf(arguments));
      params.put("overloadJavadoc", Text.javadoc(2, prose, concat(tags, deprecation)));
      hints.put("params", params);
      String argument = endpoint.argumentName("params");
      arguments.add(argument(List.of("@QueryMap"), paramsClass, argument));
      tags.add("@param " + argument + " The optional parameters.");
    }
    hints.put("name", name);
    hints.put("javadoc", Text.javadoc(2, prose, concat(tags, deprecation)));
    hints.put("requestLine", Text.literal(requestLine(endpoint, required)));
    hints.put("headers", hasBody ? List.of("\"Content-Type: application/json\"") : List.of());
    hints.put("permission", permission.isEmpty() ? List.of() : List.of(Text.literal(permission)));
    hints.put("returns", endpoint.result == null ? "void" : endpoint.result.source());
    hints.put("returnsValue", endpoint.result != null);
    hints.put("arguments", arguments);
    hints.put("javaCall", Reference.javaCall(endpoint, interfaceName, name, paramsClass, models));
    return hints;
  }

  private static String requestLine(Endpoint endpoint, List<Input> required) {
    String query =
        required.stream()
            .filter(input -> input.in().equals("query"))
            .map(input -> input.member().wireName() + "={" + input.member().wireName() + "}")
            .collect(Collectors.joining("&"));
    return endpoint.method + " " + endpoint.route + (query.isEmpty() ? "" : "?" + query);
  }

  private static Map<String, Object> argument(Input input, Imports imports) {
    Member member = input.member();
    return argument(
        concat(location(input, imports), member.constraint(imports)),
        member.type().source(),
        member.name());
  }

  private static Map<String, Object> argument(List<String> annotations, String type, String name) {
    String separator = annotations.size() > 1 ? "\n          " : " ";
    return Map.of("annotations", annotations, "separator", separator, "type", type, "name", name);
  }

  private static List<String> location(Input input, Imports imports) {
    if (input.in().equals("body")) {
      return List.of();
    }
    boolean header = input.in().equals("header");
    if (!header) {
      imports.add("feign.Param");
    }
    return List.of(
        (header ? "@HeaderParam(" : "@Param(") + Text.literal(input.member().wireName()) + ")");
  }

  private static Map<String, Object> paramsObject(
      String className, List<Input> optional, Imports imports) {
    imports.add("feign.QueryMap", "lombok.Builder", "lombok.Value", Imports.NULLABLE);
    List<Object> fields = new ArrayList<>();
    for (Input input : optional) {
      Map<String, Object> field = input.member().hints(4);
      field.put(
          "annotations",
          concat(location(input, imports), input.member().fieldAnnotations(true, imports)));
      field.put("list", input.member().type().item() != null);
      fields.add(field);
    }
    Map<String, Object> params = new TreeMap<>();
    params.put("className", className);
    params.put("fields", fields);
    params.put(
        "hasSecrets", optional.stream().anyMatch(input -> input.member().limits().isSecret()));
    params.put("indent", "    ");
    return params;
  }

  private static String paramTag(Input input) {
    String description = input.member().description();
    return "@param "
        + input.member().name()
        + " "
        + Text.html(description.isEmpty() ? "The value to send." : description);
  }

  private static List<String> concat(List<String> first, List<String> second) {
    List<String> both = new ArrayList<>(first);
    both.addAll(second);
    return both;
  }
}
