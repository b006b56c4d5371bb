package io.dslogins.build;

import com.fasterxml.jackson.databind.JsonNode;
import io.dslogins.build.Endpoint.Input;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** The hints that only the Markdown reference reads. */
final class Reference {
  private Reference() {}

  static Map<String, Object> apiHints(Node root) {
    Map<String, Object> hints = new TreeMap<>();
    hints.put("title", Text.cell(root.get("info").text("title")));
    hints.put("markdown", Text.markdown(root.get("info").text("description")));
    List<Object> samples = new ArrayList<>();
    for (Node reply : root.get("components").get("responses").children()) {
      samples.addAll(samples(reply.key(), reply.resolved()));
    }
    hints.put("errorSamples", samples);
    hints.put(
        "replyHeaders",
        root.get("paths").children().stream()
            .flatMap(path -> path.children().stream())
            .flatMap(operation -> operation.get("responses").children().stream())
            .flatMap(reply -> reply.resolved().get("headers").children().stream())
            .map(
                header ->
                    Map.of(
                        "wireCell", Text.codeCell(header.key()),
                        "cell", Text.cell(header.resolved().text("description"))))
            .distinct()
            .toList());
    return hints;
  }

  static Map<String, Object> operationHints(Endpoint endpoint, String name) {
    String permission = endpoint.node.text("x-permission");
    List<Object> parameters = new ArrayList<>();
    for (Input input : endpoint.inputs) {
      Map<String, Object> row = input.member().hints(0);
      row.put("in", input.in());
      parameters.add(row);
    }
    List<Object> replies = new ArrayList<>();
    List<Object> samples =
        new ArrayList<>(samples("Example request", endpoint.node.get("requestBody").resolved()));
    for (Node reply : endpoint.replies()) {
      String body = "[error](#errors)";
      if (Endpoint.isSuccess(reply)) {
        body = endpoint.result == null ? "none" : endpoint.result.cell();
        samples.addAll(samples("Example reply", reply.resolved()));
      }
      replies.add(
          Map.of(
              "status",
              reply.key().equals("default") ? "other" : Text.cell(reply.key()),
              "typeCell",
              body,
              "cell",
              Text.cell(reply.resolved().text("description"))));
    }
    Map<String, Object> hints = new TreeMap<>();
    hints.put("anchor", name.toLowerCase(Locale.ROOT));
    hints.put("route", Text.codeCell(endpoint.method + " " + endpoint.route));
    hints.put("permissionCell", permission.isEmpty() ? "none" : Text.codeCell(permission));
    hints.put("markdown", Text.markdown(prose(endpoint)));
    hints.put("hasParameters", !parameters.isEmpty());
    hints.put("parameters", parameters);
    hints.put("replies", replies);
    hints.put("samples", samples);
    return hints;
  }

  static String prose(Endpoint endpoint) {
    String prose =
        (endpoint.node.text("summary") + "\n\n" + endpoint.node.text("description")).strip();
    return prose.isEmpty() ? "Calls `" + endpoint.method + " " + endpoint.route + "`." : prose;
  }

  static String javaCall(
      Endpoint endpoint, String api, String name, String paramsClass, Models models) {
    List<String> arguments = new ArrayList<>();
    StringBuilder options = new StringBuilder();
    for (Input input : endpoint.inputs) {
      Member member = input.member();
      String value = models.sample(member.type(), input.example(), 1);
      if (!member.nullable()) {
        arguments.add(value);
      } else if (input.example().exists()) {
        options.append('.').append(member.name()).append('(').append(value).append(')');
      }
    }
    if (!options.isEmpty()) {
      arguments.add(api + "." + paramsClass + ".builder()" + options + ".build()");
    }
    boolean wrap = arguments.stream().anyMatch(argument -> argument.contains("builder()"));
    return (endpoint.result == null ? "" : endpoint.result.source() + " reply = ")
        + "client.api("
        + api
        + ".class)."
        + name
        + arguments.stream()
            .collect(Collectors.joining(wrap ? ",\n    " : ", ", wrap ? "(\n    " : "(", ");"));
  }

  private static List<Object> samples(String label, Node owner) {
    Node media = owner.get("content").get("application/json");
    List<Object> samples = new ArrayList<>();
    if (media.has("example")) {
      samples.add(sample(label, media.get("example").json()));
    }
    for (Node example : media.get("examples").children()) {
      samples.add(sample(label + ", " + example.key(), example.resolved().get("value").json()));
    }
    return samples;
  }

  private static Map<String, String> sample(String label, JsonNode json) {
    String text =
        json.toPrettyString().replace("\r\n", "\n").replaceAll("(?m)^( *\"[^\"]*\") :", "$1:");
    return Map.of("label", Text.html(label), "json", text);
  }
}
