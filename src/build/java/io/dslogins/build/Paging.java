package io.dslogins.build;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import io.swagger.v3.oas.models.media.Schema;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** How an operation is paged. The templates call these methods. */
record Paging(
    JavaMethod method,
    Argument offset,
    Argument limit,
    String itemsProperty,
    String itemType,
    String items,
    String statedOffset,
    String statedTotal) {
  /** Returns null unless the operation takes an offset and a limit, and answers with a list. */
  static @Nullable Paging of(JavaMethod method, ClientCodegen codegen) {
    Object setting = method.contract.operation.getExtensions().get("x-pager");
    Map<?, ?> names = setting instanceof Map<?, ?> given ? given : Map.of();
    Argument offset = wholeNumber(method, Objects.toString(names.get("offset"), "offset"));
    Argument limit = wholeNumber(method, Objects.toString(names.get("limit"), "limit"));
    String property = Objects.toString(names.get("items"), "data");
    Schema<?> reply = method.contract.result;
    Schema<?> list = reply == null ? null : propertyOf(reply, property, codegen);
    String type = list == null ? "" : codegen.getTypeDeclaration(list);
    if (Boolean.FALSE.equals(setting)) {
      return null;
    }
    if (reply == null
        || offset == null
        || limit == null
        || !type.matches("List<[^@].*>")
        || requireNonNullElse(offset.rules().schema().getMinimum(), BigDecimal.ZERO).signum() > 0
        || !Set.of("offset", "limit", "items").containsAll(names.keySet())) {
      if (setting != null) {
        method.contract.fault(
            "x-pager does not fit; let offset and limit name integer query parameters, the first from 0, and items a list in the reply");
      }
      return null;
    }
    return new Paging(
        method,
        offset,
        limit,
        property,
        type.substring(5, type.length() - 1),
        getters(reply, List.of(property), "List<.*", codegen),
        getters(reply, List.of("meta", "paginate", "offset"), "Integer|Long", codegen),
        getters(reply, List.of("meta", "paginate", "total"), "Integer|Long", codegen));
  }

  private static @Nullable Argument wholeNumber(JavaMethod method, String wireName) {
    return method.parameters.stream()
        .filter(
            each ->
                each.isQuery()
                    && each.wireName().equals(wireName)
                    && each.rules().type().matches("Integer|Long"))
        .findFirst()
        .orElse(null);
  }

  private static @Nullable Schema<?> propertyOf(
      Schema<?> owner, String name, ClientCodegen codegen) {
    return Schemas.orEmpty(codegen.schemas().merged(owner).getProperties()).get(name);
  }

  /** Returns the calls on an Optional of the reply that lead to a value, or "" if it has none. */
  private static String getters(
      Schema<?> reply, List<String> path, String type, ClientCodegen codegen) {
    StringBuilder calls = new StringBuilder();
    Schema<?> owner = reply;
    for (String name : path) {
      Schema<?> property = propertyOf(owner, name, codegen);
      if (property == null) {
        return "";
      }
      calls.append(
          ".map("
              + codegen.getTypeDeclaration(owner)
              + "::get"
              + JavaNames.capitalize(codegen.propertyName(name, property))
              + ")");
      owner = property;
    }
    return codegen.getTypeDeclaration(owner).matches(type) ? calls.toString() : "";
  }

  /** Returns the pager's arguments: those of the operation, without the offset and the limit. */
  List<Argument> arguments() {
    return method.allArguments().stream().filter(each -> !isPagingValue(each)).toList();
  }

  boolean hasOtherOptional() {
    return !method.optional().stream().allMatch(this::isPagingValue);
  }

  String offsetName() {
    return method.freeName("offset");
  }

  String limitName() {
    return method.freeName("limit");
  }

  String replyName() {
    return method.freeName("reply");
  }

  /** Returns the arguments of the call for one page. */
  String call() {
    List<String> values = new ArrayList<>();
    method.allArguments().forEach(each -> values.add(valueOf(each)));
    if (method.hasOptional()) {
      String start =
          hasOtherOptional()
              ? method.paramsName() + ".toBuilder()"
              : method.paramsClass() + ".builder()";
      values.add(
          method.optional().stream()
              .filter(this::isPagingValue)
              .map(each -> "." + each.name() + "(" + valueOf(each) + ")")
              .collect(joining("", start, ".build()")));
    }
    return String.join(", ", values);
  }

  int pageSize() {
    return Math.min(1000, highest(limit));
  }

  int maxOffset() {
    return highest(offset);
  }

  private String valueOf(Argument argument) {
    if (!isPagingValue(argument)) {
      return argument.name();
    }
    return (argument.rules().type().equals("Long") ? "(long) " : "")
        + (argument.equals(offset) ? offsetName() : limitName());
  }

  private boolean isPagingValue(Argument argument) {
    return argument.equals(offset) || argument.equals(limit);
  }

  private static int highest(Argument argument) {
    Schema<?> schema = argument.rules().schema();
    BigDecimal most = BigDecimal.valueOf(Integer.MAX_VALUE);
    return requireNonNullElse(schema.getMaximum(), most).min(most).intValue()
        - (schema.getExclusiveMaximum() ? 1 : 0);
  }
}
