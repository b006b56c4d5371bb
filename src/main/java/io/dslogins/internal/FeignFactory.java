package io.dslogins.internal;

import static java.util.Objects.requireNonNullElse;

import feign.Feign;
import feign.InvocationHandlerFactory.MethodHandler;
import feign.Retryer;
import feign.Target;
import io.dslogins.internal.call.Call;
import io.dslogins.internal.call.CallOptions;
import io.dslogins.internal.call.ClientContext;
import io.dslogins.internal.call.ContextTarget;
import io.dslogins.internal.call.Exchange;
import io.dslogins.internal.call.ReplyDecoder;
import io.dslogins.internal.call.RetryLoop;
import io.dslogins.internal.paging.ApiPager;
import io.dslogins.internal.readahead.ReadAhead;
import io.dslogins.internal.request.ApiContract;
import io.dslogins.internal.request.BodyWriter;
import io.dslogins.internal.request.Checks;
import io.dslogins.internal.request.Operation;
import io.dslogins.internal.request.UnservedMethods;
import io.dslogins.internal.spec.OperationFacts;
import io.dslogins.paging.Pager;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * Puts Feign and the packages below together. The user's hooks run once for each interface, which
 * can then be had with any options.
 */
public final class FeignFactory {
  public final ClientContext shared;
  public final ReadAhead readAhead;
  private final List<Consumer<Feign.Builder>> hooks;
  private final Map<Class<?>, Feign> feigns = new ConcurrentHashMap<>();
  private final Map<Method, Operation> operations = new ConcurrentHashMap<>();

  public FeignFactory(
      ClientContext shared, List<Consumer<Feign.Builder>> hooks, ReadAhead readAhead) {
    this.shared = shared;
    this.hooks = List.copyOf(hooks);
    this.readAhead = readAhead;
  }

  public <T> T api(Class<T> type, CallOptions options) {
    String fault = type.getName() + " is not a Feign interface";
    Checks.require(type.isInterface(), fault + "; pass one such as LoginsApi.");
    Feign feign = feigns.computeIfAbsent(type, unused -> newFeign());
    try {
      return feign.newInstance(
          new ContextTarget<>(type, shared.baseUrl(), shared.baseUrl(), options));
    } catch (IllegalStateException e) {
      // Feign calls an interface's default methods only if its module reads that of the interface.
      if (!Feign.class.getModule().canRead(type.getModule())) {
        String module = requireNonNullElse(type.getModule().getName(), "ALL-UNNAMED");
        throw new IllegalStateException("Start Java with --add-reads feign.core=" + module + ".");
      }
      throw new IllegalArgumentException(fault + ": " + e.getMessage(), e);
    }
  }

  private Feign newFeign() {
    Feign.Builder builder =
        Feign.builder()
            .contract(new ApiContract(shared.usesOwnServers()))
            .encoder((body, bodyType, request) -> BodyWriter.write(body, request))
            .client((request, options) -> Exchange.of(options).send(request))
            .retryer(Retryer.NEVER_RETRY)
            .errorDecoder((key, response) -> ReplyDecoder.of(response).decodeError(response))
            .decoder((response, returned) -> ReplyDecoder.of(response).decode(response, returned))
            .decodeVoid();
    hooks.forEach(hook -> hook.accept(builder));
    return builder.addCapability(new OutermostCapability(this::handlerFor)).build();
  }

  public ReadAhead readAheadFor(CallOptions options) {
    return readAhead.forCalls(shared.queue().capacityWithin(options.timeout()), options.timeout());
  }

  private MethodHandler handlerFor(Target<?> target, Method method, MethodHandler ofFeign) {
    CallOptions options = ContextTarget.contextOf(target, CallOptions.class);
    if (method.getReturnType() == Pager.class && Operation.isGenerated(method)) {
      return args -> inClient((ApiPager<?>) ofFeign.invoke(args), target.type(), options);
    } else if (method.isDefault() && !method.isAnnotationPresent(OperationFacts.class)) {
      return ofFeign;
    }
    String fault = Operation.isGenerated(method) ? null : UnservedMethods.faultOf(method);
    if (fault != null) {
      return args -> {
        throw new UnsupportedOperationException(method.getName() + " cannot be called: " + fault);
      };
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

  /** Gives a generated pager the client's read-ahead. */
  private Pager<?> inClient(ApiPager<?> pager, Class<?> type, CallOptions options) {
    // An item at a page's boundary comes twice, so the pager tells the handler, and no call does.
    CallOptions silent = options.tellingInstead(fault -> {});
    Supplier<Object> earlyApi = () -> api(type, silent.forEarlyFetch(0, () -> {}));
    return pager
        .through(api(type, silent), earlyApi, readAheadFor(options))
        .onGap(gap -> options.tell(gap.fault()));
  }
}
