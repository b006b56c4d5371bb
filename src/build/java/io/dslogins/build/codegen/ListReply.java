package io.dslogins.build.codegen;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import org.openapitools.codegen.CodegenProperty;

/**
 * Where a reply has its list, and what it states of the list. The templates call these methods.
 *
 * @param list the name of the property that holds the items
 */
record ListReply(JavaMethod method, String list) {
  /** Returns null unless the operation answers with a list, under data or where x-pager says. */
  static @Nullable ListReply of(JavaMethod method) {
    var reply = new ListReply(method, method.contract.json().at("/x-pager/items").asText("data"));
    return method.results.isEmpty() || reply.items().isEmpty() ? null : reply;
  }

  /** Returns the most items that the spec allows in one reply, or "null" if it sets no cap. */
  String cap() {
    return String.valueOf(ValueRules.of(items().get(0)).schema.getMaxItems());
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
}
