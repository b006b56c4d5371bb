package io.dslogins.internal;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import feign.Capability;
import feign.Feign;
import feign.InvocationHandlerFactory;
import feign.InvocationHandlerFactory.MethodHandler;
import feign.Retryer;
import io.dslogins.api.Apis;
import io.dslogins.api.OperationFacts;
import io.dslogins.internal.call.Call;
import io.dslogins.internal.call.CallOptions;
import io.dslogins.internal.call.CallPath;
import io.dslogins.internal.call.Exchange;
import io.dslogins.internal.call.Turns;
import io.dslogins.internal.http.Transport;
import io.dslogins.internal.reply.Expectation;
import io.dslogins.internal.reply.ReplyDecoder;
import io.dslogins.internal.request.ApiContract;
import io.dslogins.internal.request.BodyWriter;
import io.dslogins.internal.request.Checks;
import io.dslogins.internal.request.Operation;
import io.dslogins.paging.Pager;
import java.lang.reflect.Method;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.CountDownLatch;

/** Puts the four rooms and Feign together, and owns what all the calls of a client share. */
public final class ClientRuntime implements AutoCloseable {
  public final ClientSettings settings;
  public final AsyncCalls async;
  public final CountDownLatch closed = new CountDownLatch(1);
  private final CallPath path;

  public ClientRuntime(ClientSettings settings) {
    this.settings = settings;
    int connections = settings.http().maxConnections();
    async = new AsyncCalls(Math.max(64, connections));
    Turns turns = new Turns(settings.maxRequestsPerSecond(), connections, settings.ticker());
    path =
        new CallPath(
            settings.baseUrl(),
            settings.usesOwnServers(),
            settings.maxBodyBytes(),
            new Transport(settings.http()),
            turns,
            settings.listeners(),
            settings.ticker(),
            closed);
  }

  public <T> T implement(Class<T> api, CallOptions options) {
    Checks.require(
        api.isInterface(),
        api.getName() + " is not a Feign interface; pass one such as LoginsApi.");
    ReplyDecoder decoder = new ReplyDecoder();
    Feign.Builder feign =
        Feign.builder()
            .contract(new ApiContract(settings.usesOwnServers()))
            .encoder((body, type, request) -> BodyWriter.write(body, request))
            .client(Exchange::execute)
            .retryer(Retryer.NEVER_RETRY)
            .errorDecoder(decoder)
            .decoder(decoder)
            .decodeVoid();
    settings.feignHooks().forEach(hook -> hook.accept(feign));
    Calls calls = new Calls(options);
    // Applying a capability is slow, so a client with no hooks does without.
    if (settings.feignHooks().isEmpty()) {
      feign.invocationHandlerFactory(calls.enrich(new InvocationHandlerFactory.Default()));
    } else {
      feign.addCapability(calls);
    }
    try {
      return feign.target(api, settings.baseUrl());
    } catch (IllegalStateException e) {
      RequiredLibraries.checkFeignCanRead(api);
      throw new IllegalArgumentException(
          api.getName() + " is not a Feign interface: " + e.getMessage(), e);
    }
  }

  /**
   * A page's timeout runs while it queues, so a walk must not queue more than can start in time.
   */
  public <T> Pager<T> withReadAhead(Pager<T> pager, CallOptions options) {
    double startable =
        settings.maxRequestsPerSecond() * (MILLISECONDS.convert(options.timeout()) / 2000.0);
    int limit = Math.min(settings.readAhead(), settings.http().maxConnections());
    return pager
        .readAhead(startable == 0 ? limit : (int) Math.min(limit, startable))
        .readAheadDecorator(settings.decorator());
  }

  @Override
  public void close() {
    async.stopAccepting();
    closed.countDown();
    async.close();
    path.transport().close();
  }

  /**
   * Puts our calls inside whatever handler the hooks have chosen, so that one which replaces the
   * handler factory still gets them. Feign calls a capability by reflection, so this is public.
   */
  public final class Calls implements Capability {
    private final CallOptions options;

    private Calls(CallOptions options) {
      this.options = options;
    }

    @Override
    public InvocationHandlerFactory enrich(InvocationHandlerFactory factory) {
      return (target, methods) -> {
        Map<Method, MethodHandler> ours = new LinkedHashMap<>(methods);
        ours.replaceAll(this::handlerFor);
        return factory.create(target, ours);
      };
    }

    private MethodHandler handlerFor(Method method, MethodHandler feign) {
      if (method.getReturnType() == Pager.class
          && Apis.interfaces().contains(method.getDeclaringClass())) {
        return args -> withReadAhead((Pager<?>) feign.invoke(args), options);
      } else if (method.isDefault() && !method.isAnnotationPresent(OperationFacts.class)) {
        return feign;
      }
      Operation operation = new Operation(method);
      if (method.isDefault()) {
        // A typed method has the limits, and the encoded method that it calls makes the call.
        return args -> {
          operation.encode(args);
          return feign.invoke(args);
        };
      }
      if (operation.requestLine.matches("(POST|PUT|PATCH)\\b.*")) {
        BodyWriter.load();
      }
      boolean routeHasId = operation.requestLine.matches("[^?]*\\{.*");
      Call call =
          new Call(
              path,
              options,
              operation,
              new Expectation(
                  operation.name, operation.isWrite, routeHasId, method, operation.facts));
      return args -> call.run(feign, args);
    }
  }
}
