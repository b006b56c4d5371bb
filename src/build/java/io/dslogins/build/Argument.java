package io.dslogins.build;

import static java.util.Objects.requireNonNullElse;

import io.swagger.v3.oas.models.media.Schema;
import org.jspecify.annotations.Nullable;
import org.openapitools.codegen.CodegenParameter;

/**
 * One input of an operation.
 *
 * @param in path, query, header or body
 * @param style how WireFormat spells a query value: form, deepObject, or the text between items
 */
record Argument(
    String name,
    String wireName,
    String in,
    boolean required,
    boolean isDeprecated,
    String description,
    String style,
    ValueRules rules,
    @Nullable Object example) {
  static Argument of(
      io.swagger.v3.oas.models.parameters.Parameter parameter,
      CodegenParameter generated,
      OperationContract contract,
      ClientCodegen codegen) {
    String in = parameter.getIn();
    ValueRules rules =
        codegen.rulesOf(requireNonNullElse(parameter.getSchema(), new Schema<>()), false, true);
    String style =
        switch (requireNonNullElse(generated.style, "form")) {
          case "pipeDelimited" -> "|";
          case "spaceDelimited" -> " ";
          case "form" ->
              Boolean.FALSE.equals(parameter.getExplode()) && !isSingle(rules) ? "," : "form";
          default -> generated.style;
        };
    boolean isObject = "object".equals(rules.schema().getType());
    boolean isNested =
        rules.schema().getItems() != null
            && (rules.type().matches(".*<.*<.*") || "object".equals(rules.leaf().getType()));
    String fault = null;
    if (in.equals("cookie")) {
      fault = "the client sends no cookies; remove the parameter, or make it a header";
    } else if (parameter.getSchema() == null) {
      fault = "a parameter needs a schema; write one in place of any content";
    } else if (in.equals("path") && !contract.route.contains("{" + parameter.getName() + "}")) {
      fault = "the route has no {" + parameter.getName() + "}; correct the name";
    } else if (in.equals("query")
        ? isNested && !style.equals("deepObject")
        : isObject || isNested || style.matches("matrix|label")) {
      fault =
          "this style or type has no form in the " + in + "; use single values or a list of them";
    } else if (Schemas.extension(parameter.getExtensions(), "x-secret") != null) {
      fault = "x-secret has no effect here; put it on the parameter's schema";
    } else if (!in.equals("header")
        && (rules.isSecret()
            || Schemas.orEmpty(rules.schema().getProperties()).values().stream()
                .anyMatch(each -> codegen.rulesOf(each, false, false).isSecret()))) {
      fault = "proxies would log this secret in the URL; send it in a header or the body";
    }
    if (fault != null) {
      codegen.faults().add(Schemas.placeOf(parameter.getExtensions()), fault);
    }
    if (in.equals("path")) {
      rules.refuse(contract.otherRoutesAt(parameter.getName()));
    }
    String name = ClientCodegen.javaName(parameter.getExtensions(), generated.paramName);
    codegen
        .faults()
        .claim(
            contract.place,
            name,
            Schemas.placeOf(parameter.getExtensions()),
            "give it an x-java-name");
    Object example =
        parameter.getExample() != null ? parameter.getExample() : rules.schema().getExample();
    return new Argument(
        name,
        parameter.getName(),
        in,
        generated.required,
        generated.isDeprecated,
        requireNonNullElse(parameter.getDescription(), ""),
        style,
        rules,
        example);
  }

  private static boolean isSingle(ValueRules rules) {
    return rules.schema().getType() != null && !rules.schema().getType().matches("array|object");
  }

  boolean isPath() {
    return in.equals("path");
  }

  boolean isQuery() {
    return in.equals("query");
  }

  boolean isHeader() {
    return in.equals("header");
  }

  boolean isInUrl() {
    return isPath() || isQuery();
  }

  boolean isSingle() {
    return isSingle(rules);
  }

  /** Returns whether Feign's annotations alone put every value of this on the wire rightly. */
  boolean isPlain() {
    if (in.equals("body")) {
      return true;
    }
    // Feign takes a URI for the server, and has no expander for the fields of a parameter object.
    boolean typeFits =
        required
            ? isSingle(rules) && !rules.type().equals("URI")
            : rules.type().matches("Integer|Long|Boolean|UUID|LocalDate");
    return typeFits && !isHeader() && wireName.matches("[\\w-]+");
  }
}
