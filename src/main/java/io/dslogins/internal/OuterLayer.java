package io.dslogins.internal;

import feign.Capability;
import feign.InvocationHandlerFactory;
import feign.InvocationHandlerFactory.MethodHandler;
import feign.RequestInterceptor;
import feign.Target;
import io.dslogins.internal.task.OwnHook;
import java.lang.reflect.Method;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * Wraps Feign's parts after the user's hooks have, so that it works whatever they replace. Feign
 * calls a capability by reflection, so this is public.
 */
public final class OuterLayer implements Capability {
  /** Gives our handler for a method, around Feign's. */
  interface Handlers {
    MethodHandler around(Target<?> target, Method method, MethodHandler ofFeign);
  }

  private final Handlers handlers;

  /** Feign shows its parts only as it builds them, so this is set once, by then. */
  boolean hasUsersInterceptor;

  OuterLayer(Handlers handlers) {
    this.handlers = handlers;
  }

  @Override
  public InvocationHandlerFactory enrich(InvocationHandlerFactory factory) {
    return (target, methods) -> {
      Map<Method, MethodHandler> ours = new LinkedHashMap<>(methods);
      ours.replaceAll((method, ofFeign) -> handlers.around(target, method, ofFeign));
      return factory.create(target, ours);
    };
  }

  @Override
  public RequestInterceptor enrich(RequestInterceptor interceptor) {
    hasUsersInterceptor |= !(interceptor instanceof OwnHook);
    return interceptor;
  }
}
