package io.dslogins.demo;

import static java.util.stream.Collectors.joining;

import feign.ResponseInterceptor;
import feign.codec.DecodeException;
import io.dslogins.Attempt;
import io.dslogins.SupermetricsClient;
import io.dslogins.error.MalformedReplyException;
import io.dslogins.internal.Apis;
import java.io.PrintStream;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListSet;
import org.jspecify.annotations.Nullable;

/** Collects where the real API differs from our spec, in a form that a user can send us. */
final class LiveReport {
  private final Set<String> properties = new ConcurrentSkipListSet<>();
  private final Set<String> enumValues = new ConcurrentSkipListSet<>();
  private final Set<String> unreadable = new ConcurrentSkipListSet<>();
  private final Set<String> failures = new ConcurrentSkipListSet<>();

  /** Makes a client show its replies to this report. */
  SupermetricsClient.Builder watch(SupermetricsClient.Builder builder) {
    ResponseInterceptor noting =
        (call, next) -> {
          try {
            Object reply = next.next(call);
            note(reply);
            return reply;
          } catch (DecodeException e) {
            if (e.getCause() instanceof MalformedReplyException malformed) {
              noteUnreadable(malformed);
            }
            throw e;
          }
        };
    return builder
        .feign(feign -> feign.responseInterceptor(noting))
        .readAhead(8)
        .onUnreadableItem(this::noteUnreadable)
        .listener(this::noteAttempt);
  }

  private void noteAttempt(Attempt attempt) {
    Integer status = attempt.getStatus();
    if (status == null || status >= 300) {
      failures.add(attempt.getOperation() + " (" + (status == null ? "no reply" : status) + ")");
    }
  }

  /**
   * The message may quote an ID or a value, so only its operation and its JSON pointer are kept.
   */
  private void noteUnreadable(MalformedReplyException fault) {
    String message = fault.getMessage();
    String pointer =
        message.replaceFirst("(?s).*? at (/[a-z_@/\\d]*)\\.( It was left out\\.)?$|.*", "$1");
    unreadable.add((message.replaceFirst("(?s)\\W.*", "") + " " + pointer).strip());
  }

  private void note(@Nullable Object value) throws ReflectiveOperationException {
    if (value instanceof List<?> items) {
      for (Object item : items) {
        note(item);
      }
    } else if (value != null && Apis.models().contains(value.getClass())) {
      noteModel(value);
    }
  }

  private void noteModel(Object model) throws ReflectiveOperationException {
    String type = model.getClass().getSimpleName();
    for (Method method : model.getClass().getDeclaredMethods()) {
      String name = method.getName();
      if (name.equals("getUnknownProperties")) {
        ((Map<?, ?>) method.invoke(model))
            .keySet()
            .forEach(key -> properties.add(type + "." + shown(key)));
      } else if (name.equals("toEnum") && method.invoke(model) == null) {
        enumValues.add(type + "." + shown(model));
      } else if (name.startsWith("get") && Modifier.isPublic(method.getModifiers())) {
        note(method.invoke(model));
      }
    }
  }

  /** A name that is not a plain word may be someone's address or number. */
  private static String shown(Object name) {
    return name.toString().matches("@?[A-Za-z_][A-Za-z_-]{0,60}\\d{0,2}[A-Za-z_]{0,30}")
        ? name.toString()
        : "(withheld)";
  }

  void print(String baseUrl, PrintStream out) {
    out.println(
        "\nA report that you could send us. It has no personal data, but the lines above do.");
    out.println("  Base URL: " + baseUrl);
    out.println("  Properties that the spec lacks: " + listOf(properties));
    out.println("  Enum values that the spec lacks: " + listOf(enumValues));
    out.println("  Items that could not be read: " + listOf(unreadable));
    out.println("  Requests that failed: " + listOf(failures));
  }

  private static String listOf(Set<String> all) {
    String first = all.stream().limit(30).collect(joining(", "));
    return all.isEmpty()
        ? "none seen"
        : first + (all.size() > 30 ? ", and " + (all.size() - 30) + " more" : "");
  }
}
