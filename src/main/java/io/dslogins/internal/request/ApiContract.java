package io.dslogins.internal.request;

import feign.Contract;
import feign.MethodMetadata;
import io.dslogins.internal.spec.HeaderParam;
import io.dslogins.internal.spec.OperationFacts;
import java.lang.reflect.Method;

/** Feign's own annotations, {@link HeaderParam}, and the servers that operations have. */
@SuppressWarnings("deprecation") // Feign 13.6, which Spring Cloud 2025.0 imposes, has no successor.
public final class ApiContract extends Contract.Default {
  private final boolean usesOwnServers;

  public ApiContract(boolean usesOwnServers) {
    this.usesOwnServers = usesOwnServers;
    registerParameterAnnotation(HeaderParam.class, (header, data, i) -> data.ignoreParamater(i));
  }

  @Override
  protected MethodMetadata parseAndValidateMetadata(Class<?> api, Method method) {
    MethodMetadata data = super.parseAndValidateMetadata(api, method);
    if (usesOwnServers && method.isAnnotationPresent(OperationFacts.class)) {
      data.template().target(method.getAnnotation(OperationFacts.class).server());
    }
    Integer url = data.urlIndex();
    // Feign would take a parameter of type URI as the server to call, even one that has a name.
    boolean isNamed = url != null && method.getParameterAnnotations()[url].length > 0;
    return isNamed ? data.urlIndex(null) : data;
  }
}
