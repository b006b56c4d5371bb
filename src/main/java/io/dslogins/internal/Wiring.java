package io.dslogins.internal;

import feign.Feign;
import feign.InvocationHandlerFactory.MethodHandler;
import feign.Retryer;
import feign.Target;
import io.dslogins.api.Apis;
import io.dslogins.api.OperationFacts;
import io.dslogins.internal.call.Call;
import io.dslogins.internal.call.CallOptions;
import io.dslogins.internal.call.Decoding;
import io.dslogins.internal.call.Exchange;
import io.dslogins.internal.call.RetryLoop;
import io.dslogins.internal.request.ApiContract;
import io.dslogins.internal.request.BodyWriter;
import io.dslogins.internal.request.Checks;
import io.dslogins.internal.request.Operation;
import io.dslogins.internal.task.ReadAheadSettings;
import io.dslogins.paging.Pager;
import java.lang.reflect.Method;
import java.util.function.Supplier;

/**
 * Puts the rooms and Feign together for one interface. The user's hooks run once, here, and the
 * interface can then be had with any options.
 *
 * @param <T> the interface
 */
public final class Wiring<T> {
  /** Feign hands the target back when it asks for handlers, so the options travel in it. */
  private static final class TargetWithOptions<T> extends Target.HardCodedTarget<T> {
    final CallOptions options;

    TargetWithOptions(Class<T> type, String url, CallOptions options) {
      super(type, url);
      this.options = options;
    }
  }

  private final ClientRuntime runtime;
  private final Class<T> type;
  private final OutermostCapability outermost = new OutermostCapability(this::handlerFor);
  private final Feign feign;
  private final T api;

  public Wiring(ClientRuntime runtime, Class<T> type, CallOptions options) {
    this.runtime = runtime;
    this.type = type;
    String fault = type.getName() + " is not a Feign interface";
    Checks.require(type.isInterface(), fault + "; pass one such as LoginsApi.");
    Feign.Builder builder =
        Feign.builder()
            .contract(new ApiContract(runtime.shared().usesOwnServers()))
            .encoder((body, bodyType, request) -> BodyWriter.write(body, request))
            .client(Exchange::execute)
            .retryer(Retryer.NEVER_RETRY)
            .errorDecoder((key, response) -> Decoding.of(response).decodeError(response))
            .decoder((response, returned) -> Decoding.of(response).decode(response, returned))
            .decodeVoid();
    runtime.feignHooks().forEach(hook -> hook.accept(builder));
    try {
      feign = builder.addCapability(outermost).build();
      api = apiWith(options);
    } catch (IllegalStateException e) {
      RequiredLibraries.checkFeignCanRead(type);
      throw new IllegalArgumentException(fault + ": " + e.getMessage(), e);
    }
  }

  public T api() {
    return api;
  }

  public T apiWith(CallOptions options) {
    return feign.newInstance(new TargetWithOptions<>(type, runtime.shared().baseUrl(), options));
  }

  /** Gives a pager the client's read-ahead, with the pagers that its early pages go through. */
  public <I> Pager<I> withReadAhead(Pager<I> pager, CallOptions options, Supplier<Pager<I>> early) {
    ReadAheadSettings ahead = runtime.readAhead();
    return pager
        .readAhead(Math.min(ahead.pages(), runtime.shared().turns().mostAtOnce(options.timeout())))
        .readAheadDecorator(ahead.decorator())
        .readAheadThrough(early, options.timeout(), !mayWorkAhead(ahead));
  }

  /** A user's interceptor may read its thread, and would find another tenant, or none, on ours. */
  public boolean mayWorkAhead(ReadAheadSettings ahead) {
    return ahead.wasAskedFor() || !outermost.hasUsersInterceptor;
  }

  private MethodHandler handlerFor(Target<?> target, Method method, MethodHandler ofFeign) {
    CallOptions options = ((TargetWithOptions<?>) target).options;
    if (method.getReturnType() == Pager.class
        && Apis.interfaces().contains(method.getDeclaringClass())) {
      return args ->
          withReadAhead(
              asPager(ofFeign.invoke(args)), options, () -> plainPager(method, args, options));
    } else if (method.isDefault() && !method.isAnnotationPresent(OperationFacts.class)) {
      return ofFeign;
    }
    Operation operation = new Operation(method);
    if (method.isDefault()) {
      // A typed method has the limits, and the encoded method that it calls makes the call.
      return args -> {
        operation.encode(args);
        return ofFeign.invoke(args);
      };
    }
    return args -> new RetryLoop(new Call(runtime.shared(), options, operation, args)).run(ofFeign);
  }

  /** Returns the same generated pager, on calls with a fixed token and no retries. */
  private Pager<Object> plainPager(Method method, Object[] args, CallOptions options) {
    try {
      return asPager(method.invoke(apiWith(options.forCallAhead(0)), args));
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }

  @SuppressWarnings("unchecked") // Nothing here looks at the items.
  private static Pager<Object> asPager(Object pager) {
    return (Pager<Object>) pager;
  }
}
