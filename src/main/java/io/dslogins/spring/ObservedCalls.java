package io.dslogins.spring;

import feign.Capability;
import feign.InvocationHandlerFactory;
import io.dslogins.Attempt;
import io.dslogins.error.ApiException;
import io.dslogins.internal.request.Operation;
import io.dslogins.model.ErrorCodes;
import io.micrometer.observation.Observation;
import io.micrometer.observation.ObservationRegistry;
import java.lang.reflect.InvocationHandler;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Makes each call, with all its attempts, one observation. */
final class ObservedCalls {
  /** Feign calls a capability by reflection, so its class has to be public. */
  public final class AsCapability implements Capability {
    @Override
    public InvocationHandlerFactory enrich(InvocationHandlerFactory factory) {
      return observing(factory);
    }
  }

  private static final String NAME = "supermetrics.client.requests";
  private static final String NONE = "none";

  private final ObservationRegistry registry;

  ObservedCalls(ObservationRegistry registry) {
    this.registry = registry;
  }

  private InvocationHandlerFactory observing(InvocationHandlerFactory factory) {
    return (target, methods) -> {
      InvocationHandler handler = factory.create(target, methods);
      return (proxy, method, args) -> {
        // An overload without optional parameters calls the full method, which is observed.
        if (method.isDefault() || method.getDeclaringClass() == Object.class) {
          return handler.invoke(proxy, method, args);
        }
        Observation call = start(Operation.nameOf(method));
        try (Observation.Scope scope = call.openScope()) {
          return handler.invoke(proxy, method, args);
        } catch (Throwable e) {
          call.lowCardinalityKeyValue(
              "error.code", codeTag(e instanceof ApiException api ? api.getCode() : null));
          call.error(e);
          throw e;
        } finally {
          call.stop();
        }
      };
    };
  }

  void noteStatus(Attempt attempt) {
    Observation call = registry.getCurrentObservation();
    if (call != null && NAME.equals(call.getContext().getName())) {
      call.lowCardinalityKeyValue("status", Objects.toString(attempt.getStatus(), NONE));
    }
  }

  private Observation start(String operation) {
    return Observation.createNotStarted(NAME, registry)
        .contextualName("supermetrics " + operation)
        .lowCardinalityKeyValue("operation", operation)
        .lowCardinalityKeyValue("status", NONE)
        .lowCardinalityKeyValue("error.code", NONE)
        .start();
  }

  /** Codes are an open set, and a tag's values must not be. */
  private static String codeTag(@Nullable String code) {
    if (code == null) {
      return NONE;
    }
    return ErrorCodes.statusOf(code) == null ? "other" : code;
  }
}
