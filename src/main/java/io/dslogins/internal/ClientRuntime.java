package io.dslogins.internal;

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
import io.dslogins.internal.call.Tokens;
import io.dslogins.internal.http.Transport;
import io.dslogins.internal.json.Json;
import io.dslogins.internal.reply.ReplyDecoder;
import io.dslogins.internal.request.ApiContract;
import io.dslogins.internal.request.BodyWriter;
import io.dslogins.internal.request.Checks;
import io.dslogins.internal.request.Operation;
import io.dslogins.internal.task.AsyncCalls;
import io.dslogins.model.Meta;
import io.dslogins.paging.Pager;
import java.lang.reflect.Method;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/** Puts the rooms and Feign together, and owns what all the calls of a client share. */
public record ClientRuntime(
    CallPath path,
    List<Consumer<Feign.Builder>> feignHooks,
    int readAhead,
    UnaryOperator<Runnable> decorator,
    AsyncCalls async) {
  public ClientRuntime {
    feignHooks = List.copyOf(feignHooks);
  }

  /** TLS and Jackson are slow to load, and can do so while the client is set up and connects. */
  public static void loadLibrariesEarly(boolean usesDefaultTls) {
    Runnable load =
        () -> {
          if (usesDefaultTls) {
            Transport.loadDefaultTls();
          }
          Json.MAPPER.readerFor(Meta.class);
        };
    Thread loader = new Thread(load, "supermetrics-loader");
    loader.setDaemon(true);
    loader.start();
  }

  public <T> T implement(Class<T> api, CallOptions options) {
    String fault = api.getName() + " is not a Feign interface";
    Checks.require(api.isInterface(), fault + "; pass one such as LoginsApi.");
    ReplyDecoder decoder = new ReplyDecoder();
    Feign.Builder feign =
        Feign.builder()
            .contract(new ApiContract(path.usesOwnServers()))
            .encoder((body, type, request) -> BodyWriter.write(body, request))
            .client(Exchange::execute)
            .retryer(Retryer.NEVER_RETRY)
            .errorDecoder(decoder)
            .decoder(decoder)
            .decodeVoid();
    feignHooks.forEach(hook -> hook.accept(feign));
    try {
      return feign.addCapability(new Calls(options)).target(api, path.baseUrl());
    } catch (IllegalStateException e) {
      RequiredLibraries.checkFeignCanRead(api);
      throw new IllegalArgumentException(fault + ": " + e.getMessage(), e);
    }
  }

  public <T> Pager<T> withReadAhead(Pager<T> pager, CallOptions options) {
    int pages = Math.min(readAhead, path.turns().mostAtOnce(options.timeout()));
    return pager.readAhead(pages).readAheadDecorator(decorator);
  }

  public void close() {
    path.closed().countDown();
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

    /** A generated page request sets no tenant of its own, so its token can be taken early. */
    private Pager<?> withToken(Pager<?> pager) {
      Supplier<String> provider = options.tokenProvider();
      return provider == null ? pager : pager.readAheadDecorator(Tokens.takenAtLaunch(provider));
    }

    private MethodHandler handlerFor(Method method, MethodHandler feign) {
      if (method.getReturnType() == Pager.class
          && Apis.interfaces().contains(method.getDeclaringClass())) {
        return args -> withToken(withReadAhead((Pager<?>) feign.invoke(args), options));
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
      return args -> new Call(path, options, operation).run(feign, args);
    }
  }
}
