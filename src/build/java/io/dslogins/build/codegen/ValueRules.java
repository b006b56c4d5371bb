package io.dslogins.build.codegen;

import static java.lang.Boolean.TRUE;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import io.dslogins.build.spec.Faults;
import io.dslogins.build.spec.Keys;
import io.dslogins.build.spec.PagingRole;
import io.dslogins.build.text.JavaNames;
import io.dslogins.build.text.Text;
import io.swagger.v3.core.util.Json;
import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.media.Schema;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.openapitools.codegen.CodegenParameter;
import org.openapitools.codegen.CodegenProperty;
import org.openapitools.codegen.utils.ModelUtils;

/** What the spec demands of one value, wherever it stands. The templates read this. */
@SuppressWarnings({"rawtypes", "unchecked"}) // The generator's model of a spec uses raw types.
public final class ValueRules {
  private static final String SECRET_NAME =
      ".*(PASS(WORD|WD|PHRASE|CODE)|PWD|SECRET|TOKEN|CREDENTIAL|AUTHORIZATION|COOKIE|JWT|VERIFIER"
          + "|CONNECTION_?STRING|(API|PRIVATE|ACCESS|ACCOUNT|AUTH|SIGNING|ENCRYPTION)_?KEY)S?"
          + "(_(VALUE|KEY|HASH|TEXT|STRING|DATA|JSON|PEM|BASE64))?";
  private static final String NEVER_SECRET =
      "Boolean|Integer|Long|Float|Double|BigDecimal|LocalDate|OffsetDateTime";

  /** The notes and limits of the value. */
  public final Schema<?> schema;

  /** The schema of the value's class, or the one above if it has no class. */
  public final Schema<?> shape;

  /** The rules of a list's items or a map's values. */
  public final @Nullable ValueRules items;

  /** The rules of the innermost items, or these if there are no items. */
  final ValueRules leaf;

  final Map<String, Object> extensions;
  final Set<String> refused;
  final boolean required;
  private final String wireName;
  private final Schema<?> use;
  private final ClientCodegen codegen;

  /** Takes the name of the property or the parameter, or "" for a value that has none. */
  ValueRules(
      String wireName, Schema<?> use, boolean required, OpenAPI spec, ClientCodegen codegen) {
    this.wireName = wireName;
    this.use = use;
    this.required = required;
    this.codegen = codegen;
    schema = ModelUtils.getReferencedSchema(spec, use);
    shape =
        use.getAllOf() == null
            ? schema
            : ModelUtils.getReferencedSchema(spec, use.getAllOf().get(0));
    extensions = requireNonNullElse(schema.getExtensions(), Map.of());
    boolean isMap = "object".equals(schema.getType()) && schema.getProperties() == null;
    Schema<?> values =
        schema.getAdditionalProperties() instanceof Schema each ? each : new Schema();
    Schema<?> inner = isMap ? values : schema.getItems();
    items = inner == null ? null : codegen.rulesOf(inner, true);
    leaf = items == null ? this : items.leaf;
    refused = new LinkedHashSet<>((List) leaf.extensions.getOrDefault(Keys.NOT, List.of()));
  }

  public static ValueRules of(CodegenProperty property) {
    return (ValueRules) requireNonNull(property.vendorExtensions.get(Keys.RULES));
  }

  public static ValueRules of(CodegenParameter parameter) {
    return (ValueRules) requireNonNull(parameter.vendorExtensions.get(Keys.RULES));
  }

  /** Gives a parameter these rules, their type, and its example. */
  void describe(CodegenParameter parameter, @Nullable Object ownExample) {
    JsonNode example = ownExample == null ? example() : Json.mapper().valueToTree(ownExample);
    parameter.vendorExtensions.put(Keys.SAMPLE, example);
    parameter.dataType = type();
    parameter.isLong = type().equals("Long");
    parameter.vendorExtensions.put(Keys.RULES, this);
  }

  public String type() {
    return codegen.getTypeDeclaration(use);
  }

  /** Returns the default as text, or "" if there is none. */
  String byDefault() {
    return "" + extensions.getOrDefault(Keys.DEFAULT, "");
  }

  JsonNode example() {
    return Json.mapper().valueToTree(schema.getExample());
  }

  public List<CodegenProperty> properties() {
    List<String> needed = requireNonNullElse(shape.getRequired(), List.of());
    Map<String, Schema> all = requireNonNullElse(shape.getProperties(), Map.of());
    return all.keySet().stream()
        .map(name -> codegen.fromProperty(name, all.get(name), needed.contains(name)))
        .toList();
  }

