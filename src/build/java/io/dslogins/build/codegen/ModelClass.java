package io.dslogins.build.codegen;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import com.google.common.collect.Lists;
import io.dslogins.build.spec.Faults;
import io.dslogins.build.spec.Keys;
import io.dslogins.build.text.Text;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.openapitools.codegen.CodegenModel;
import org.openapitools.codegen.CodegenProperty;

/** The Java class for one schema. The templates call these methods. */
record ModelClass(ValueRules rules, boolean isSent, boolean isRead, List<String> discriminators) {

  boolean hasClearable() {
    return isSent && rules.hasProperty(ValueRules::isClearable);
  }

  /** Returns the properties whose setter is not Lombok's, because it has more to note. */
  List<CodegenProperty> withOwnSetter() {
    return rules.properties().stream()
        .filter(
            each ->
                ValueRules.of(each).isRenamed() && !(isSent && ValueRules.of(each).isClearable()))
        .toList();
  }

  /** Returns whether a value is at most one variant, as in a oneOf. */
  boolean isExclusive() {
    return rules.extensions.containsKey(Keys.EXCLUSIVE);
  }

  /** Returns the expression that checks and copies each property, from a builder named "from". */
  List<String> assignments() {
    return rules.properties().stream().map(each -> each.name + " = " + valueOf(each)).toList();
  }

  private static String valueOf(CodegenProperty property) {
    ValueRules value = ValueRules.of(property);
    String wireName = Text.literal(property.baseName);
    String given = "from." + property.name;
    String checked =
        value.isOptional() ? given : "Values.required(%s, %s)".formatted(given, wireName);
    if (!value.isCopied()) {
      return checked;
    }
    return value.mayHoldNull()
        ? "Values.copyJson(%s)".formatted(checked)
        : "Values.copy(%s, %s)".formatted(checked, wireName);
  }

  /** Returns null for an enum or a union, which has no builder. */
  @Nullable KotlinBlock kotlinBlock() {
    return rules.shape.getProperties() == null ? null : KotlinBlock.of(this);
  }

  boolean isUnion() {
    return rules.shape.getOneOf() != null;
  }

  boolean isClosed() {
    return Boolean.FALSE.equals(rules.shape.getAdditionalProperties());
  }

  boolean refusesUnknown() {
    return isSent && !isRead && !Boolean.TRUE.equals(rules.shape.getAdditionalProperties());
  }

  String discriminatorLiterals() {
    return discriminators.stream().map(Text::literal).collect(joining(", "));
  }

  List<Variant> variants() {
    return Variant.allOf(rules);
  }

  void check(CodegenModel model, Faults faults) {
    String place = Faults.placeOf(rules.extensions);
    String remedy = "rename it, or map " + model.schemaName + " in modelNameMappings";
    for (String name : List.of(model.classname, model.classname + "Builder")) {
      faults.claim("class", name, place, remedy);
    }
    if (model.isEnum && model.classname.equals("Known")) {
      faults.add(place, "each enum has a nested class of this name; " + remedy);
    }
    // A schema that extends the parent has the parent's mark too, but a place of its own.
    if (place.equals(rules.extensions.get(Keys.PARENT))) {
      String advice = "; list the schemas that extend it in a oneOf, or remove the discriminator";
      if (isSent) {
        faults.add(place, "a request would lack what its discriminator calls for" + advice);
      } else {
        faults.warn(place, "only this class is read, with the rest as unknown properties" + advice);
      }
    }
    // The file of a builder holds the name twice, and most file systems allow 255 bytes.
    if (model.classname.getBytes(UTF_8).length > 120) {
      faults.add(place, "its class would have too long a name; name it under components.schemas");
    }
    Set<String> jsonNames =
        new HashSet<>(Lists.transform(rules.properties(), each -> each.baseName));
    for (CodegenProperty property : rules.properties()) {
      ValueRules value = ValueRules.of(property);
      faults.claim(model.name, property.name, value.extensions);
      for (String former : value.formerNames()) {
        if (!jsonNames.add(former)) {
          faults.add(
              Faults.placeOf(value.extensions),
              "the former name " + former + " is in use; take it out of x-former-names");
        }
      }
      if (property.baseName.matches("|unknownProperties")) {
        faults.add(Faults.placeOf(value.extensions), "Jackson cannot write this name; remove it");
      } else if (isSent) {
        value.checkPatterns(faults);
      }
    }
    variants().forEach(each -> faults.claim(model.name, each.name(), each.rules().extensions));
    for (Object each :
        model.isEnum
            ? (List<?>) requireNonNull(model.allowableValues.get("enumVars"))
            : List.of()) {
      Map<?, ?> constant = (Map<?, ?>) each;
      String at = place + ", value " + constant.get("value");
      faults.claim(model.name, "" + constant.get("name"), at, "name them in x-enum-varnames");
    }
  }
}
