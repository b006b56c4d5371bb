package io.dslogins.internal;

import com.fasterxml.jackson.annotation.JsonProperty;
import feign.Param;
import io.dslogins.api.HeaderParam;
import io.dslogins.model.Constraint;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Field;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Checks an outgoing value, and all that it holds, against the spec's constraints. */
public final class Limits {
  /** A field of a model or a parameter object. */
  record Member(Field field, Limits limits) {
    @Nullable Object read(Object owner) {
      try {
        return field.get(owner);
      } catch (IllegalAccessException e) {
        throw new LinkageError("Cannot read " + field, e);
      }
    }
  }

  private static final Pattern END_ANCHOR = Pattern.compile("(\\\\.|\\[(?:\\\\.|[^]])*])|\\$");

  private static final ClassValue<List<Member>> MEMBERS =
      new ClassValue<>() {
        @Override
        protected List<Member> computeValue(Class<?> type) {
          List<Member> members = new ArrayList<>();
          for (Field field : type.getDeclaredFields()) {
            if (wireName(field) != null) {
              field.setAccessible(true);
              members.add(new Member(field, new Limits(field, field.getName())));
            }
          }
          return members;
        }
      };

  final String name;
  private final boolean inUrl;
  private final @Nullable Constraint constraint;
  private final @Nullable Pattern pattern;

  Limits(AnnotatedElement element, String javaName) {
    String wireName = wireName(element);
    name = wireName == null ? javaName : wireName;
    inUrl = element.isAnnotationPresent(Param.class);
    constraint = element.getAnnotation(Constraint.class);
    pattern =
        constraint == null || constraint.pattern().isEmpty() ? null : compile(constraint.pattern());
  }

  /** Returns the spec's maximum for a field of a parameter object. */
  public static int maximumOf(Class<?> params, String wireName) {
    for (Member member : membersOf(params)) {
      Constraint constraint = member.limits.constraint;
      if (member.limits.name.equals(wireName)
          && constraint != null
          && !constraint.maximum().isEmpty()) {
        return new BigDecimal(constraint.maximum())
            .min(BigDecimal.valueOf(Integer.MAX_VALUE))
            .intValue();
      }
    }
    return Integer.MAX_VALUE;
  }

  static List<Member> membersOf(Class<?> type) {
    return MEMBERS.get(type);
  }

  void checkRequired(@Nullable Object value) {
    if (value == null) {
      throw new IllegalArgumentException(name + " must not be null.");
    }
    if (constraint != null && value instanceof List<?> list) {
      checkCount(list.size(), constraint.minItems(), constraint.maxItems(), "items");
    }
    checkItem(value);
  }

  private void checkItem(@Nullable Object value) {
    if (value instanceof List<?> list) {
      list.forEach(this::checkItem);
    } else if (value instanceof Map<?, ?> map) {
      map.values().forEach(this::checkItem);
    } else if (value != null) {
      checkSingle(value);
    } else if (inUrl) {
      // In a body, only free-form JSON can get here with a null, and may hold one.
      throw new IllegalArgumentException(name + " must not hold a null.");
    }
  }

  private void checkSingle(Object value) {
    if (value instanceof String text
        && text.codePoints().anyMatch(c -> Character.getType(c) == Character.SURROGATE)) {
      throw new IllegalArgumentException(name + " holds half of a surrogate pair.");
    }
    if (constraint != null) {
      checkScalar(constraint, value);
    }
    for (Member member : membersOf(value.getClass())) {
      Object held = member.read(value);
      if (held != null) {
        member.limits.checkRequired(held);
      }
    }
  }

  private void checkScalar(Constraint rule, Object value) {
    String text = Operation.text(value);
    checkCount(
        text.codePointCount(0, text.length()), rule.minLength(), rule.maxLength(), "characters");
    if (pattern != null && !pattern.matcher(text).find()) {
      throw refused(rule, "must match " + rule.pattern(), text);
    }
    // A server's router may ignore case.
    if (Arrays.stream(rule.not()).anyMatch(inUrl ? text::equalsIgnoreCase : text::equals)) {
      throw refused(rule, "must not be any of " + Arrays.toString(rule.not()), text);
    }
    if (value instanceof Number) {
      if (!rule.minimum().isEmpty()
          && compare(text, rule.minimum()) < (rule.exclusiveMinimum() ? 1 : 0)) {
        throw refused(
            rule,
            (rule.exclusiveMinimum() ? "must be above " : "must be at least ") + rule.minimum(),
            text);
      }
      if (!rule.maximum().isEmpty()
          && compare(rule.maximum(), text) < (rule.exclusiveMaximum() ? 1 : 0)) {
        throw refused(
            rule,
            (rule.exclusiveMaximum() ? "must be below " : "must be at most ") + rule.maximum(),
            text);
      }
    }
  }

  private void checkCount(int count, int fewest, int most, String unit) {
    if (count < fewest || count > most) {
      String bound = count < fewest ? "at least " + fewest : "at most " + most;
      throw new IllegalArgumentException(
          name + " must have " + bound + " " + unit + ", but has " + count + ".");
    }
  }

  private IllegalArgumentException refused(Constraint rule, String reason, String text) {
    String given = rule.secret() ? "" : ", but is \"" + new Redactor().quote(text) + "\"";
    return new IllegalArgumentException(name + " " + reason + given + ".");
  }

  private static int compare(String left, String right) {
    return new BigDecimal(left).compareTo(new BigDecimal(right));
  }

  /** In Java, "$" also matches before a last line break; in the spec's dialect it does not. */
  private static Pattern compile(String regex) {
    return Pattern.compile(
        END_ANCHOR
            .matcher(regex)
            .replaceAll(m -> Matcher.quoteReplacement(m.group(1) == null ? "\\z" : m.group())));
  }

  private static @Nullable String wireName(AnnotatedElement element) {
    if (element.isAnnotationPresent(Param.class)) {
      return element.getAnnotation(Param.class).value();
    }
    if (element.isAnnotationPresent(HeaderParam.class)) {
      return element.getAnnotation(HeaderParam.class).value();
    }
    JsonProperty property = element.getAnnotation(JsonProperty.class);
    return property == null ? null : property.value();
  }
}
