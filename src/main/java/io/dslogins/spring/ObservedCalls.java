package io.dslogins.spring;

import static java.util.Objects.requireNonNull;

import feign.Capability;
import feign.InvocationHandlerFactory;
import feign.RequestTemplate;
import io.dslogins.Attempt;
import io.dslogins.error.ApiException;
import io.dslogins.internal.request.Operation;
import io.dslogins.internal.task.Guess;
import io.dslogins.model.ErrorCodes;
import io.micrometer.observation.Observation;
import io.micrometer.observation.ObservationRegistry;
import io.micrometer.observation.transport.Kind;
import io.micrometer.observation.transport.SenderContext;
import java.lang.reflect.InvocationHandler;
import java.util.LinkedHashMap;
import java.util.Map;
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

  /** Tracing makes a client span of this, and puts that span's headers in its carrier. */
  private static final class CallContext extends SenderContext<Map<String, String>> {
    final Map<String, String> headers = new LinkedHashMap<>();

    CallContext() {
      super((carrier, name, value) -> requireNonNull(carrier).put(name, value), Kind.CLIENT);
      setCarrier(headers);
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
          if (!Guess.isCurrentGivenUp()) {
            call.lowCardinalityKeyValue(
                "error.code", codeTag(e instanceof ApiException api ? api.getCode() : null));
            call.error(e);
          }
          throw e;
        } finally {
          call.stop();
        }
      };
    };
  }

  /** Baggage may hold text that no header can, and that must not fail the call. */
  void addTraceHeaders(RequestTemplate request) {
    Observation call = registry.getCurrentObservation();
    if (call != null && call.getContext() instanceof CallContext context) {
      context.headers.forEach(
          (name, value) -> {
            if (value.matches("[!-~]([ -~]*[!-~])?")) {
              request.removeHeader(name).headerLiteral(name, value);
            }
          });
    }
  }

  void noteStatus(Attempt attempt) {
    Observation call = registry.getCurrentObservation();
    if (call != null && call.getContext() instanceof CallContext) {
      call.lowCardinalityKeyValue("status", Objects.toString(attempt.getStatus(), NONE));
    }
  }

  private Observation start(String operation) {
    return Observation.createNotStarted(NAME, CallContext::new, registry)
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
