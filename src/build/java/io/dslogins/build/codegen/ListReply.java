package io.dslogins.build.codegen;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import io.dslogins.build.spec.PagingRole;
import io.dslogins.build.text.Text;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** Where a reply has its list, and what it states of the list. The templates call these methods. */
record ListReply(JavaMethod method, ReplyPath items) {
  static final String LIST = "List<[^@].*>";
  static final String WHOLE_NUMBER = "Integer|Long";

  /** Returns null unless the operation answers with a list, under data or where x-pager says. */
  static @Nullable ListReply of(JavaMethod method) {
    JsonNode setting = method.contract.json().path("x-pager");
    boolean isBareList = setting.isObject() && method.result().matches(LIST);
    ReplyPath items =
        ReplyPath.find(method, setting.path("items").asText(isBareList ? "" : "data"), LIST);
    return items == null ? null : new ListReply(method, items);
  }

  @Nullable ReplyPath next() {
    return setting().has("next")
        ? ReplyPath.find(method, setting().get("next").asText(), "String")
        : null;
  }

  @Nullable ReplyPath total() {
    return ReplyPath.find(
        method, setting().path("total").asText("meta.paginate.total"), WHOLE_NUMBER);
  }

  /**
   * Returns the most items that a call with no argument gets, or "null" if the spec does not say.
   */
  String cap() {
    return method.parameters.stream()
        .filter(each -> each.isQueryParam && PagingRole.LIMIT.fits(each.baseName))
        .map(each -> ValueRules.of(each).byDefault())
        .filter(limit -> limit.matches("[1-9]\\d{0,8}"))
        .findFirst()
        .orElse(String.valueOf(items.value().schema.getMaxItems()));
  }

  String itemsValue() {
    return read(items);
  }

  String offsetValue() {
    return read(ReplyPath.find(method, "meta.paginate.offset", WHOLE_NUMBER));
  }

  String totalValue() {
    return read(total());
  }

  String metaValue() {
    return read(ReplyPath.find(method, "meta", ".+"));
  }

  String nextValue() {
    return read(next());
  }

  /** Returns the path as an annotation's array, or "" if it is the usual one. */
  String dataPath() {
    var names = items.steps().stream().map(each -> Text.literal(each.baseName));
    return items.dotted().matches("(data)?") ? "" : names.collect(joining(", ", "{", "}"));
  }

  String itemType() {
    return item().type();
  }

  /** Returns the getter of the ID that x-pager names, or "" if an item has no such value. */
  String idGetter() {
    return item().properties().stream()
        .filter(each -> each.baseName.equals(setting().path("id").asText(null)))
        .filter(each -> ValueRules.of(each).isSingle())
        .map(each -> "get" + StringUtils.capitalize(each.name))
        .findFirst()
        .orElse("");
  }

  private ValueRules item() {
    return requireNonNull(items.value().items);
  }

  private JsonNode setting() {
    return method.contract.json().path("x-pager");
  }

  private String read(@Nullable ReplyPath path) {
    return path == null ? "null" : path.readFrom(requireNonNull(method.names.get("reply")));
  }
}