  List<ValueRules> variants() {
    List<Schema> all = requireNonNullElse(shape.getOneOf(), List.of());
    return all.stream().map(each -> codegen.rulesOf(each, true)).toList();
  }

  boolean hasProperty(Predicate<ValueRules> test) {
    return properties().stream().map(ValueRules::of).anyMatch(test);
  }

  /** Returns the rules of the items, those of their items, and so on. */
  List<ValueRules> innerLevels() {
    return Stream.iterate(items, Objects::nonNull, each -> each.items).toList();
  }

  /** Returns each pattern with its place in the spec. */
  Map<String, String> patterns() {
    return (Map) leaf.extensions.getOrDefault(Keys.PATTERNS, Map.of());
  }

  String patternLiterals() {
    return patterns().keySet().stream().map(Text::literal).collect(joining(", "));
  }

  String refusedLiterals() {
    return refused.stream().map(Text::literal).collect(joining(", "));
  }

  /** The client checks a pattern only before it sends a value, so no other needs to be Java's. */
  void checkPatterns(Faults faults) {
    for (var each : patterns().entrySet()) {
      try {
        Pattern.compile(each.getKey());
      } catch (PatternSyntaxException e) {
        String why = "Java cannot read this regular expression (" + e.getDescription() + ")";
        faults.add(each.getValue(), why + "; rewrite the pattern");
      }
    }
  }

  /** Returns the names that a property had before, which are still read. */
  List<String> formerNames() {
    return (List) extensions.getOrDefault("x-former-names", List.of());
  }

  boolean isRenamed() {
    return !formerNames().isEmpty();
  }

  boolean isNullable() {
    return TRUE.equals(schema.getNullable());
  }

  /** A property that is required in one direction only may be missing in the other. */
  public boolean isOptional() {
    return !required || isNullable() || isReadOnly() || TRUE.equals(schema.getWriteOnly());
  }

  private boolean isReadOnly() {
    return TRUE.equals(schema.getReadOnly());
  }

  boolean isDeprecated() {
    return TRUE.equals(schema.getDeprecated());
  }

  boolean isNullAlwaysSent() {
    return required && isNullable() && !isReadOnly();
  }

  boolean isClearable() {
    return !required && isNullable() && !isReadOnly();
  }

  boolean isSingle() {
    return shape.getType() != null && !shape.getType().matches("array|object");
  }

  boolean isObject() {
    return "object".equals(shape.getType());
  }

  boolean isDecimalText() {
    return leaf.type().equals("BigDecimal") && "string".equals(leaf.schema.getType());
  }

  boolean isCopied() {
    return items != null || type().equals("Object");
  }

  boolean mayHoldNull() {
    return type().matches("Object|.*@Nullable.*");
  }

  /** Returns whether the value stays out of messages and logs, by its mark or by its name. */
  boolean isSecret() {
    boolean isNamedSo =
        JavaNames.constant(wireName).matches(SECRET_NAME) && !PagingRole.CURSOR.fits(wireName);
    return isMarkedSecret() || (isNamedSo && !leaf.type().matches(NEVER_SECRET) && !isShown());
  }

  /**
   * Returns whether toString() leaves the value out, which it also does if it may hold a secret.
   */
  boolean isHidden() {
    return isSecret() || (anyVariant(ValueRules::isFreeForm) && !isShown());
  }

  /** Looks into lists, maps and variants. A class with properties hides its own secrets. */
  boolean isMarkedSecret() {
    return anyVariant(ValueRules::hasSecretMark);
  }

  private boolean anyVariant(Predicate<ValueRules> test) {
    return test.test(this) || variants().stream().anyMatch(test);
  }

  private boolean hasSecretMark() {
    return "password".equals(schema.getFormat())
        || TRUE.equals(extensions.get("x-secret"))
        || (items != null && items.hasSecretMark());
  }

  /** The spec names no key of a map, so any text in one may be a password. */
  private boolean isFreeForm() {
    boolean mayBeText = !leaf.isObject() && !leaf.type().matches(NEVER_SECRET);
    return leaf.type().equals("Object") || (type().contains("Map<") && mayBeText);
  }

  private boolean isShown() {
    return Boolean.FALSE.equals(extensions.get("x-secret"));
  }
}
