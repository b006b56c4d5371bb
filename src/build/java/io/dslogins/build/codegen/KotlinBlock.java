package io.dslogins.build.codegen;

import static com.google.common.base.Strings.nullToEmpty;

import io.dslogins.build.text.JavaNames;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.lang3.StringUtils;
import org.openapitools.codegen.CodegenProperty;

/**
 * The Kotlin block that builds one model or object of parameters. The templates read this.
 *
 * @param type the Java class, with its interface if it is nested in one
 */
public record KotlinBlock(String type, List<Property> properties, boolean isDeprecated) {
  /** One {@code var} of the block. */
  record Property(
      String name,
      ValueRules rules,
      boolean isOptional,
      boolean isClearable,
      String description,
      boolean isDeprecated) {
    String type() {
      return KotlinTypes.of(rules.type()) + (isOptional ? "?" : "");
    }

    String capitalName() {
      return StringUtils.capitalize(name);
    }
  }

  static KotlinBlock of(ModelClass model) {
    List<Property> properties = new ArrayList<>();
    for (CodegenProperty each : model.rules().properties()) {
      ValueRules rules = ValueRules.of(each);
      boolean isClearable = model.isSent() && rules.isClearable();
      String description = nullToEmpty(rules.schema.getDescription());
      properties.add(
          new Property(
              each.name,
              rules,
              rules.isOptional(),
              isClearable,
              description,
              rules.isDeprecated()));
    }
    return new KotlinBlock(model.rules().type(), properties, model.rules().isDeprecated());
  }

  static KotlinBlock of(JavaMethod method) {
    List<Property> properties =
        method.optional.stream()
            .map(
                each ->
                    new Property(
                        each.paramName,
                        ValueRules.of(each),
                        true,
                        false,
                        nullToEmpty(each.description),
                        each.isDeprecated))
            .toList();
    return new KotlinBlock(
        method.interfaceName() + "." + method.paramsClass(),
        properties,
        method.operation.isDeprecated);
  }

  public static String functionFor(String type) {
    return JavaNames.escaped(StringUtils.uncapitalize(type.replaceFirst(".*\\.", "")));
  }

  String function() {
    return functionFor(type);
  }

  String receiver() {
    return type.replaceFirst(".*\\.", "") + "Dsl";
  }

  List<Property> arguments() {
    return properties.stream().filter(each -> !each.isOptional).toList();
  }

  /** Returns the name of the function's last parameter, which no argument has. */
  String blockName() {
    return arguments().stream().anyMatch(each -> each.name.equals("block"))
        ? "configureBlock"
        : "block";
  }
}
