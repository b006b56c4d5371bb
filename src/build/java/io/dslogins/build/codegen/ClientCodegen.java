package io.dslogins.build.codegen;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toCollection;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import io.dslogins.build.spec.Bundle;
import io.dslogins.build.spec.Dialect;
import io.dslogins.build.spec.Faults;
import io.dslogins.build.spec.Keys;
import io.dslogins.build.spec.OperationContract;
import io.dslogins.build.spec.WholeApi;
import io.dslogins.build.text.JavaNames;
import io.dslogins.build.text.TemplateText;
import io.dslogins.build.text.Text;
import io.swagger.v3.core.util.Json;
import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.Operation;
import io.swagger.v3.oas.models.media.Schema;
import io.swagger.v3.oas.models.parameters.Parameter;
import io.swagger.v3.oas.models.servers.Server;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import org.openapitools.codegen.CodegenModel;
import org.openapitools.codegen.CodegenOperation;
import org.openapitools.codegen.CodegenParameter;
import org.openapitools.codegen.CodegenProperty;
import org.openapitools.codegen.api.TemplatingEngineAdapter;
import org.openapitools.codegen.languages.AbstractJavaCodegen;
import org.openapitools.codegen.model.ApiInfoMap;
import org.openapitools.codegen.model.EnumVarMap;
import org.openapitools.codegen.model.ModelMap;
import org.openapitools.codegen.model.ModelsMap;
import org.openapitools.codegen.model.OperationsMap;
import org.openapitools.codegen.utils.ModelUtils;

/**
 * OpenAPI Generator's Java generator, overridden where its choice is wrong for this client. What
 * the templates need beyond its models is under the extensions in {@link Keys}.
 */
@SuppressWarnings({"rawtypes", "unchecked"}) // The generator's model of a spec uses raw types.
public final class ClientCodegen extends AbstractJavaCodegen {
  private final Set<String> builtInTypes = Set.copyOf(typeMapping.keySet());
  private final Map<String, JavaMethod> methods = new HashMap<>();

  /** The classes of the spec's single values, such as UUID. It fills as types are worked out. */
  private final Set<String> typeImports = new TreeSet<>();

  private Faults faults = new Faults();
  private WholeApi wholeApi = new WholeApi(MissingNode.getInstance(), Map.of());
  private Map<String, String> interfaceNames = Map.of();
  private Map<String, String> classNames = Map.of();

  /** The place of each operation, in the order of the spec. */
  private List<String> writtenOrder = List.of();

  private SchemaUse use = new SchemaUse(Set.of(), Set.of(), Set.of());

  private Function<JavaMethod, ?> sampleWriter = method -> "";

  /** Takes, with the spec, what makes an operation's samples for the templates. */
  public void prepare(
      OpenAPI spec, JsonNode written, Faults faults, Function<JavaMethod, ?> sampleWriter) {
    this.sampleWriter = sampleWriter;
    writtenOrder =
        new WholeApi(written, Map.of())
            .keptOperations().stream().map(each -> each.get(Keys.PLACE).asText()).toList();
    this.faults = faults;
    new OperationFilter(spec, openapiNormalizer).apply(faults);
  }

  /** Returns the methods for an operation, or null if it got no code. */
  public @Nullable JavaMethod methodOf(OperationContract operation) {
    return methods.get(operation.verb() + " " + operation.route());
  }

  @Override
  public boolean getUseOpenapiNormalizer() {
    return false;
  }

  @Override
  public void processOpenAPI(OpenAPI spec) {
    wholeApi = new WholeApi(Json.mapper().valueToTree(spec), serverVariableOverrides());
    use = SchemaUse.of(wholeApi.spec(), faults);
    for (var named : ModelUtils.getSchemas(spec).entrySet()) {
      // This is the generator's own mark for a schema that gets no file.
      named.getValue().addExtension(Keys.INTERNAL, !use.classes().contains(named.getKey()));
    }
    interfaceNames = DistinctNames.ofTags(wholeApi, this::plainTagName, faults);
    classNames = DistinctNames.ofSchemas(wholeApi, use.classes(), this::plainModelName, faults);
    Set<String> models =
        use.classes().stream().map(this::toModelName).collect(toCollection(TreeSet::new));
    additionalProperties.put("text", TemplateText.lambdas(models));
    additionalProperties.put("modelNames", models);
    additionalProperties.put("typeImports", typeImports);
    additionalProperties.put("wholeApi", wholeApi);
  }

