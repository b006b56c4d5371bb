package io.dslogins.build;

import static java.util.Objects.requireNonNull;

import com.samskivert.mustache.Mustache;
import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.Operation;
import io.swagger.v3.oas.models.media.Schema;
import io.swagger.v3.oas.models.servers.Server;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.openapitools.codegen.CodegenModel;
import org.openapitools.codegen.CodegenOperation;
import org.openapitools.codegen.CodegenProperty;
import org.openapitools.codegen.languages.AbstractJavaCodegen;
import org.openapitools.codegen.model.ApiInfoMap;
import org.openapitools.codegen.model.ModelMap;
import org.openapitools.codegen.model.ModelsMap;
import org.openapitools.codegen.model.OperationsMap;
import org.openapitools.codegen.utils.ModelUtils;

/**
 * OpenAPI Generator's Java generator, overridden where its choice is wrong for this client. What
 * the templates need beyond its models is under the vendor extensions {@code x-rules}, {@code
 * x-method} and {@code x-variants}.
 */
@SuppressWarnings({"rawtypes", "unchecked"}) // The generator's model of a spec uses raw types.
public final class ClientCodegen extends AbstractJavaCodegen {
  private final Set<String> builtInTypes;
  private Faults faults = new Faults();
  private Schemas schemas = new Schemas(Map.of());
  private SchemaUse use = new SchemaUse(Set.of(), Set.of());

  /** The generator's configurator calls this. */
  public ClientCodegen() {
    supportsInheritance = false;
    apiTestTemplateFiles.clear();
    apiDocTemplateFiles.clear();
    modelDocTemplateFiles.clear();
    Text.wordsOf("ByteArray binary file").forEach(text -> typeMapping.put(text, "String"));
    typeMapping.put("integer+uint32", "Long");
    typeMapping.put("integer+uint64", "BigInteger");
    importMapping.put("BigInteger", "java.math.BigInteger");
    builtInTypes = Set.copyOf(typeMapping.keySet());
  }

  /** Runs the normalizer here, because the generator would log its failure and go on. */
  void prepare(OpenAPI spec, Faults faults) {
    this.faults = faults;
    try {
      new ClientNormalizer(spec, openapiNormalizer, faults).run();
    } catch (IllegalArgumentException e) {
      faults.add("generator.yaml (openapiNormalizer)", e.getMessage() + "; correct the rule");
      throw faults.failure();
    }
  }

  @Override
  public boolean getUseOpenapiNormalizer() {
    return false;
  }

  @Override
  public void processOpenAPI(OpenAPI spec) {
    schemas = new Schemas(new HashMap<>(ModelUtils.getSchemas(spec)));
    use = SchemaUse.of(spec, schemas, faults);
    // This is the generator's own mark for a schema that gets no file.
    schemas
        .named()
        .forEach(
            (name, schema) -> schema.addExtension("x-internal", !use.classes().contains(name)));
    Set<String> classNames =
        use.classes().stream().map(this::toModelName).collect(Collectors.toSet());
    additionalProperties.put("text", TemplateText.lambdas(name -> importOf(name, classNames)));
  }

  @Override
  public Mustache.Compiler processCompiler(Mustache.Compiler compiler) {
    return compiler.escapeHTML(false).emptyStringIsFalse(true);
  }

  /** The templates escape text themselves, for the place where it stands. */
  @Override
  public String escapeText(String text) {
    return text;
  }

  @Override
  public String apiFilename(String template, String tag, String folder) {
    return folder + "/Suspending" + toApiName(tag) + apiTemplateFiles.get(template);
  }

  @Override
  public String toVarName(String name) {
    return nameMapping.getOrDefault(name, JavaNames.member(name));
  }

  @Override
  public String toParamName(String name) {
    return parameterNameMapping.getOrDefault(name, toVarName(name));
  }

  @Override
  public String toOperationId(String operationId) {
    return JavaNames.member(operationId);
  }

  @Override
  public String sanitizeTag(String tag) {
    return super.sanitizeTag(tag).isEmpty()
        ? "Default"
        : JavaNames.upperCamel(tag).replaceFirst("^\\d", "Class$0");
  }

  @Override
  public String toModelName(String name) {
    if (modelNameMapping.containsKey(name) || schemaMapping.containsKey(name)) {
      return super.toModelName(name);
    }
    String plain = JavaNames.upperCamel(name);
    boolean taken = JavaNames.TAKEN_CLASSES.contains(plain) || isReservedWord(plain);
    return super.toModelName(taken ? plain + "Model" : plain);
  }

