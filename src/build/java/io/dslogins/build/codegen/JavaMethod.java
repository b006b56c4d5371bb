package io.dslogins.build.codegen;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import com.google.common.collect.Iterables;
import com.google.common.collect.Maps;
import io.dslogins.build.spec.Keys;
import io.dslogins.build.spec.OperationContract;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import org.openapitools.codegen.CodegenConfig;
import org.openapitools.codegen.CodegenOperation;
import org.openapitools.codegen.CodegenParameter;
import org.openapitools.codegen.CodegenProperty;
import org.openapitools.codegen.CodegenResponse;

/** The Java methods for one operation. The templates read this. */
public final class JavaMethod {
  public final CodegenOperation operation;
  public final OperationContract contract;
  final List<CodegenParameter> parameters;
  public final List<CodegenParameter> optional;
  final FeignRequest feign = new FeignRequest(this);

  /** The method without the body, with the body, or both if the body is optional. */
  final List<Signature> forms = new ArrayList<>();

  /** The rules of each body that a 2xx reply has. The lint sees to it that they are alike. */
  final List<ValueRules> results;

  /** The name of each variable of the templates, changed if a parameter has it. */
  final Map<String, String> names;

  final List<ReplyPath> replyPaths;
  final @Nullable ListReply listReply;
  final @Nullable Paging paging;
  private final CodegenConfig codegen;

  JavaMethod(CodegenOperation operation, OperationContract contract, CodegenConfig codegen) {
    this.codegen = codegen;
    this.operation = operation;
    this.contract = contract;
    operation.allParams.sort(comparing(this::positionOf));
    parameters = operation.allParams.stream().filter(each -> !each.isBodyParam).toList();
    for (CodegenParameter each : Iterables.filter(parameters, each -> each.isPathParam)) {
      ValueRules.of(each).refused.addAll(contract.otherRoutesAt(each.baseName));
    }
    optional = parameters.stream().filter(each -> !each.required).toList();
    names =
        Maps.toMap(
            List.of("params", "offset", "cursor", "page", "limit", "reply", "block", "api"),
            this::freeName);
    List<CodegenParameter> required = parameters.stream().filter(each -> each.required).toList();
    // An optional body adds methods, so that the one without it stays.
    if (operation.bodyParam == null || !operation.bodyParam.required) {
      forms.add(new Signature(this, required, hasOptional()));
    }
    if (operation.bodyParam != null) {
      CodegenParameter body = Iterables.getLast(operation.allParams);
      body.paramName = freeName("body");
      body.vendorExtensions.put(Keys.IN, "body");
      var sample = Iterables.getFirst(contract.requestSamples(), null);
      CodegenProperty content = Iterables.getLast(body.getContent().values()).getSchema();
      ValueRules.of(content).describe(body, sample == null ? null : sample.value());
      var withBody = Stream.concat(required.stream(), Stream.of(body)).toList();
      forms.add(new Signature(this, withBody, hasOptional()));
    }
    results =
        operation.responses.stream()
            .filter(reply -> reply.is2xx && hasBody(reply))
            .map(reply -> ValueRules.of(reply.returnProperty))
            .toList();
    replyPaths = ReplyPath.allIn(this);
    listReply = ListReply.of(this);
    paging = Paging.of(this);
  }

  /** Returns the required arguments, and the body if the operation takes one. */
  public List<CodegenParameter> allArguments() {
    return Iterables.getLast(forms).arguments();
  }

  /** Returns whether this reads a list that needs no argument, as the team's logins do. */
  boolean isPlainList() {
    return operation.httpMethod.equals("GET")
        && listReply != null
        && emptyStatuses().isEmpty()
        && (paging == null ? allArguments() : paging.signature().arguments()).isEmpty();
  }

  List<KotlinFunction> kotlinFunctions() {
    return KotlinFunction.allOf(this);
  }

  /** Returns the functions that take the optional parameters, which a block can stand in for. */
  List<KotlinFunction> blockFunctions() {
    return kotlinFunctions().stream().filter(each -> each.signature().takesParams()).toList();
  }

  @Nullable KotlinBlock kotlinBlock() {
    return hasOptional() ? KotlinBlock.of(this) : null;
  }

  public String interfaceName() {
    return codegen.toApiName(operation.baseName);
  }

  String paramsName() {
    return requireNonNull(names.get("params"));
  }

  /** Returns the expression that gives a parameter's value inside the typed method. */
  String valueOf(CodegenParameter parameter) {
    String getter = ".get" + StringUtils.capitalize(parameter.paramName) + "()";
    return parameter.required ? parameter.paramName : paramsName() + getter;
  }

  String javaResult() {
    return result().isEmpty() ? "void" : (emptyStatuses().isEmpty() ? "" : "@Nullable ") + result();
  }

  public boolean hasOptional() {
    return !optional.isEmpty();
  }

  public String paramsClass() {
    return StringUtils.capitalize(operation.operationId) + "Params";
  }

  /** Returns the type of the reply's body, or "" if there is none. */
  public String result() {
    return results.isEmpty() ? "" : results.get(0).type();
  }

  /** Returns the 2xx statuses that come with no body, with commas between them. */
  String emptyStatuses() {
    return operation.responses.stream()
        .filter(reply -> reply.is2xx && !hasBody(reply))
        .map(reply -> reply.isRange() ? "200, 201, 202, 204" : reply.code)
        .collect(joining(", "));
  }

  /** Returns which of "error" and "errors" are data in the reply. In a map, any key is. */
  List<String> declares() {
    return Stream.of("error", "errors")
        .filter(name -> results.stream().anyMatch(each -> declares(each, name)))
        .toList();
  }

  private int positionOf(CodegenParameter parameter) {
    String route = contract.route();
    return parameter.isPathParam ? route.indexOf("{" + parameter.baseName + "}") : route.length();
  }

  private String freeName(String wanted) {
    boolean taken =
        parameters.stream().anyMatch(p -> p.required && p.paramName.equalsIgnoreCase(wanted));
    return taken ? freeName("request" + StringUtils.capitalize(wanted)) : wanted;
  }

  private boolean hasBody(CodegenResponse reply) {
    return reply.returnProperty != null && !operation.httpMethod.equals("HEAD");
  }

  private static boolean declares(ValueRules value, String property) {
    Object values = value.shape.getAdditionalProperties();
    boolean isMap = value.items != null && values != null && !values.equals(false);
    return isMap
        || value.properties().stream().anyMatch(each -> each.baseName.equals(property))
        || value.variants().stream().anyMatch(each -> declares(each, property));
  }
}
