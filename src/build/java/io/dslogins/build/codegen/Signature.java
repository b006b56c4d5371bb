package io.dslogins.build.codegen;

import static java.util.stream.Collectors.joining;

import com.google.common.collect.Iterables;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.openapitools.codegen.CodegenParameter;

/**
 * The parameters of one generated method, as each language writes them. The templates call these.
 *
 * @param takesParams whether the object of optional parameters follows the arguments
 */
record Signature(JavaMethod method, List<CodegenParameter> arguments, boolean takesParams) {
  /** Returns the body, if it is among the arguments. */
  @Nullable CodegenParameter body() {
    return Iterables.find(arguments, each -> each.isBodyParam, null);
  }

  Signature withoutParams() {
    return new Signature(method, arguments, false);
  }

  String javaParameters() {
    return list(
        each -> each.dataType + " " + each.paramName,
        method.paramsClass() + " " + method.paramsName());
  }

  String kotlinParameters() {
    String paramsType = method.interfaceName() + "." + method.paramsClass();
    return list(
        each -> each.paramName + ": " + KotlinTypes.of(each.dataType),
        method.paramsName() + ": " + paramsType);
  }

  /** Returns the arguments with which a method passes its own parameters on. */
  String passedOn() {
    return list(each -> each.paramName, method.paramsName());
  }

  /** Returns the arguments of a call that sets no optional parameter. */
  String passedOnWithNoOptions() {
    return list(each -> each.paramName, method.paramsClass() + ".builder().build()");
  }

  private String list(Function<CodegenParameter, String> spelling, String params) {
    return Stream.concat(
            arguments.stream().map(spelling), Stream.ofNullable(takesParams ? params : null))
        .collect(joining(", "));
  }
}