  @Override
  public String toEnumVarName(String value, String type) {
    return enumNameMapping.getOrDefault(value, JavaNames.constant(value));
  }

  @Override
  public String toEnumValue(String value, String type) {
    return switch (type) {
      case "Integer", "Long" -> super.toEnumValue(value, type).replace('l', 'L');
      case "BigInteger" -> "new BigInteger(\"" + value + "\")";
      default -> Text.literal(value);
    };
  }

  /** Marks nullable items, and reads limits and types through references and allOf. */
  @Override
  public String getTypeDeclaration(Schema given) {
    String name = schemas.classOf(given);
    if (name != null) {
      return builtInTypes.contains(name)
          ? toModelName(name)
          : typeMapping.getOrDefault(name, toModelName(name));
    }
    Schema<?> schema = schemas.merged(given);
    Schema<?> items = Schemas.itemsOf(schema);
    if (items == null) {
      return getSchemaType(schema);
    }
    String held = getTypeDeclaration(items);
    boolean nullable = held.equals("Object") || ModelUtils.isNullable(schemas.merged(items));
    return (schema.getItems() == null ? "Map<String, " : "List<")
        + (nullable ? "@Nullable " : "")
        + held
        + ">";
  }

  @Override
  public String getSchemaType(Schema schema) {
    String format = String.valueOf(schema.getFormat());
    // The generator would take "type: string, format: double" for a number, and send one.
    boolean isText =
        "string".equals(schema.getType())
            && (ModelUtils.isEnumSchema(schema)
                || (builtInTypes.contains(format) && !format.matches("date|decimal|number"))
                || format.endsWith("-local"));
    return typeMapping.getOrDefault(
        schema.getType() + "+" + format, isText ? "String" : super.getSchemaType(schema));
  }

  /** Defaults are left to the server, and the generator throws on those that it cannot read. */
  @Override
  public @Nullable String toDefaultValue(CodegenProperty property, Schema schema) {
    return null;
  }

  @Override
  public @Nullable String toDefaultParameterValue(CodegenProperty property, Schema<?> schema) {
    return null;
  }

  @Override
  public CodegenModel fromModel(String name, Schema given) {
    // A raw Schema would erase the types of its getters.
    Schema<?> schema = given;
    CodegenModel model =
        super.fromModel(
            name, AllOf.merge(List.of(schema)).oneOf(null).anyOf(null).discriminator(null));
    model.isAlias = false;
    if (!use.classes().contains(name)) {
      return model;
    }
    String place = Schemas.placeOf(schema.getExtensions());
    for (String className : List.of(model.classname, model.classname + "Builder")) {
      faults.claim("class", className, place, "rename the schema, or use modelNameMappings");
    }
    boolean sent = use.sent().contains(name);
    List<CodegenProperty> properties = new ArrayList<>();
    for (CodegenProperty cached : model.vars) {
      // The generator shares one instance among all the models that inherit a property.
      CodegenProperty property = cached.clone();
      Schema<?> declared = requireNonNull(schema.getProperties().get(property.baseName));
      ValueRules rules = rulesOf(declared, property.required, sent);
      property.name = propertyName(property.baseName, declared);
      property.dataType = rules.type();
      property.vendorExtensions.put("x-rules", rules);
      String at = place.substring(0, place.length() - 1) + ".properties." + property.baseName + ")";
      at = declared.getExtensions() == null ? at : rules.place();
      faults.claim(name, property.name, at, "give it an x-java-name");
      if (property.baseName.matches("|unknownProperties")) {
        faults.add(at, "Jackson would not write a property of this name; remove it");
      }
      properties.add(property);
    }
    model.vars = properties;
    List<ValueRules> all = properties.stream().map(ValueRules::of).toList();
    model.vendorExtensions.put("x-has-secrets", all.stream().anyMatch(ValueRules::isSecret));
    model.vendorExtensions.put("x-has-clearable", all.stream().anyMatch(ValueRules::isClearable));
    model.vendorExtensions.put(
        "x-has-own-builder", all.stream().anyMatch(each -> each.isSecret() || each.isClearable()));
    model.vendorExtensions.put("x-closed", Boolean.FALSE.equals(schema.getAdditionalProperties()));
    model.vendorExtensions.put("x-variants", Variant.allOf(schema, model.classname, this));
    model.vendorExtensions.put("x-exclusive", schema.getOneOf() != null);
    model.vendorExtensions.put("x-secret", rulesOf(schema, true, false).isSecret());
    return model;
  }

