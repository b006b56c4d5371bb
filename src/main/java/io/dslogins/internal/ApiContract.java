package io.dslogins.internal;

import feign.Contract;
import feign.MethodMetadata;
import io.dslogins.api.HeaderParam;
import java.lang.reflect.Method;

/** Feign's own annotations, and {@link HeaderParam}. */
@SuppressWarnings("deprecation") // Feign 13.6, which Spring Cloud 2025.0 imposes, has no successor.
final class ApiContract extends Contract.Default {
  ApiContract() {
    // Header values go around Feign's templates, which would rewrite "{" and "%2F" in them.
    registerParameterAnnotation(HeaderParam.class, (header, data, i) -> data.ignoreParamater(i));
  }

  @Override
  protected MethodMetadata parseAndValidateMetadata(Class<?> api, Method method) {
    MethodMetadata data = super.parseAndValidateMetadata(api, method);
    Integer url = data.urlIndex();
    // Feign would take a parameter of type URI as the server to call, even one that has a name.
    return url != null && method.getParameterAnnotations()[url].length > 0
        ? data.urlIndex(null)
        : data;
  }
}
