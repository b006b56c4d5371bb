package io.dslogins.build.codegen;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** One function of a suspending interface. The templates call these methods. */
record KotlinFunction(Signature signature, boolean isFlow) {
  static List<KotlinFunction> allOf(JavaMethod method) {
    Set<KotlinFunction> all = new LinkedHashSet<>();
    for (Signature form : method.forms) {
      all.add(new KotlinFunction(form.withoutParams(), false));
      all.add(new KotlinFunction(form, false));
    }
    if (method.paging != null) {
      Signature pager = method.paging.signature();
      all.add(new KotlinFunction(pager.withoutParams(), true));

      all.add(new KotlinFunction(pager, true));
    }
    return List.copyOf(all);
  }

  String declaration() {

    return modifier() + "fun " + name() + "(" + signature.kotlinParameters() + ")" + result();
  }

  /** Returns the expression that the suspending interface evaluates, on a blocking "api". */
  String body() {
    String call = "this.api." + blockingName() + "(" + signature.passedOn() + ")";

    return isFlow
        ? call + ".asFlow(this.dispatcher)"
        : "offThread(this.dispatcher) { " + call + " }";
  }

  /** Returns the extension of the suspending interface that takes a block. */
  String suspendingExtension() {
    return modifier() + extension("Suspending" + method().interfaceName(), name(), result());
  }

  /** Returns the extension of the blocking interface that takes a block. */
  String blockingExtension() {
    String result = isFlow ? ": io.dslogins.paging.Pager<" + itemType() + ">" : result();
    return extension(method().interfaceName(), blockingName(), result);
  }

  private String extension(String owner, String name, String result) {
    KotlinBlock params = KotlinBlock.of(method());
    Signature required = signature.withoutParams();
    String block = variable("block");
    return "fun %s.%s(%s)%s =\n    this.%s(%s)"
        .formatted(
            owner,
            name,
            list(
                required.kotlinParameters(),
                block + ": " + params.receiver() + ".() -> kotlin.Unit"),
            result.isEmpty() ? ": kotlin.Unit" : result,
            name,
            list(required.passedOn(), params.function() + "(" + block + ")"));
  }

  private String modifier() {
    return isFlow ? "" : "suspend ";
  }

  private String name() {
    return method().operation.operationId + (isFlow ? "Flow" : "");
  }

  private String blockingName() {
    return method().operation.operationId + (isFlow ? "Pager" : "");
  }

  private String result() {
    if (isFlow) {
      return ": kotlinx.coroutines.flow.Flow<" + itemType() + ">";
    }
    return method().result().isEmpty() ? "" : ": " + KotlinTypes.of(method().javaResult());
  }

  private String itemType() {
    return KotlinTypes.of(requireNonNull(method().listReply).itemType());
  }

  private String variable(String wanted) {
    return requireNonNull(method().names.get(wanted));
  }

  private JavaMethod method() {
    return signature.method();
  }

  private static String list(String first, String last) {
    return first.isEmpty() || last.isEmpty() ? first + last : first + ", " + last;
  }
}