  @Override
  public ModelsMap postProcessModels(ModelsMap models) {
    CodegenModel model = postProcessModelsEnum(models).getModels().get(0).getModel();
    Object constants = Schemas.orEmpty(model.allowableValues).getOrDefault("enumVars", List.of());
    for (Map<String, Object> constant : (List<Map<String, Object>>) constants) {
      if (model.vendorExtensions.containsKey("x-enum-varnames")) {
        constant.compute("name", (key, name) -> JavaNames.constant(String.valueOf(name)));
      }
      String place = Schemas.placeOf(model.vendorExtensions) + ", value " + constant.get("value");
      faults.claim(
          model.name,
          String.valueOf(constant.get("name")),
          place,
          "name the constants in x-enum-varnames");
    }
    return models;
  }

  @Override
  public CodegenOperation fromOperation(
      String path, String method, Operation operation, List<Server> servers) {
    // OpenAPI says that these three are ignored as parameters.
    if (operation.getParameters() != null) {
      operation
          .getParameters()
          .replaceAll(each -> ModelUtils.getReferencedParameter(openAPI, each));
      operation
          .getParameters()
          .removeIf(
              each ->
                  (each.getIn() + " " + each.getName())
                      .matches("(?i)header (accept|content-type|authorization)"));
    }
    CodegenOperation result = super.fromOperation(path, method, operation, servers);
    result.operationId = javaName(operation.getExtensions(), result.operationId);
    OperationContract contract = new OperationContract(openAPI, path, result, operation, this);
    result.vendorExtensions.put("x-method", new JavaMethod(result, contract, this));
    return result;
  }

  @Override
  public OperationsMap postProcessOperationsWithModels(OperationsMap api, List<ModelMap> models) {
    List<CodegenOperation> operations = api.getOperations().getOperation();
    operations.sort(Comparator.comparing(each -> position(each.vendorExtensions)));
    api.put("tag", operations.get(0).tags.get(0));
    return api;
  }

  /** Puts the reference in the spec's order, where the generator sorts by name. */
  @Override
  public Map<String, Object> postProcessSupportingFileData(Map<String, Object> data) {
    ((ApiInfoMap) requireNonNull(data.get("apiInfo")))
        .getApis()
        .sort(
            Comparator.comparing(
                api -> position(api.getOperations().getOperation().get(0).vendorExtensions)));
    ((List<ModelMap>) requireNonNull(data.get("models")))
        .sort(Comparator.comparing(model -> position(model.getModel().vendorExtensions)));
    data.put("document", new Document(openAPI, this));
    if (use.classes().stream()
        .map(schemas.named()::get)
        .allMatch(each -> Schemas.variantsOf(each).isEmpty())) {
      supportingFiles.removeIf(file -> file.getTemplateFile().contains("OneOfVariants"));
    }
    return data;
  }

  /** The generator would print an appeal for donations. */
  @Override
  public void postProcess() {}

  Faults faults() {
    return faults;
  }

  Schemas schemas() {
    return schemas;
  }

  ValueRules rulesOf(Schema<?> schema, boolean required, boolean sent) {
    return new ValueRules(schema, getTypeDeclaration(schema), required, sent, schemas, faults);
  }

  String propertyName(String wireName, Schema<?> schema) {
    boolean flag =
        getTypeDeclaration(schema).equals("Boolean") && !nameMapping.containsKey(wireName);
    return javaName(
        schema.getExtensions(),
        toVarName(flag ? wireName.replaceFirst("^is_(?=.)", "") : wireName));
  }

  static String javaName(@Nullable Map<String, Object> extensions, String otherwise) {
    Object given = Schemas.extension(extensions, "x-java-name");
    return given == null ? otherwise : JavaNames.escaped(given.toString());
  }

  String urlOf(Server server) {
    String url = server.getUrl();
    for (var variable : Schemas.orEmpty(server.getVariables()).entrySet()) {
      String value =
          serverVariableOverrides()
              .getOrDefault(variable.getKey(), variable.getValue().getDefault());
      url = url.replace("{" + variable.getKey() + "}", String.valueOf(value));
    }
    return url.replaceFirst("/+$", "");
  }

  private @Nullable String importOf(String simpleName, Set<String> classNames) {
    if (classNames.contains(simpleName)) {
      return modelPackage + "." + simpleName;
    }
    return typeMapping.containsValue(simpleName) ? importMapping.get(simpleName) : null;
  }

  private static int position(Map<String, Object> extensions) {
    return ((Number) extensions.getOrDefault("x-position", 0)).intValue();
  }
}
