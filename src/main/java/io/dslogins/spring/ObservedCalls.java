package io.dslogins.spring;

import static java.util.Objects.requireNonNull;

import feign.Capability;
import feign.InvocationHandlerFactory;
import feign.RequestLine;
import feign.RequestTemplate;
import io.dslogins.Attempt;
import io.dslogins.error.ApiException;
import io.dslogins.error.CallInterruptedException;
import io.dslogins.internal.call.CallOptions;
import io.dslogins.internal.call.ContextTarget;
import io.dslogins.internal.request.Operation;
import io.dslogins.model.ErrorCodes;
import io.micrometer.common.KeyValue;
import io.micrometer.observation.Observation;
import io.micrometer.observation.ObservationRegistry;
import io.micrometer.observation.ObservationView;
import io.micrometer.observation.transport.Kind;
import io.micrometer.observation.transport.SenderContext;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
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
    int attempts;

    CallContext() {
      super((carrier, name, value) -> requireNonNull(carrier).put(name, value), Kind.CLIENT);
      setCarrier(headers);
    }

    void tag(String name, String value) {
      addLowCardinalityKeyValue(KeyValue.of(name, value));
    }
  }

  private static final String NAME = "supermetrics.client.requests";
  private static final String NONE = "none";
  private static final String UNKNOWN = "UNKNOWN";
  private static final Pattern ROUTE = Pattern.compile("(\\w+) +([^?]*)");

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
        Observation call = start(method, target.url());
        String label = ContextTarget.contextOf(target, CallOptions.class).label();
        if (label != null) {
          call.highCardinalityKeyValue("label", label);
        }
        try (Observation.Scope scope = call.openScope()) {
          return handler.invoke(proxy, method, args);
        } catch (Throwable e) {
          // An interrupt is how a future, a coroutine or a pager cancels its call.
          if (!(e instanceof CallInterruptedException)) {
            call.lowCardinalityKeyValue(
                "error.code", codeTag(e instanceof ApiException api ? api.getCode() : null));
            call.lowCardinalityKeyValue("exception", e.getClass().getSimpleName());
            call.error(e);
          }
          throw e;
        } finally {
          call.stop();
        }
      };
    };
  }

  /** Adds the trace headers, and notes the host of an operation that has its own server. */
  void intercept(RequestTemplate request) {
    CallContext context = currentCall();
    if (context != null) {
      if (request.url().startsWith("http")) {
        context.tag("client.name", hostOf(request.url()));
      }
      context.headers.forEach(
          (name, value) -> {
            // Baggage may hold text that no header can, and that must not fail the call.
            if (value.matches("[!-~]([ -~]*[!-~])?")) {
              request.removeHeader(name).headerLiteral(name, value);
            }
          });
    }
  }

  void noteAttempt(Attempt attempt) {
    CallContext context = currentCall();
    if (context != null) {
      context.tag("status", Objects.toString(attempt.getStatus(), NONE));
      context.tag("outcome", outcomeOf(attempt.getStatus()));
      context.tag("attempts", Integer.toString(++context.attempts));
    }
  }

  /** A user's capability may have opened an observation of its own inside ours. */
  private @Nullable CallContext currentCall() {
    ObservationView each = registry.getCurrentObservation();
    while (each != null && !(each.getContextView() instanceof CallContext)) {
      each = each.getContextView().getParentObservation();
    }
    return each == null ? null : (CallContext) each.getContextView();
  }

  /** Every tag is there from the start, because Prometheus wants the same ones on each call. */
  private Observation start(Method method, String baseUrl) {
    String operation = Operation.nameOf(method);
    RequestLine line = method.getAnnotation(RequestLine.class);
    Matcher route = ROUTE.matcher(line == null ? "" : line.value());
    boolean hasRoute = route.lookingAt();
    return Observation.createNotStarted(NAME, CallContext::new, registry)
        .contextualName("supermetrics " + operation)
        .lowCardinalityKeyValue("operation", operation)
        .lowCardinalityKeyValue("client.name", hostOf(baseUrl))
        .lowCardinalityKeyValue("method", hasRoute ? route.group(1) : NONE)
        .lowCardinalityKeyValue("uri", hasRoute ? route.group(2) : NONE)
        .lowCardinalityKeyValue("status", NONE)
        .lowCardinalityKeyValue("outcome", UNKNOWN)
        .lowCardinalityKeyValue("exception", NONE)
        .lowCardinalityKeyValue("attempts", "0")
        .lowCardinalityKeyValue("error.code", NONE)
        .start();
  }

  private static String hostOf(String url) {
    return url.replaceFirst("^\\w+://(\\[.*?]|[^:/?]*).*", "$1");
  }

  /** Gives the values that Boot's own HTTP clients give. */
  private static String outcomeOf(@Nullable Integer status) {
    return switch (status == null ? 0 : status / 100) {
      case 2 -> "SUCCESS";
      case 3 -> "REDIRECTION";
      case 4 -> "CLIENT_ERROR";
      case 5 -> "SERVER_ERROR";
      default -> UNKNOWN;
    };
  }

  /** Codes are an open set, and a tag's values must not be. */
  private static String codeTag(@Nullable String code) {
    if (code == null) {
      return NONE;
    }
    return ErrorCodes.statusOf(code) == null ? "other" : code;
  }
}
