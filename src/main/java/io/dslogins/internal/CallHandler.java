package io.dslogins.internal;

import feign.InvocationHandlerFactory.MethodHandler;
import feign.Target;
import feign.codec.EncodeException;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Where each method of a generated interface starts: opens the call and checks its arguments. */
final class CallHandler implements InvocationHandler {
  private final Engine engine;
  private final CallOptions options;
  private final Target<?> target;
  private final Map<Method, MethodHandler> methods;

  CallHandler(
      Engine engine, CallOptions options, Target<?> target, Map<Method, MethodHandler> methods) {
    this.engine = engine;
    this.options = options;
    this.target = target;
    this.methods = methods;
  }

  @Override
  @SuppressWarnings("ReferenceEquality") // A proxy equals only itself.
  public @Nullable Object invoke(Object proxy, Method method, Object @Nullable [] given)
      throws Throwable {
    Object[] args = given == null ? new Object[0] : given;
    if (method.getDeclaringClass() == Object.class) {
      return switch (method.getName()) {
        case "equals" -> proxy == args[0];
        case "hashCode" -> System.identityHashCode(proxy);
        default -> target.type().getSimpleName() + "(" + target.url() + ")";
      };
    }
    MethodHandler handler = Objects.requireNonNull(methods.get(method));
    if (method.isDefault()) {
      return handler.invoke(args);
    }
    if (engine.isClosed()) {
      throw new IllegalStateException("The client is closed.");
    }
    Call call = new Call(engine, Operation.of(method), options);
    Object[] encoded = call.operation.encode(args, call.headerParameters);
    // A token provider or a listener may itself make a call.
    Call outer = Call.CURRENT.get();
    Call.CURRENT.set(call);
    try {
      return handler.invoke(encoded);
    } catch (EncodeException e) {
      throw new IllegalArgumentException(
          method.getName() + ": the body cannot be written as JSON.", e);
    } finally {
      Call.CURRENT.set(outer);
    }
  }
}
