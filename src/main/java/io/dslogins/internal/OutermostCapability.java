package io.dslogins.internal;

import feign.Capability;
import feign.Client;
import feign.Contract;
import feign.InvocationHandlerFactory;
import feign.InvocationHandlerFactory.MethodHandler;
import feign.Logger;
import feign.MethodMetadata;
import feign.Response;
import feign.Target;
import feign.codec.Decoder;
import io.dslogins.internal.call.Exchange;
import io.dslogins.internal.call.ReplyDecoder;
import java.lang.reflect.Method;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Wraps Feign's parts after the user's hooks have, so that it works whatever they replace. Feign
 * calls a capability by reflection, so this is public.
 */
public final class OutermostCapability implements Capability {
  /** Gives our handler for a method, around Feign's. */
  interface Handlers {
    MethodHandler around(Target<?> target, Method method, MethodHandler ofFeign);
  }

  private final Handlers handlers;

  /** Feign shows its parts only as it builds them, so this is set by the end of that. */
  private boolean hasLogger;

  OutermostCapability(Handlers handlers) {
    this.handlers = handlers;
  }

  /** Feign would parse the interface for each proxy, and every set of options has its own proxy. */
  @Override
  public Contract enrich(Contract contract) {
    Map<Class<?>, List<MethodMetadata>> parsed = new ConcurrentHashMap<>();
    return type -> parsed.computeIfAbsent(type, contract::parseAndValidateMetadata);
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
  public Logger enrich(Logger logger) {
    hasLogger = logger.getClass() != Logger.NoOpLogger.class;
    return logger;
  }

  /** Feign's logger is all that stands between this client and the decoder below. */
  @Override
  public Client enrich(Client client) {
    return (request, options) -> {
      ReplyDecoder replyDecoder = Exchange.of(options).replyDecoder;
      replyDecoder.attachTo(request.requestTemplate());
      Response response = client.execute(request, options);
      return hasLogger ? replyDecoder.forLogger(response) : response;
    };
  }

  @Override
  public Decoder enrich(Decoder decoder) {
    return (response, type) ->
        decoder.decode(ReplyDecoder.of(response).afterLogger(response), type);
  }
}
