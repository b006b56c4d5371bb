package io.dslogins.build.codegen;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.collect.Iterables;
import io.dslogins.build.spec.PagingRole;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.openapitools.codegen.CodegenParameter;

/**
 * Reads an operation's x-pager. With none, a list is paged by "offset" and "limit" if it has both.
 */
record PagerSetting(JavaMethod method) {
  private static final List<PagingRole> STYLES =
      List.of(PagingRole.OFFSET, PagingRole.CURSOR, PagingRole.PAGE);

  JsonNode json() {
    return method.contract.json().path("x-pager");
  }

  PagingRole style() {
    return Iterables.find(STYLES, each -> json().has(each.key()), PagingRole.OFFSET);
  }

  /** Returns the query parameter that has this role and the type for it, or null. */
  @Nullable CodegenParameter parameter(PagingRole role) {
    return parameter(role, nameOf(role));
  }

  @Nullable CodegenParameter parameter(PagingRole role, String name) {
    String type = role == PagingRole.CURSOR ? "String" : ListReply.WHOLE_NUMBER;
    return Iterables.find(
        method.parameters,
        p -> p.isQueryParam && p.baseName.equals(name) && p.dataType.matches(type),
        null);
  }

  /** Returns why the operation cannot be paged in this way, with a remedy, or "" if it can. */
  String misfit() {
    CodegenParameter position = parameter(style());
    ListReply reply = method.listReply;
    boolean isCursor = style() == PagingRole.CURSOR;
    if (STYLES.stream().filter(each -> json().has(each.key())).count() > 1) {
      return "it names more than one of offset, cursor and page; keep one";
    } else if (position == null) {
      return "there is no %s query parameter %s; name one"
          .formatted(isCursor ? "string" : "integer", nameOf(style()));
    } else if (parameter(PagingRole.LIMIT) == null && !nameOf(PagingRole.LIMIT).isEmpty()) {
      return "there is no integer query parameter " + nameOf(PagingRole.LIMIT) + "; correct limit";
    } else if (isCursor && position.required) {
      return "the first page has no cursor to send; make " + position.baseName + " optional";
    } else if (style() == PagingRole.OFFSET && Paging.lowest(position, 0) > 0) {
      return "an offset starts at 0, and " + position.baseName + " does not; name it as page";
    } else if (reply == null) {
      return "the reply has no list at "
          + json().path("items").asText("data")
          + "; give its path as items";
    } else if (isCursor ? reply.next() == null : json().has("next")) {
      return "a cursor, and only a cursor, needs next; give the path of a string in the reply";
    } else if (style() == PagingRole.PAGE && Paging.firstPage(position) < 0) {
      return "nothing says whether the first page is 0 or 1; give %s a minimum"
          .formatted(position.baseName);
    } else if (json().has("total") && reply.total() == null) {
      return "the reply has no integer at " + json().get("total").asText() + "; correct total";
    } else if (json().has("id") && reply.idGetter().isEmpty()) {
      return "an item has no single value " + json().get("id").asText() + "; correct id";
    }
    return "";
  }

  private String nameOf(PagingRole role) {
    return json().path(role.key()).asText(style() == PagingRole.OFFSET ? role.key() : "");
  }
}
