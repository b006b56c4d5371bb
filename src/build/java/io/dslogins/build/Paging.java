package io.dslogins.build;

import static java.lang.Boolean.TRUE;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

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
    offset.vendorExtensions.put("x-page-value", method.names.get("offset"));
    limit.vendorExtensions.put("x-page-value", method.names.get("limit"));
    return paging;
  }

  /** Returns the pager's arguments: those of the operation, without the offset and the limit. */
  List<CodegenParameter> arguments() {
    return method.allArguments().stream()
        .filter(each -> !each.equals(offset) && !each.equals(limit))
        .toList();
  }

  boolean hasOtherOptional() {
    return !List.of(offset, limit).containsAll(method.optional);
  }

  List<CodegenProperty> items() {
    return pathTo("List<[^@].*>", list);
  }

  List<CodegenProperty> statedOffset() {
    return pathTo("Integer|Long", "meta", "paginate", "offset");
  }

  List<CodegenProperty> statedTotal() {
    return pathTo("Integer|Long", "meta", "paginate", "total");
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
