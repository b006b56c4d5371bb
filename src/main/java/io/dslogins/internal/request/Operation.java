package io.dslogins.internal.request;

import static java.nio.charset.StandardCharsets.UTF_8;

import feign.CollectionFormat;
import feign.HeaderMap;
import feign.Param;
import feign.QueryMap;
import feign.RequestLine;
import io.dslogins.error.InvalidArgumentException;
import io.dslogins.internal.spec.HeaderParam;
import io.dslogins.internal.spec.OperationFacts;
import java.lang.reflect.Method;
import java.lang.reflect.Parameter;
import java.net.URLDecoder;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One method of an interface, read once: what it sends, and how its arguments are checked. */
@OperationFacts // A method that has no facts of its own takes these defaults.
public final class Operation {
  /**
   * The arguments as Feign should get them, the headers that go around Feign, the route's IDs, and
   * the values that the spec marks secret.
   */
  public record Encoded(
      List<@Nullable Object> arguments,
      Map<String, String> headers,
      List<String> ids,
      List<String> secrets) {}

  private static final Map<CollectionFormat, String> SEPARATORS =
      Map.of(CollectionFormat.CSV, ",", CollectionFormat.PIPES, "|", CollectionFormat.SSV, " ");

  public final Method method;
  public final String name;

  public final boolean isWrite;
  public final OperationFacts facts;

  /**
   * Whether this is a typed method, or the {@code Encoded} method that it passes encoded values to.
   */
  private final boolean isTypedOrEncoded;

  private final boolean isGenerated;
  private final String requestLine;
  private final String route;
  private final String listSeparator;
  private final Parameter[] parameters;
  private final List<Validator> rules;

  public Operation(Method method) {
    this.method = method;
    RequestLine line = method.getAnnotation(RequestLine.class);
    facts = factsOf(method);
    isTypedOrEncoded = !facts.operation().isEmpty();
    listSeparator = line == null ? "" : SEPARATORS.getOrDefault(line.collectionFormat(), "");
    name = nameOf(method);
    requestLine = line == null ? name : line.value();
    isGenerated = isGenerated(method);
    route = requestLine.replaceFirst("\\?.*", "");
    isWrite = !requestLine.matches("(GET|HEAD|OPTIONS)\\b.*");
    parameters = method.getParameters();
    rules = Stream.of(parameters).map(each -> new Validator(each, each.getName())).toList();
  }

  public static boolean isGenerated(Method method) {
    return method.getDeclaringClass().getPackageName().equals("io.dslogins.api");
  }

  /** Returns the name that callers know, which for an encoded method is that of the typed one. */
  public static String nameOf(Method method) {
    String typed = factsOf(method).operation();
    return typed.isEmpty() ? method.getName() : typed;
  }

  private static OperationFacts factsOf(Method method) {
    OperationFacts own = method.getAnnotation(OperationFacts.class);
    return own == null ? Operation.class.getAnnotation(OperationFacts.class) : own;
  }

  /** Checks the arguments, and returns them ready to send. */
  public Encoded encode(Object[] args) {
    Encoded encoded =
        new Encoded(new ArrayList<>(), new LinkedHashMap<>(), new ArrayList<>(), new ArrayList<>());
    try {
      for (int i = 0; i < parameters.length; i++) {
        if (args[i] == null && isOptional(parameters[i])) {
          encoded.arguments.add(null);
          continue;
        }
        rules.get(i).check(args[i], encoded.secrets);
        noteSecrets(rules.get(i).name, args[i], encoded.secrets);
        encoded.arguments.add(encode(parameters[i], args[i], encoded));
      }
      encoded.headers.forEach(Checks::header);
    } catch (IllegalArgumentException e) {
      throw new InvalidArgumentException(name + ": " + e.getMessage());
    }
    return encoded;
  }

