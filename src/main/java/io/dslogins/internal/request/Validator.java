package io.dslogins.internal.request;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonValue;
import feign.Param;
import io.dslogins.internal.json.Json;
import io.dslogins.internal.json.Property;
import io.dslogins.internal.spec.Constraint;
import io.dslogins.internal.spec.HeaderParam;
import io.dslogins.internal.spec.NotSent;
import io.dslogins.internal.spec.SentOnly;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Field;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Checks an outgoing value, and all that it holds, against the spec's constraints. */
public final class Validator {
  /** A field of a model or a parameter object. */
  record Member(Field field, Validator rule) {

    @Nullable Object read(Object owner) {
      try {
        return field.get(owner);
      } catch (IllegalAccessException e) {
        throw new LinkageError("Cannot read " + field, e);
      }
    }
  }

  private record Limits(Constraint of, Pattern pattern) {}

  private static final Pattern END_ANCHOR = Pattern.compile("(\\\\.|\\[(?:\\\\.|[^]])*])|\\$");

  private static final Map<Class<?>, List<Member>> MEMBERS = new ConcurrentHashMap<>();

  final String name;
  private final boolean inUrl;
  private final List<Limits> limits;

  Validator(AnnotatedElement element, String javaName) {
    name = requireNonNullElse(wireName(element), javaName);
    inUrl =
        element.isAnnotationPresent(Param.class) && !element.isAnnotationPresent(HeaderParam.class);
    limits =
        Stream.of(element.getAnnotationsByType(Constraint.class))
            .map(each -> new Limits(each, compile(each.pattern())))
            .toList();
  }

  /** Checks a model as a request's body is checked, and collects the secrets that it holds. */
  public static void checkMembers(Object model, List<String> secrets) {
    for (Member member : membersOf(model.getClass())) {
      Object held = member.read(model);
      SentOnly sentOnly = member.field.getAnnotation(SentOnly.class);
      if (sentOnly != null && held instanceof Map<?, ?> unknown) {
        refuseUnknown(unknown, sentOnly, model.getClass());
      } else if (held != null || member.rule.limits.stream().anyMatch(each -> each.of.required())) {
        member.rule.check(held, secrets);
      }
    }
  }

  /**
   * The server would ignore an unknown property, so a restriction such as {@code require_username}
   * would be lost to a slip in its name.
   */
  private static void refuseUnknown(Map<?, ?> unknown, SentOnly rule, Class<?> model) {
    for (Object key : unknown.keySet()) {
      if (!List.of(rule.except()).contains(key.toString())) {
        var known = Property.allOf(Json.MAPPER.constructType(model)).stream().map(Property::name);
        throw new IllegalArgumentException(
            "the spec has no property \"%s\"; it has %s."
                .formatted(oneLine(key.toString()), known.toList()));
      }
    }
  }

  private static String oneLine(String text) {
    return text.replaceAll("[\\p{C}\\p{Zl}\\p{Zp}]+", " ").replaceAll("(.{300}).+", "$1...");
  }

  static List<Member> membersOf(Class<?> type) {
    return MEMBERS.computeIfAbsent(type, Validator::findMembers);
  }

  private static List<Member> findMembers(Class<?> type) {
    return Stream.of(type.getDeclaredFields())
        .filter(field -> isSent(field) || field.isAnnotationPresent(SentOnly.class))
        .filter(Field::trySetAccessible)
        .map(field -> new Member(field, new Validator(field, field.getName())))
        .toList();
  }

  private static boolean isSent(Field field) {
    return (wireName(field) != null || field.isAnnotationPresent(JsonValue.class))
        && !field.isAnnotationPresent(NotSent.class);
  }

  void check(@Nullable Object value, List<String> secrets) {
    require(value != null, "must not be null");
    check(value, 0, secrets);
  }

  private void check(@Nullable Object value, int depth, List<String> secrets) {
    if ((value instanceof Map<?, ?> map ? map.values() : value) instanceof Collection<?> items) {
      for (Limits each : limits) {
        if (each.of.depth() == depth) {
          checkCount(items.size(), each.of.minItems(), each.of.maxItems(), "items");
        }
      }
      items.forEach(item -> check(item, depth + 1, secrets));
    } else if (value != null) {
      boolean broken = value instanceof String text && !UTF_8.newEncoder().canEncode(text);
      require(!broken, "holds half of a surrogate pair");
      limits.forEach(each -> checkSingle(each.of, each.pattern, value));
      if (limits.stream().anyMatch(each -> each.of.secret())) {
        secrets.add(WireFormat.text(value));
        secrets.add(new WireFormat().expand(value));
      }
      checkMembers(value, secrets);
    } else {
      require(!inUrl, "must not hold a null");
    }
  }

  private void checkSingle(Constraint rule, Pattern pattern, Object value) {
    String text = WireFormat.text(value);
    checkCount(
        text.codePointCount(0, text.length()), rule.minLength(), rule.maxLength(), "characters");
    String fault = null;
    if (!pattern.matcher(text).find()) {
      fault = "must match " + rule.pattern();
    } else if (Stream.of(rule.not()).anyMatch(inUrl ? text::equalsIgnoreCase : text::equals)) {
      // A server's router may ignore case.
      fault = "must not be any of " + Arrays.toString(rule.not());
    } else if (value instanceof Number
        && !isOrdered(rule.minimum(), text, rule.exclusiveMinimum())) {
      fault = (rule.exclusiveMinimum() ? "must be above " : "must be at least ") + rule.minimum();
    } else if (value instanceof Number
        && !isOrdered(text, rule.maximum(), rule.exclusiveMaximum())) {
      fault = (rule.exclusiveMaximum() ? "must be below " : "must be at most ") + rule.maximum();
    }
    if (fault != null) {
      require(false, rule.secret() ? fault : fault + ", but is \"" + oneLine(text) + "\"");
    }
  }

  private void checkCount(int count, int fewest, int most, String unit) {
    if (count < fewest || count > most) {
      String bound = count < fewest ? "at least " + fewest : "at most " + most;
      require(false, "must have " + bound + " " + unit + ", but has " + count);
    }
  }

  private void require(boolean condition, String fault) {
    if (!condition) {
      throw new IllegalArgumentException(name + " " + fault + ".");
    }
  }

  /** An empty bound is no bound. */
  private static boolean isOrdered(String low, String high, boolean strictly) {
    return low.isEmpty()
        || high.isEmpty()
        || new BigDecimal(high).compareTo(new BigDecimal(low)) >= (strictly ? 1 : 0);
  }

  /** In Java, "$" also matches before a last line break; in the spec's dialect it does not. */
  private static Pattern compile(String regex) {
    Matcher parts = END_ANCHOR.matcher(regex);
    return Pattern.compile(
        parts.replaceAll(m -> Matcher.quoteReplacement(m.group(1) == null ? "\\z" : m.group())));
  }

  private static @Nullable String wireName(AnnotatedElement element) {
    if (element.isAnnotationPresent(Param.class)) {
      return element.getAnnotation(Param.class).value();
    } else if (element.isAnnotationPresent(HeaderParam.class)) {
      return element.getAnnotation(HeaderParam.class).value();
    }
    JsonProperty property = element.getAnnotation(JsonProperty.class);
    return property == null ? null : property.value();
  }
}
