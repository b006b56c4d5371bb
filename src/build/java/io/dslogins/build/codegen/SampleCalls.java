package io.dslogins.build.codegen;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import org.openapitools.codegen.CodegenParameter;

/** The calls of an operation that the reference and the site show. */
record SampleCalls(JavaMethod method) {
  List<CodeSample> all() {
    return List.of(
        CodeSample.of("java", "Java", method.contract, this::java),
        CodeSample.of("kotlin", "Kotlin", method.contract, this::kotlin),
        CodeSample.curl(method.contract));
  }

  private String java() {
    List<String> arguments = new ArrayList<>();
    method
        .allArguments()
        .forEach(each -> arguments.add((each.isBodyParam ? "\n    " : "") + each.example));
    if (method.hasOptional()) {
      String builder =
          "\n    " + method.interfaceName() + "." + method.paramsClass() + ".builder()";
      arguments.add(
          method.optional.stream()
              .filter(each -> each.example != null)
              .map(each -> "." + each.paramName + "(" + each.example + ")")
              .collect(joining("", builder, ".build()")));
    }
    String target =
        method.result().isEmpty() ? "" : method.result().replace("@Nullable ", "") + " reply = ";
    return "%sclient.api(%s.class).%s(%s);"
        .formatted(
            target,
            method.interfaceName(),
            method.operation.operationId,
            String.join(", ", arguments).replace(", \n", ",\n"));
  }

  private String kotlin() {
    String target = method.result().isEmpty() ? "" : "val reply = ";
    String function =
        "client.api<%s>().suspending().%s"
            .formatted(method.interfaceName(), method.operation.operationId);
    List<String> arguments =
        method.allArguments().stream().map(SampleCalls::kotlinValueOf).toList();
    List<String> settings =
        method.optional.stream()
            .filter(each -> each.example != null)
            .map(each -> each.paramName + " = " + kotlinValueOf(each))
            .toList();
    return target + KotlinValues.call(function, arguments, settings);
  }

  private static String kotlinValueOf(CodegenParameter parameter) {
    return String.valueOf(parameter.vendorExtensions.get("x-kotlin-example"));
  }
}
