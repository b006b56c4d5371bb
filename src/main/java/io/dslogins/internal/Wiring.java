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
import io.dslogins.internal.call.SharedState;
import io.dslogins.internal.request.ApiContract;
import io.dslogins.internal.request.BodyWriter;
import io.dslogins.internal.request.Checks;
import io.dslogins.internal.request.Operation;
import io.dslogins.internal.task.ReadAheadSettings;
import io.dslogins.paging.Pager;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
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

  private final SharedState shared;
  private final ReadAheadSettings ahead;
  private final Class<T> type;

  private final Feign feign;
  private final Map<Method, Operation> operations = new ConcurrentHashMap<>();

  Wiring(
      Class<T> type,
      SharedState shared,
      List<Consumer<Feign.Builder>> hooks,
      ReadAheadSettings ahead) {
    this.shared = shared;
    this.ahead = ahead;
    this.type = type;
    Checks.require(
        type.isInterface(),
        type.getName() + " is not a Feign interface; pass one such as LoginsApi.");
    Feign.Builder builder =
        Feign.builder()
            .contract(new ApiContract(shared.usesOwnServers()))
            .encoder((body, bodyType, request) -> BodyWriter.write(body, request))
            .client(Exchange::execute)
            .retryer(Retryer.NEVER_RETRY)
            .errorDecoder((key, response) -> Decoding.of(response).decodeError(response))
            .decoder((response, returned) -> Decoding.of(response).decode(response, returned))
            .decodeVoid();
    hooks.forEach(hook -> hook.accept(builder));
    feign = builder.addCapability(new OutermostCapability(this::handlerFor)).build();
  }

  public T apiWith(CallOptions options) {
    try {
      return feign.newInstance(new TargetWithOptions<>(type, shared.baseUrl(), options));
    } catch (IllegalStateException e) {
      RequiredLibraries.checkFeignCanRead(type);
      throw new IllegalArgumentException(
          type.getName() + " is not a Feign interface: " + e.getMessage(), e);
    }
  }

  /** Gives a pager the client's read-ahead, with the pagers that its early pages go through. */
  public <I> Pager<I> withReadAhead(Pager<I> pager, CallOptions options, Supplier<Pager<I>> early) {

    ReadAheadSettings fitted = readAheadFor(options);
    return pager
        .readAhead(fitted.pages())
        .readAheadDecorator(fitted.decorator())
        .readAheadThrough(early, fitted.patience(), fitted.onlyIfAsked());
  }

  public ReadAheadSettings readAheadFor(CallOptions options) {
    return ahead.forCalls(shared.turns().mostAtOnce(options.timeout()), options.timeout());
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
    Operation operation = operations.computeIfAbsent(method, Operation::new);
    if (method.isDefault()) {
      // A typed method has the limits, and the encoded method that it calls makes the call.
      return args -> {
        operation.encode(args);
        return ofFeign.invoke(args);
      };
    }
    return args -> new RetryLoop(new Call(shared, options, operation, args)).run(ofFeign);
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