  /** An encoded method gets its query percent-encoded, and a reply may quote either spelling. */
  private void noteSecrets(String parameter, Object argument, List<String> into) {
    for (String secret : facts.secrets()) {
      Object held = parameter.equals(secret) ? List.of(argument) : null;
      if ((argument instanceof Map<?, ?> map ? map.get(secret) : held) instanceof List<?> values) {
        for (String text : values.stream().map(WireFormat::text).toList()) {
          into.addAll(
              List.of(
                  text,
                  new WireFormat().expand(text),
                  URLDecoder.decode(text.replaceAll("%(?!\\p{XDigit}{2})", "%25"), UTF_8)));
        }
      }
    }
  }

  /** Feign leaves out a null query or header value. Stock generated code marks those Nullable. */
  private boolean isOptional(Parameter parameter) {
    Param param = parameter.getAnnotation(Param.class);
    return param != null
        && !route.contains("{" + param.value() + "}")
        && Stream.of(parameter.getAnnotations(), parameter.getAnnotatedType().getAnnotations())
            .flatMap(Stream::of)
            .anyMatch(each -> each.annotationType().getSimpleName().equals("Nullable"));
  }

  /** Gives a list's commas back, which Feign cannot help encoding. */
  public String finishUrl(String url) {
    String finished = url;
    for (String list : facts.commaLists()) {
      Pattern value = Pattern.compile("[?&]" + new WireFormat().expand(list) + "=[^&]*");
      finished = value.matcher(finished).replaceAll(match -> match.group().replace("%2C", ","));
    }
    return finished;
  }

  /** Header values go around Feign, whose templates would rewrite "{" and "%2F" in them. */
  private @Nullable Object encode(Parameter parameter, Object value, Encoded into) {
    Map<String, String> headers = into.headers;
    Param param = parameter.getAnnotation(Param.class);
    if (parameter.isAnnotationPresent(HeaderParam.class)) {
      headers.put(parameter.getAnnotation(HeaderParam.class).value(), WireFormat.text(value));
      return null;
    } else if (isTypedOrEncoded && parameter.isAnnotationPresent(HeaderMap.class)) {
      ((Map<?, ?>) value).forEach((key, one) -> headers.put("" + key, "" + ((List<?>) one).get(0)));
      return Map.of();
    } else if (param != null) {
      if (route.contains("{" + param.value() + "}")) {
        into.ids.add(idOf(param.value(), value));
      }
      boolean encodesItself = isTypedOrEncoded || param.expander() != Param.ToStringExpander.class;
      return encodesItself || !requestLine.contains("{" + param.value())
          ? value
          : forUrl(param.value(), value);
    } else if (!isTypedOrEncoded && parameter.isAnnotationPresent(QueryMap.class)) {
      return Validator.membersOf(value.getClass()).isEmpty() ? value : split(value, headers);
    }
    return value;
  }

  private static String idOf(String variable, Object value) {
    Checks.require(
        !Set.of("", ".", "..").contains(value.toString()),
        variable + " must not be empty, \".\" or \"..\", which would change the route.");
    return WireFormat.text(value);
  }

  /**
   * Returns what a message calls one call, such as {@code getLogin(dsl_1)}. The build refuses a
   * secret in a route, but a hand-written interface may have one.
   */
  public String describe(Encoded call) {
    boolean namesIds = isGenerated && !call.ids.isEmpty();
    return namesIds ? name + "(" + String.join(", ", call.ids) + ")" : name;
  }

  /** Returns the route for a log or a listener. For the same reason, that may be its template. */
  public String shownRoute(String sent) {
    return isGenerated ? sent : route.replaceFirst("^\\S+ +", "");
  }

  /** Returns a parameter object's query values in order, and moves the rest to the headers. */
  private Map<String, Object> split(Object params, Map<String, String> headers) {
    Map<String, Object> query = new LinkedHashMap<>();
    for (Validator.Member member : Validator.membersOf(params.getClass())) {
      Object value = member.read(params);
      if (value != null && member.field().isAnnotationPresent(HeaderParam.class)) {
        headers.put(member.rule().name, WireFormat.text(value));
      } else if (value != null) {
        query.put(member.rule().name, forUrl(member.rule().name, value));
      }
    }
    return query;
  }

  private Object forUrl(String name, Object value) {
    WireFormat format = new WireFormat();
    return value instanceof List<?> list
        ? format.expandEach(name, listSeparator, list)
        : format.expand(value);
  }
}
