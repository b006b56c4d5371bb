package io.dslogins.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import feign.Param;
import feign.QueryMap;
import feign.RequestLine;
import io.dslogins.api.HeaderParam;
import io.dslogins.api.RequiresPermission;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Parameter;
import java.math.BigDecimal;
import java.net.URLEncoder;
import java.time.OffsetDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** What a generated method's annotations say, and how its arguments go on the wire. */
final class Operation {
  private static final ClassValue<Map<Method, Operation>> KNOWN =
      new ClassValue<>() {
        @Override
        protected Map<Method, Operation> computeValue(Class<?> api) {
          return new ConcurrentHashMap<>();
        }
      };

  final String name;

  /** The method and the route's template, which holds no argument and so is safe to log. */
  final String requestLine;

  final boolean isWrite;
  final @Nullable String permission;
  private final Parameter[] parameters;
  private final List<Limits> limits;

  private Operation(Method method) {
    RequestLine line = method.getAnnotation(RequestLine.class);
    RequiresPermission required = method.getAnnotation(RequiresPermission.class);
    name = method.getName();
    requestLine = line == null ? name : line.value();
    isWrite = !requestLine.startsWith("GET");
    permission = required == null ? null : required.value();
    parameters = method.getParameters();
    limits = Arrays.stream(parameters).map(each -> new Limits(each, each.getName())).toList();
  }

  static Operation of(Method method) {
    return KNOWN.get(method.getDeclaringClass()).computeIfAbsent(method, Operation::new);
  }

  /** Checks the arguments and returns them as Feign should get them; collects header values. */
  Object[] encode(Object[] args, Map<String, String> headers) {
    Object[] encoded = args.clone();
    try {
      for (int i = 0; i < args.length; i++) {
        limits.get(i).checkRequired(args[i]);
        Param param = parameters[i].getAnnotation(Param.class);
        HeaderParam header = parameters[i].getAnnotation(HeaderParam.class);
        if (header != null) {
          headers.put(header.value(), text(args[i]));
        } else if (param != null) {
          checkStaysOnRoute(param.value(), args[i]);
          encoded[i] = forUrl(param.value(), args[i]);
        } else if (parameters[i].isAnnotationPresent(QueryMap.class)
            && !Limits.membersOf(args[i].getClass()).isEmpty()) {
          encoded[i] = split(args[i], headers);
        }
      }
      headers.forEach(Inputs::header);
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(name + ": " + e.getMessage());
    }
    return encoded;
  }

  private void checkStaysOnRoute(String variable, Object value) {
    String text = text(value);
    if ((text.isEmpty() || text.equals(".") || text.equals(".."))
        && !requestLine.contains("={" + variable + "}")) {
      throw new IllegalArgumentException(
          variable + " must not be \"" + text + "\", which would change the route.");
    }
  }

  /** Returns a parameter object's query values, and moves its header values to the headers. */
  private static Map<String, Object> split(Object params, Map<String, String> headers) {
    Map<String, Object> query = new LinkedHashMap<>();
    for (Limits.Member member : Limits.membersOf(params.getClass())) {
      Field field = member.field();
      Object value = member.read(params);
      if (value != null && field.isAnnotationPresent(HeaderParam.class)) {
        headers.put(member.limits().name, text(value));
      } else if (value != null) {
        query.put(member.limits().name, forUrl(member.limits().name, value));
      }
    }
    return query;
  }

  /** Feign leaves alone what looks encoded, so "%41" would arrive as "A" unless we encode first. */
  private static Object forUrl(String name, Object value) {
    if (value instanceof List<?> list) {
      // Feign would drop either, and a filter that is dropped matches everything.
      Inputs.require(
          !list.isEmpty() && list.stream().noneMatch(""::equals),
          name + " must not be empty or hold an empty string.");
      return list.stream().map(item -> forUrl(name, item)).toList();
    }
    return URLEncoder.encode(text(value), UTF_8).replace("+", "%20").replace("*", "%2A");
  }

  static String text(Object value) {
    if (value instanceof OffsetDateTime time) {
      return DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(time);
    }
    return value instanceof BigDecimal number ? number.toPlainString() : value.toString();
  }
}
