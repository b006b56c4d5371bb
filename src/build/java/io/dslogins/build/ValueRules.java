package io.dslogins.build;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import io.swagger.v3.core.util.Json;
import io.swagger.v3.oas.models.media.Schema;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.openapitools.codegen.CodegenProperty;

/** What the spec demands of one property, parameter or body. The templates call these methods. */
@SuppressWarnings("unchecked") // Extensions are untyped.
final class ValueRules {
  /** The schema itself, then its items, their items, and so on. */
  private final List<Schema<?>> levels = new ArrayList<>();

  private final String type;
  private final boolean required;
  private final boolean sent;
  private final Schemas schemas;

  ValueRules(
      Schema<?> use, String type, boolean required, boolean sent, Schemas schemas, Faults faults) {
    this.type = type;
    this.required = required;
    this.sent = sent;
    this.schemas = schemas;
    for (Schema<?> level = use; level != null; level = Schemas.itemsOf(leaf())) {
      levels.add(schemas.merged(level));
    }
    for (String pattern : sent ? listed("x-patterns") : List.<String>of()) {
      try {
        Pattern.compile(pattern);
      } catch (PatternSyntaxException e) {
        faults.add(
            place(),
            "Java cannot read this regular expression ("
                + e.getDescription()
                + "); rewrite the pattern");
      }
    }
  }

  static ValueRules of(CodegenProperty property) {
    return (ValueRules) requireNonNull(property.vendorExtensions.get("x-rules"));
  }

  Schema<?> schema() {
    return levels.get(0);
  }

  Schema<?> leaf() {
    return levels.get(levels.size() - 1);
  }

  String place() {
    return Schemas.placeOf(schema().getExtensions());
  }

  String type() {
    return type;
  }

  @Nullable String description() {
    return schema().getDescription();
  }

  boolean isDeprecated() {
    return Boolean.TRUE.equals(schema().getDeprecated());
  }

  /** A property that is required in one direction only may be missing in the other. */
  boolean isOptional() {
    return !required
        || isNullable()
        || isReadOnly()
        || Boolean.TRUE.equals(schema().getWriteOnly());
  }

  boolean isReadOnly() {
    return Boolean.TRUE.equals(schema().getReadOnly());
  }

  boolean isNullAlwaysSent() {
    return required && isNullable() && !isReadOnly();
  }

  boolean isClearable() {
    return sent && !required && isNullable() && !isReadOnly();
  }

  boolean isDecimalText() {
    return type.contains("BigDecimal") && "string".equals(leaf().getType());
  }

  boolean isCopied() {
    return levels.size() > 1 || type.equals("Object");
  }

  boolean mayHoldNull() {
    return type.contains("@Nullable") || type.equals("Object");
  }

  boolean isSecret() {
    return holdsSecret(schema());
  }

  /** Looks into lists, maps and variants. A class with properties hides its own secrets. */
  private boolean holdsSecret(Schema<?> schema) {
    return "password".equals(schema.getFormat())
        || Boolean.TRUE.equals(schema.getExtensions().get("x-secret"))
        || Stream.concat(
                Stream.ofNullable(Schemas.itemsOf(schema)), Schemas.variantsOf(schema).stream())
            .anyMatch(
                inner ->
                    holdsSecret(
                        schemas.classOf(inner) == null
                            ? schemas.merged(inner)
                            : schemas.merged(inner).oneOf(null).anyOf(null)));
  }

  List<String> patterns() {
    return listed("x-patterns");
  }

  List<String> refused() {
    return listed("x-not");
  }

  /** Adds values that the spec does not list but that must not be sent. */
  void refuse(List<String> values) {
    leaf()
        .addExtension(
            "x-not", Stream.concat(refused().stream(), values.stream()).distinct().toList());
  }

  /** Returns the members of each Constraint annotation. */
  List<String> constraints() {
    if (!sent || isReadOnly()) {
      return List.of();
    }
    List<List<String>> all = new ArrayList<>(List.of(new ArrayList<>()));
    forEachLimit(
        (depth, name, value, words) -> {
          String member = name + " = " + value;
          if (depth > 0) {
            all.add(new ArrayList<>(List.of("depth = " + depth, member)));
          } else if (all.get(0).stream().anyMatch(each -> each.startsWith(name + " "))) {
            all.add(new ArrayList<>(List.of(member)));
          } else {
            all.get(0).add(member);
          }
        });
    if (required && !isNullable() && isOptional()) {
      all.get(0).add("required = true");
    }
    String secret = isSecret() ? ", secret = true" : "";
    return all.stream()
        .filter(each -> !each.isEmpty())
        .map(each -> String.join(", ", each) + secret)
        .toList();
  }

  /** Returns the limits in words, for the reference. */
  String limits() {
    List<String> all = new ArrayList<>();
    forEachLimit((depth, name, value, words) -> all.add("inner ".repeat(depth) + words));
    all.add(
        schema().getDefault() == null
            ? ""
            : "default `" + Json.mapper().valueToTree(schema().getDefault()) + "`");
    all.add(isReadOnly() ? "never sent" : "");
    all.add(isSecret() ? "secret" : "");
    return all.stream().filter(words -> !words.isEmpty()).collect(joining(", "));
  }

  private interface LimitSink {
    void add(int depth, String name, String javaValue, String words);
  }

  private void forEachLimit(LimitSink sink) {
    Schema<?> leaf = leaf();
    patterns()
        .forEach(each -> sink.add(0, "pattern", Text.literal(each), "matches `" + each + "`"));
    count(sink, 0, "minLength", leaf.getMinLength(), "length ≥ ");
    count(sink, 0, "maxLength", leaf.getMaxLength(), "length ≤ ");
    bound(sink, "Minimum", leaf.getMinimum(), leaf.getExclusiveMinimum(), "> ", "≥ ");
    bound(sink, "Maximum", leaf.getMaximum(), leaf.getExclusiveMaximum(), "< ", "≤ ");
    for (int depth = 0; depth < levels.size(); depth++) {
      count(sink, depth, "minItems", levels.get(depth).getMinItems(), "items ≥ ");
      count(sink, depth, "maxItems", levels.get(depth).getMaxItems(), "items ≤ ");
    }
    if (!refused().isEmpty()) {
      sink.add(0, "not", Text.array(refused()), "not `" + String.join("`, not `", refused()) + "`");
    }
  }

  private static void count(
      LimitSink sink, int depth, String name, @Nullable Integer value, String words) {
    if (value != null) {
      sink.add(depth, name, value.toString(), words + value);
    }
  }

  private static void bound(
      LimitSink sink,
      String name,
      @Nullable BigDecimal value,
      boolean exclusive,
      String open,
      String closed) {
    if (value != null) {
      String number = value.toPlainString();
      String flag = exclusive ? ", exclusive" + name + " = true" : "";
      sink.add(
          0,
          name.toLowerCase(Locale.ROOT),
          Text.literal(number) + flag,
          (exclusive ? open : closed) + number);
    }
  }

  private boolean isNullable() {
    return Boolean.TRUE.equals(schema().getNullable());
  }

  private List<String> listed(String extension) {
    return (List<String>) leaf().getExtensions().getOrDefault(extension, List.of());
  }
}
