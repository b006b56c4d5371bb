package io.dslogins.build;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import io.swagger.v3.oas.models.media.Schema;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.openapitools.codegen.CodegenOperation;
import org.openapitools.codegen.CodegenParameter;

/** The Java methods for one operation. The templates call these methods. */
final class JavaMethod {
  /** The required arguments, with the body if this form sends one. */
  record Form(List<Argument> arguments, @Nullable Argument body, String headers) {}

  /** One function of the suspending interface. */
  record Overload(List<Argument> arguments, boolean takesParams, boolean isFlow) {}

  final String name;
  final OperationContract contract;
  final List<Argument> parameters = new ArrayList<>();
  final List<Form> forms = new ArrayList<>();
  final @Nullable Argument body;
  final String httpMethod;
  final @Nullable Paging paging;
  private final ClientCodegen codegen;

  JavaMethod(CodegenOperation generated, OperationContract contract, ClientCodegen codegen) {
    this.contract = contract;
    this.codegen = codegen;
    name = generated.operationId;
    httpMethod = generated.httpMethod;
    readParameters(generated);
    body = readBody();

    List<Argument> required = parameters.stream().filter(Argument::required).toList();
    // An optional body adds methods, so that the one without it stays.
    if (body == null || !body.required()) {
      forms.add(
          new Form(
              required,
              null,
              contract.accept().isEmpty() ? "" : Text.literal(contract.accept().get(0))));
    }
    if (body != null) {
      String type = contract.operation.getRequestBody().getContent().keySet().iterator().next();
      List<String> headers =
          Stream.concat(
                  contract.accept().stream(),
                  Stream.of(
                      "Content-Type: " + type.replaceFirst("(?i)charset=[^;]*", "charset=utf-8")))
              .toList();
      forms.add(
          new Form(
              Stream.concat(required.stream(), Stream.of(body)).toList(),
              body,
              Text.array(headers)));
    }

    paging = Paging.of(this, codegen);

    String remedy = "give the operation an x-java-name";
    codegen.faults().claim("method", name, contract.place, remedy);
    for (String suffix : paging == null ? List.<String>of() : List.of("Pager", "Flow")) {
      codegen.faults().claim("method", name + suffix, contract.place, remedy);
    }
    if (!isPlain()) {
      codegen.faults().claim("method", name + "Encoded", contract.place, remedy);
    }
    if (hasOptional()) {
      codegen.faults().claim("class", paramsClass(), contract.place, remedy);
    }
  }

  private void readParameters(CodegenOperation generated) {
    // The generator lists the parameters in the spec's order, and then any body.
    Iterator<CodegenParameter> named = generated.allParams.iterator();
    Schemas.orEmpty(contract.operation.getParameters())
        .forEach(each -> parameters.add(Argument.of(each, named.next(), contract, codegen)));
    List<String> variables =
        Pattern.compile("\\{([^}]*)}")
            .matcher(contract.route)
            .results()
            .map(match -> match.group(1))
            .toList();
    for (String variable : variables) {
      if (parameters.stream()
          .noneMatch(each -> each.isPath() && each.wireName().equals(variable))) {
        contract.fault("the route has {" + variable + "}; add a path parameter of that name");
      }
    }
    parameters.sort(
        Comparator.comparing(
            each -> each.isPath() ? variables.indexOf(each.wireName()) : variables.size()));
  }

  private @Nullable Argument readBody() {
    var given = contract.operation.getRequestBody();
    Schema<?> schema = given == null ? null : contract.schemaOf(given.getContent());
    if (given == null || schema == null) {
      return null;
    }
    ValueRules rules = codegen.rulesOf(schema, false, true);
    if (rules.type().equals("URI")) {
      contract.fault("Feign would take this body for the server to call; remove its format");
    }
    Object example =
        Document.examplesOf(given.getContent()).values().stream().findFirst().orElse(null);
    return new Argument(
        freeName("body"),
        "body",
        "body",
        Boolean.TRUE.equals(given.getRequired()),
        false,
        requireNonNullElse(given.getDescription(), ""),
        "",
        rules,
        example);
  }

  /** Returns a name for a variable of ours that no parameter has. */
  String freeName(String wanted) {
    boolean taken =
        parameters.stream()
            .anyMatch(each -> each.required() && each.name().equalsIgnoreCase(wanted));
    return taken ? freeName("request" + JavaNames.capitalize(wanted)) : wanted;
  }

  /** Returns the required arguments, and the body if the operation takes one. */
  List<Argument> allArguments() {
    return forms.get(forms.size() - 1).arguments();
  }

  List<Argument> optional() {
    return parameters.stream().filter(each -> !each.required()).toList();
  }

  List<Argument> inputs() {
    return Stream.concat(parameters.stream(), Stream.ofNullable(body)).toList();
  }

  List<Overload> overloads() {
    List<Overload> all = new ArrayList<>();
    for (boolean takesParams : List.of(false, true)) {
      if (!takesParams || hasOptional()) {
        forms.forEach(form -> all.add(new Overload(form.arguments, takesParams, false)));
      }
      if (paging != null && (!takesParams || paging.hasOtherOptional())) {
        all.add(new Overload(paging.arguments(), takesParams, true));
      }
    }
    return all;
  }

  boolean hasOptional() {
    return !optional().isEmpty();
  }

  boolean hasSecrets() {
    return optional().stream().anyMatch(each -> each.rules().isSecret());
  }

  String paramsClass() {
    return JavaNames.capitalize(name) + "Params";
  }

  String paramsName() {
    return freeName("params");
  }

  /** Returns whether Feign can send the typed arguments itself, with no encoded form. */
  boolean isPlain() {
    return parameters.stream().allMatch(Argument::isPlain)
        && parameters.stream().map(Argument::wireName).distinct().count() == parameters.size();
  }

  String requestLine() {
    String query =
        parameters.stream()
            .filter(each -> isPlain() && each.isQuery() && each.required())
            .map(each -> each.wireName() + "={" + each.wireName() + "}")
            .collect(joining("&"));
    return httpMethod + " " + contract.route + (query.isEmpty() ? "" : "?" + query);
  }

  /** Returns the type of the reply's body, or "" if there is none. */
  String result() {
    return contract.result == null ? "" : codegen.getTypeDeclaration(contract.result);
  }

  String returns() {
    return result().isEmpty() ? "void" : (contract.hasEmptyReply() ? "@Nullable " : "") + result();
  }

  String facts() {
    List<String> facts = new ArrayList<>(contract.facts());
    if (!isPlain()) {
      facts.add(0, "operation = " + Text.literal(name));
    }
    List<String> commaLists =
        parameters.stream()
            .filter(each -> each.isQuery() && each.style().equals(","))
            .map(Argument::wireName)
            .toList();
    if (!commaLists.isEmpty()) {
      facts.add("commaLists = " + Text.array(commaLists));
    }
    return String.join(", ", facts);
  }

  String prose() {
    String prose =
        (requireNonNullElse(contract.operation.getSummary(), "")
                + "\n\n"
                + requireNonNullElse(contract.operation.getDescription(), ""))
            .strip();
    return prose.isEmpty() ? "Calls `" + httpMethod + " " + contract.route + "`." : prose;
  }

  OperationSamples samples() {
    return new OperationSamples(this, codegen);
  }
}
