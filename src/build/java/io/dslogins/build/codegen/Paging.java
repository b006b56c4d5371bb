package io.dslogins.build.codegen;

import static java.lang.Boolean.TRUE;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.collect.Iterables;
import io.swagger.v3.oas.models.media.Schema;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import org.openapitools.codegen.CodegenParameter;
import org.openapitools.codegen.CodegenProperty;

/** How an operation is paged. The templates call these methods. */
record Paging(JavaMethod method, CodegenParameter offset, CodegenParameter limit, String list) {
  /** Returns null unless the operation takes an offset and a limit, and answers with a list. */
  static @Nullable Paging of(JavaMethod method) {
    JsonNode setting = method.contract.json().path("x-pager");
    CodegenParameter offset = wholeNumber(method, setting.path("offset").asText("offset"));
    CodegenParameter limit = wholeNumber(method, setting.path("limit").asText("limit"));
    if (!setting.asBoolean(true) || offset == null || limit == null || method.results.isEmpty()) {
      return null;
    }
    Paging paging = new Paging(method, offset, limit, setting.path("items").asText("data"));
    BigDecimal first = ValueRules.of(offset).schema.getMinimum();
    if (paging.items().isEmpty() || (first != null && first.signum() > 0)) {
      return null;
    }
    return paging;
  }

  /** Returns the pager's parameters: those of the operation, without the offset and the limit. */
  Signature signature() {
    var arguments = method.allArguments().stream().filter(each -> !isPaging(each)).toList();
    return new Signature(method, arguments, hasOtherOptional());
  }

  /** Returns the arguments of the request for one page. */
  String pageArguments() {
    List<String> all =
        new ArrayList<>(method.allArguments().stream().map(this::pageValueOf).toList());
    if (method.hasOptional()) {
      String start =
          hasOtherOptional()
              ? method.paramsName() + ".toBuilder()"
              : method.paramsClass() + ".builder()";
      all.add(
          method.optional.stream()
              .filter(this::isPaging)
              .map(each -> "." + each.paramName + "(" + pageValueOf(each) + ")")
              .collect(joining("", start, ".build()")));
    }
    return String.join(", ", all);
  }

  String itemsValue() {
    return valueAt(items(), "reply");
  }

  /** Returns whether the reply states the offset or the total, under meta.paginate. */
  boolean hasPaginate() {
    return !stated("offset").isEmpty() || !stated("total").isEmpty();
  }

  String metaValue() {
    return valueAt(pathTo(".*", "meta"), "reply");
  }

  String paginateValue() {
    return valueAt(pathTo(".*", "meta", "paginate"), "meta");
  }

  String offsetValue() {
    return valueAt(stated("offset"), "paginate");
  }

  String totalValue() {
    return valueAt(stated("total"), "paginate");
  }

  /** Returns the offset that the caller's parameters may set, or "" if they cannot. */
  String firstOffset() {
    return hasOtherOptional() && !offset.required ? givenOr(offset, 0) : "";
  }

  String chosenPageSize() {
    return hasOtherOptional() && !limit.required ? givenOr(limit, pageSize()) : "" + pageSize();
  }

  boolean hasOtherOptional() {
    return !List.of(offset, limit).containsAll(method.optional);
  }

  List<CodegenProperty> items() {
    return pathTo("List<[^@].*>", list);
  }

  String itemType() {
    return items().get(0).dataType.replaceAll("^List<|>$", "");
  }

  /**
   * Returns the getter of an item's own ID, or "" if it has none. An ID that is not named after the
   * item or the operation, such as an event's user_id, may rightly repeat.
   */
  String idGetter() {
    ValueRules item = requireNonNull(ValueRules.of(items().get(0)).items);
    String singular = method.operation.operationId.replaceFirst("s$", "");
    for (CodegenProperty property : item.properties()) {
      String name = StringUtils.capitalize(property.name);
      String owner = name.replaceFirst("Id$", "");
      boolean isOwn = item.type().endsWith(owner) || singular.endsWith(owner);
      if (name.endsWith("Id") && isOwn && ValueRules.of(property).isSingle()) {
        return "get" + name;
      }
    }
    return "";
  }

  int pageSize() {
    return Math.min(1000, highest(limit));
  }

  int maxOffset() {
    return highest(offset);
  }

  private boolean isPaging(CodegenParameter parameter) {
    return parameter.equals(offset) || parameter.equals(limit);
  }

  private String pageValueOf(CodegenParameter parameter) {
    String variable = method.names.get(parameter.equals(offset) ? "offset" : "limit");
    return isPaging(parameter)
        ? (parameter.isLong ? "(long) " : "") + variable
        : parameter.paramName;
  }

  private String givenOr(CodegenParameter parameter, int otherwise) {
    return "WireFormat.intOr(" + method.valueOf(parameter) + ", " + otherwise + ")";
  }

  /** Returns the expression that reads a path's last property from the variable that holds it. */
  private String valueAt(List<CodegenProperty> path, String owner) {
    if (path.isEmpty()) {
      return "null";
    }
    String variable = method.names.get(owner);
    String read = variable + ".get" + StringUtils.capitalize(Iterables.getLast(path).name) + "()";
    return path.size() == 1 ? read : variable + " == null ? null : " + read;
  }

  private List<CodegenProperty> stated(String name) {
    return pathTo("Integer|Long", "meta", "paginate", name);
  }

  /** Returns the properties that lead from the reply to a value of this type, or none. */
  private List<CodegenProperty> pathTo(String type, String... names) {
    List<CodegenProperty> path = new ArrayList<>();
    ValueRules owner = method.results.get(0);
    for (String name : names) {
      CodegenProperty next =
          Iterables.find(owner.properties(), each -> each.baseName.equals(name), null);
      if (next == null) {
        return List.of();
      }
      path.add(next);
      owner = ValueRules.of(next);
    }
    return owner.type().matches(type) ? path : List.of();
  }

  private static @Nullable CodegenParameter wholeNumber(JavaMethod method, String name) {
    var named = Iterables.filter(method.parameters, p -> p.isQueryParam && p.baseName.equals(name));
    return Iterables.find(named, each -> each.dataType.matches("Integer|Long"), null);
  }

  private static int highest(CodegenParameter parameter) {
    Schema<?> schema = ValueRules.of(parameter).schema;
    BigDecimal most = BigDecimal.valueOf(Integer.MAX_VALUE);
    int bound = requireNonNullElse(schema.getMaximum(), most).min(most).intValue();
    return TRUE.equals(schema.getExclusiveMaximum()) ? bound - 1 : bound;
  }
}
