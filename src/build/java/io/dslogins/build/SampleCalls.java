package io.dslogins.build;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;

/** The call of an operation that the reference shows. */
record SampleCalls(JavaMethod method) {
  String java() {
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
}