  @Override
  public TemplatingEngineAdapter getTemplatingEngine() {
    return new Templates(faults);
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
  public String toOperationId(String operationId) {
    return JavaNames.member(operationId);
  }

  @Override
  public String sanitizeTag(String tag) {
    return interfaceNames.getOrDefault(plainTagName(tag), plainTagName(tag));
  }

  private String plainTagName(String tag) {
    String name = JavaNames.upperCamel(tag).replaceFirst("^\\d", "Class$0");
    return super.sanitizeTag(tag).isEmpty() ? "Default" : name;
  }

  @Override
  public String toModelName(String name) {
    return classNames.getOrDefault(name, plainModelName(name));
  }

  private String plainModelName(String name) {
    String plain = JavaNames.upperCamel(name);
    boolean isTaken = JavaNames.TAKEN_CLASSES.contains(plain) || isReservedWord(plain);
    boolean isMapped = modelNameMapping.containsKey(name) || schemaMapping.containsKey(name);
    return super.toModelName(isMapped ? name : isTaken ? plain + "Model" : plain);
  }

  @Override
  public String toEnumVarName(String value, String type) {
    return enumNameMapping.getOrDefault(value, JavaNames.constant(value));
  }

  @Override
  public String toEnumValue(String value, String type) {
    return Text.scalar(type, value);
  }

  /**
   * A schema that is named like one of the generator's types, such as DateTime, is still a class.
   */
  @Override
  public Map<String, String> typeMapping() {
    return Maps.filterKeys(
        typeMapping, name -> !builtInTypes.contains(name) || !use.classes().contains(name));
  }

  /** Marks nullable items. */
  @Override
  public String getTypeDeclaration(Schema schema) {
    Schema<?> inner = schema.getAllOf() == null ? schema : (Schema) schema.getAllOf().get(0);
    if (inner.get$ref() != null) {
      String name = ModelUtils.getSimpleRef(inner.get$ref());
      String mapped = typeMapping().get(name);
      return mapped == null ? toModelName(name) : imported(mapped);
    }
    ValueRules items = rulesOf(schema, true).items;
    if (items == null) {
      return imported(getSchemaType(schema));
    }
    boolean mayBeNull = items.isNullable() || items.type().equals("Object");
    String held = (mayBeNull ? "@Nullable " : "") + items.type();
    return (schema.getItems() == null ? "Map<String, " : "List<") + held + ">";
  }

  private String imported(String type) {
    // The Java templates import the collections themselves, and Kotlin has its own.
    if (importMapping.containsKey(type) && !type.matches("List|Map|Set")) {
      typeImports.add(importMapping.get(type));
    }
    return type;
  }

  /** The generator goes by the format alone, and would send "type: string" as a number. */
  @Override
  public String getSchemaType(Schema schema) {
    String format = String.valueOf(schema.getFormat());
    boolean isOtherType = builtInTypes.contains(format) && !format.matches("date|decimal|number");
    boolean isText = ModelUtils.isEnumSchema(schema) || isOtherType || format.endsWith("-local");
    String type =
        isText && "string".equals(schema.getType()) ? "String" : super.getSchemaType(schema);
    return typeMapping.getOrDefault(schema.getType() + "+" + format, type);
  }

  @Override
  public CodegenProperty fromProperty(
      String name, Schema schema, boolean required, boolean isAdditional) {
    CodegenProperty property = super.fromProperty(name, schema, required, isAdditional);
    ValueRules rules = new ValueRules(name, schema, required, openAPI, this);
    property.dataType = rules.type();
    boolean isFlag = property.dataType.equals("Boolean") && !nameMapping.containsKey(name);
    String plain = toVarName(isFlag ? name.replaceFirst("^is_(?=.)", "") : name);
    property.name = JavaNames.given(rules.extensions, plain);
    property.vendorExtensions.put(Keys.RULES, rules);
    return property;
  }

  @Override
  public CodegenParameter fromParameter(Parameter written, Set<String> imports) {
    CodegenParameter parameter = super.fromParameter(written, imports);
    String wireName = written.getName();
    String name = parameterNameMapping.getOrDefault(wireName, toVarName(wireName));
    parameter.paramName = JavaNames.given(written.getExtensions(), name);
    parameter.vendorExtensions.putAll(written.getExtensions());
    parameter.vendorExtensions.put(Keys.IN, written.getIn());
    Schema<?> schema = requireNonNullElse(written.getSchema(), new Schema<>());
    new ValueRules(wireName, schema, parameter.required, openAPI, this)
        .describe(parameter, written.getExample());
    return parameter;
  }

  @Override
  public CodegenOperation fromOperation(
      String path, String method, Operation written, List<Server> servers) {
    JsonNode json = wholeApi.spec().path("paths").path(path).path(method);
    if (!json.at("/requestBody/content").has(Dialect.JSON)) {
      written.setRequestBody(null);
    }
    CodegenOperation operation = super.fromOperation(path, method, written, servers);
    if (Objects.equals(StringUtils.strip(operation.notes), StringUtils.strip(operation.summary))
        && operation.notes != null) {
      operation.notes = "";
    }
    operation.operationId = JavaNames.given(written.getExtensions(), operation.operationId);
    JavaMethod java =
        new JavaMethod(operation, new OperationContract(wholeApi, path, method), this);
    new OperationLint(java, faults).check();
    operation.vendorExtensions.put(Keys.METHOD, java);
    operation.vendorExtensions.put(Keys.SAMPLES, sampleWriter.apply(java));
    methods.put(method + " " + path, java);
    return operation;
  }

  @Override
  public ModelsMap postProcessModels(ModelsMap models) {
    CodegenModel model = postProcessModelsEnum(models).getModels().get(0).getModel();
    ValueRules rules = rulesOf(new Schema<>().$ref(Bundle.SCHEMAS + model.schemaName), true);
    String name = model.schemaName;
    ModelClass java =
        new ModelClass(
            rules, use.sent().contains(name), use.read().contains(name), discriminatorsOf(name));
    java.check(model, faults);
    model.isAlias = false;
    model.vendorExtensions.put(Keys.CLASS, java);
    return models;
  }

  /** The generator leaves out a description that the spec lacks, and a template may ask for it. */
  @Override
  protected List<EnumVarMap> buildEnumVars(List<Object> values, String type) {
    List<EnumVarMap> constants = super.buildEnumVars(values, type);
    constants.forEach(each -> each.put("enumDescription", ""));
    return constants;
  }

  /** Returns the properties by which unions tell this schema from their other variants. */
  private List<String> discriminatorsOf(String schema) {
    return wholeApi.spec().at("/components/schemas").findParents(Keys.DISCRIMINATOR).stream()
        .filter(variant -> variant.findValuesAsText("$ref").contains(Bundle.SCHEMAS + schema))
        .map(variant -> variant.get(Keys.DISCRIMINATOR).asText())
        .toList();
  }

  /** The generator has an order of its own for the methods of one path. */
  @Override
  public OperationsMap postProcessOperationsWithModels(OperationsMap api, List<ModelMap> models) {
    api.getOperations().getOperation().sort(comparing(this::positionOf));
    return api;
  }

  /** The generator would list the interfaces and the models by name. */
  @Override
  public Map<String, Object> postProcessSupportingFileData(Map<String, Object> data) {
    List<OperationsMap> apis = ((ApiInfoMap) requireNonNull(data.get("apiInfo"))).getApis();
    apis.sort(comparing(api -> positionOf(api.getOperations().getOperation().get(0))));
    List<String> schemas =
        Lists.newArrayList(wholeApi.spec().at("/components/schemas").fieldNames());
    List<ModelMap> models = (List<ModelMap>) requireNonNull(data.get("models"));
    models.sort(comparing(each -> schemas.indexOf(each.getModel().schemaName)));
    return data;
  }

  private int positionOf(CodegenOperation operation) {
    return writtenOrder.indexOf(Faults.placeOf(operation.vendorExtensions));
  }

  /** The generator would print an appeal for donations. */
  @Override
  public void postProcess() {}

  ValueRules rulesOf(Schema<?> schema, boolean required) {
    return new ValueRules("", schema, required, openAPI, this);
  }
}
