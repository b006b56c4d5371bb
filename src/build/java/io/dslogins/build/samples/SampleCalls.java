package io.dslogins.build.samples;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import io.dslogins.build.codegen.ClientCodegen;
import io.dslogins.build.codegen.JavaMethod;
import io.dslogins.build.codegen.ValueRules;
import io.dslogins.build.spec.Dialect;
import io.dslogins.build.spec.Keys;
import io.dslogins.build.spec.OperationContract;
import io.dslogins.build.spec.WholeApi;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.openapitools.codegen.CodegenParameter;

/** The samples of an operation: the calls that the reference and the site show, and a reply. */
public record SampleCalls(JavaMethod method) {
  /** Returns an operation's calls. One that got no code has only its curl call. */
  public static List<CodeSample> of(OperationContract operation, ClientCodegen codegen) {
    JavaMethod method = codegen.methodOf(operation);
    return method == null ? List.of(CodeSample.curl(operation)) : new SampleCalls(method).all();
  }

  List<CodeSample> all() {
    return List.of(
        CodeSample.of("java", "Java", method.contract, this::java),
        CodeSample.of("kotlin", "Kotlin", method.contract, this::kotlin),
        CodeSample.curl(method.contract));
  }

  /** Returns the JSON that the sandbox answers with, or "" if the spec has no example. */
  String reply() {
    var examples = new SchemaExample(method.contract.wholeApi().spec().at("/components/schemas"));
    Stream<JsonNode> ofSchemas =
        OperationContract.successesOf(method.contract.json()).values().stream()
            .map(reply -> examples.of(reply.path("content").path(Dialect.JSON).path("schema")));
    return Stream.concat(
            method.contract.replySamples().stream().map(WholeApi.Sample::value), ofSchemas)
        .filter(example -> !example.isMissingNode())
        .map(JsonNode::toString)
        .findFirst()
        .orElse("");
  }

  private String java() {
    List<String> arguments = new ArrayList<>();
    for (CodegenParameter each : method.allArguments()) {
      arguments.add((each.isBodyParam ? "\n    " : "") + javaValueOf(each));
    }
    if (method.hasOptional()) {
      String builder =
          "\n    " + method.interfaceName() + "." + method.paramsClass() + ".builder()";
      arguments.add(
          shownOptions()
              .map(each -> "." + each.paramName + "(" + javaValueOf(each) + ")")
              .collect(joining("", builder, ".build()")));
    }
    String target =
        method.result().isEmpty() ? "" : method.result().replace("@Nullable ", "") + " reply = ";
    String list = String.join(", ", arguments).replace(", \n", ",\n");
    return "%sclient.api(%s.class).%s(%s);"
        .formatted(target, method.interfaceName(), method.operation.operationId, list);
  }

  private String kotlin() {
    String target = method.result().isEmpty() ? "" : "val reply = ";
    String function =
        "client.api<%s>().suspending().%s"
            .formatted(method.interfaceName(), method.operation.operationId);
    var arguments = method.allArguments().stream().map(SampleCalls::kotlinValueOf).toList();
    var settings =
        shownOptions().map(each -> each.paramName + " = " + kotlinValueOf(each)).toList();
    return target + KotlinValues.call(function, arguments, settings);
  }

  private Stream<CodegenParameter> shownOptions() {
    return method.optional.stream().filter(each -> !exampleOf(each).isNull());
  }

  private static String javaValueOf(CodegenParameter parameter) {
    return JavaValues.sample(ValueRules.of(parameter), exampleOf(parameter), 2);
  }

  private static String kotlinValueOf(CodegenParameter parameter) {
    return KotlinValues.sample(ValueRules.of(parameter), exampleOf(parameter), 2);
  }

  private static JsonNode exampleOf(CodegenParameter parameter) {
    return (JsonNode) requireNonNull(parameter.vendorExtensions.get(Keys.SAMPLE));
  }
}
