package io.dslogins.build.codegen;

import static java.lang.Boolean.TRUE;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.collect.Iterables;
import io.swagger.v3.oas.models.media.Schema;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.openapitools.codegen.CodegenParameter;

/** How an operation is paged. The templates call these methods. */
record Paging(
    JavaMethod method, CodegenParameter offset, CodegenParameter limit, ListReply listReply) {
  /** Returns null unless the operation takes an offset and a limit, and answers with a list. */
  static @Nullable Paging of(JavaMethod method) {
    JsonNode setting = method.contract.json().path("x-pager");
    CodegenParameter offset = wholeNumber(method, setting.path("offset").asText("offset"));
    CodegenParameter limit = wholeNumber(method, setting.path("limit").asText("limit"));
    ListReply reply = method.listReply;
    if (!setting.asBoolean(true) || offset == null || limit == null || reply == null) {
      return null;
    }
    BigDecimal first = ValueRules.of(offset).schema.getMinimum();
    return first != null && first.signum() > 0 ? null : new Paging(method, offset, limit, reply);
  }

  /** Returns whether the first page can be asked for with no argument at all. */
  boolean isOptional() {
    return !offset.required && !limit.required;
  }

  /** Returns the parameters of the request for one page, for code outside the interface. */
  String pageParams() {
    String builder = method.interfaceName() + "." + method.paramsClass() + ".builder()";
    return builder + pageSetters() + ".build()";
  }

  private String pageSetters() {
    return method.optional.stream()
        .filter(this::isPaging)
        .map(each -> "." + each.paramName + "(" + pageValueOf(each) + ")")
        .collect(joining());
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
      all.add(start + pageSetters() + ".build()");
    }
    return String.join(", ", all);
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
