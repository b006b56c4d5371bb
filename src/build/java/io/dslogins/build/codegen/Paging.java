package io.dslogins.build.codegen;

import static java.lang.Boolean.TRUE;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import io.dslogins.build.spec.Keys;
import io.dslogins.build.spec.PagingRole;
import io.dslogins.build.text.Text;
import io.swagger.v3.oas.models.media.Schema;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import org.openapitools.codegen.CodegenParameter;

/**
 * How an operation is paged. The templates call these methods.
 *
 * @param position the parameter that says which page: the offset, the cursor or the page number
 */
record Paging(
    JavaMethod method,
    PagingRole style,
    CodegenParameter position,
    @Nullable CodegenParameter limit,
    ListReply listReply) {
  /** Returns null unless the operation has a pager. */
  static @Nullable Paging of(JavaMethod method) {
    var setting = new PagerSetting(method);
    if (!setting.json().asBoolean(true) || !setting.misfit().isEmpty()) {
      return null;
    }
    CodegenParameter position = requireNonNull(setting.parameter(setting.style()));
    return new Paging(
        method,
        setting.style(),
        position,
        setting.parameter(PagingRole.LIMIT),
        requireNonNull(method.listReply));
  }

  boolean isByOffset() {
    return style == PagingRole.OFFSET;
  }

  boolean isByCursor() {
    return style == PagingRole.CURSOR;
  }

  boolean isByPage() {
    return style == PagingRole.PAGE;
  }

  /** Returns the name of the lambda's variable that says which page. */
  String variable() {
    return requireNonNull(method.names.get(style.key()));
  }

  /** Returns the value of that variable for the first page. */
  String first() {
    return isByCursor() ? "null" : "" + (isByPage() ? firstPage(position) : 0);
  }

  /** Returns whether a call with no argument at all gives the first page. */
  boolean isOptional() {
    Object byDefault = ValueRules.of(position).extensions.getOrDefault(Keys.DEFAULT, first());
    return !position.required
        && (limit == null || !limit.required)
        && (!isByPage() || byDefault.equals(first()));
  }

  /**
   * Returns the parameters for a page that follows a call with no argument. That call had the
   * server's own page size, which page numbers have to keep.
   */
  String pageParams() {
    String builder = method.interfaceName() + "." + method.paramsClass() + ".builder()";
    String which =
        "." + position.paramName + "(" + (position.isLong ? "(long) " : "") + variable() + ")";
    return builder + which + (limit == null || isByPage() ? "" : setterOf(limit)) + ".build()";
  }

  private String pageSetters() {
    return method.optional.stream().filter(this::isPaging).map(this::setterOf).collect(joining());
  }

  private String setterOf(CodegenParameter parameter) {
    return "." + parameter.paramName + "(" + pageValueOf(parameter) + ")";
  }

  /** Returns the pager's parameters: those of the operation, without the paging ones. */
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

  /**
   * Returns the expression for the position that the caller's parameters set, or "" if they cannot.
   */
  String givenPosition() {
    return hasOtherOptional() && !position.required ? method.valueOf(position) : "";
  }

  /** A total says nothing of a list that starts at the caller's own cursor or page. */
  boolean mayStartLate() {
    return !isByOffset() && !givenPosition().isEmpty() && listReply.total() != null;
  }

  /** Returns the same for the limit. */
  String givenLimit() {
    return hasOtherOptional() && limit != null && !limit.required ? method.valueOf(limit) : "";
  }

  /** Returns the method of ApiPager that makes a pager in this style. */
  String factory() {
    return "by" + StringUtils.capitalize(style.key());
  }

  /** Returns the expression that names the list in a message, with the IDs in its route. */
  String shownName() {
    return method.parameters.stream()
        .filter(each -> each.isPathParam)
        .map(each -> each.paramName)
        .reduce((ids, id) -> ids + " + \", \" + " + id)
        .map(ids -> "\"" + method.operation.operationId + "(\" + " + ids + " + \")\"")
        .orElse(Text.literal(method.operation.operationId));
  }

  boolean hasOtherOptional() {
    return !method.optional.stream().allMatch(this::isPaging);
  }

  /** With no limit to set, any page may be a full one. */
  int pageSize() {
    return limit == null ? 1 : Math.min(1000, highest(limit));
  }

  int highestPosition() {
    return highest(position);
  }

  private boolean isPaging(CodegenParameter parameter) {
    return parameter.equals(position) || parameter.equals(limit);
  }

  private String pageValueOf(CodegenParameter parameter) {
    String variable = parameter.equals(position) ? variable() : method.names.get("limit");
    if (parameter.equals(position) && isByCursor() && !givenPosition().isEmpty()) {
      return "%1$s == null ? %2$s : %1$s".formatted(variable, givenPosition());
    }
    return isPaging(parameter)
        ? (parameter.isLong ? "(long) " : "") + variable
        : parameter.paramName;
  }

  /** Returns -1 if the spec does not say. */
  static int firstPage(CodegenParameter page) {
    return lowest(page, List.of("0", "1").indexOf(ValueRules.of(page).byDefault()));
  }

  static int lowest(CodegenParameter parameter, int otherwise) {
    Schema<?> schema = ValueRules.of(parameter).schema;
    int step = TRUE.equals(schema.getExclusiveMinimum()) ? 1 : 0;
    return schema.getMinimum() == null ? otherwise : schema.getMinimum().intValue() + step;
  }

  private static int highest(CodegenParameter parameter) {
    Schema<?> schema = ValueRules.of(parameter).schema;
    BigDecimal most = BigDecimal.valueOf(Integer.MAX_VALUE);
    int bound = requireNonNullElse(schema.getMaximum(), most).min(most).intValue();
    return TRUE.equals(schema.getExclusiveMaximum()) ? bound - 1 : bound;
  }
}
