package io.dslogins.build.codegen;

import com.google.common.base.Joiner;
import io.dslogins.build.spec.Faults;
import io.dslogins.build.spec.PagingRole;
import io.dslogins.build.text.JavaNames;
import io.dslogins.build.text.Text;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.openapitools.codegen.CodegenParameter;

/** Refuses an x-pager that does not fit, and points out a list that looks paged and has none. */
record PagingLint(JavaMethod method, Faults faults) {
  /** {@code Logins.list()} and {@code LoginLinks.list()} promise the whole of these. */
  private static final Set<String> READ_WHOLE = Set.of("listLogins", "listLinks");

  private static final Pattern SAYS_PAGE_NUMBER =
      Pattern.compile("(?i)^(the |a )?([\\w-]+-based )?page (number|index)\\b");

  void check() {
    var setting = new PagerSetting(method);
    Paging paging = method.paging;
    if (paging == null && setting.json().isMissingNode()) {
      for (PagingRole role :
          List.of(PagingRole.CURSOR, PagingRole.PAGE, PagingRole.OFFSET, PagingRole.BOUND)) {
        if (!parameterFor(role).isEmpty() && pathLike(".*", ListReply.LIST).isPresent()) {
          reportMissingPager(role);
          return;
        }
      }
    } else if (paging == null && setting.json().asBoolean(true)) {
      faults.add(place(), "x-pager does not fit, as " + setting.misfit());
    } else if (paging != null
        && setting.json().has("offset")
        && looksLike(PagingRole.PAGE, paging.position())) {
      faults.add(
          place(),
          "x-pager takes the page number %s for a count of items; name it as page"
              .formatted(paging.position().baseName));
    }
  }

  private void reportMissingPager(PagingRole style) {
    String fact = "it looks paged by " + parameterFor(style) + ", and gets no pager";
    if (READ_WHOLE.contains(method.operation.operationId)) {
      faults.add(place(), fact + ", so list() would return only the first page; " + remedy(style));
    } else {
      faults.warn(place(), fact + "; " + remedy(style));
    }
  }

  private String remedy(PagingRole style) {
    Map<String, String> line = new LinkedHashMap<>(Map.of(style.key(), parameterFor(style)));
    if (style == PagingRole.CURSOR) {
      line.put(
          "next", pathLike("(?!.*PREV).*(CURSOR|TOKEN|NEXT|AFTER|MARKER)", "String").orElse(""));
    }
    line.put("limit", parameterFor(PagingRole.LIMIT));
    if (style == PagingRole.BOUND
        || "".equals(line.get(style == PagingRole.OFFSET ? "limit" : "next"))) {
      return "x-pager needs an offset and a limit, a page number, or a cursor that the reply gives, so loop over the pages yourself";
    }
    line.put(
        "items",
        pathLike("DATA|.*(ITEMS|RESULTS)", ListReply.LIST)
            .or(() -> pathLike(".*", ListReply.LIST))
            .orElse(""));
    line.put(
        "total", pathLike(".*TOTAL(_(COUNT|ITEMS|RESULTS))?", ListReply.WHOLE_NUMBER).orElse(""));
    line.remove("items", "data");
    line.remove("total", "meta.paginate.total");
    line.values().removeIf(String::isEmpty);
    line.replaceAll((key, value) -> value.matches("[\\w.-]+") ? value : Text.literal(value));
    return "add x-pager: {" + Joiner.on(", ").withKeyValueSeparator(": ").join(line) + "}";
  }

  private Optional<String> pathLike(String names, String type) {
    return method.replyPaths.stream()
        .filter(each -> each.is(type))
        .map(ReplyPath::dotted)
        .filter(path -> JavaNames.constant(path).matches(names))
        .findFirst();
  }

  private String parameterFor(PagingRole role) {
    return method.parameters.stream()
        .filter(each -> each.isQueryParam && looksLike(role, each))
        .map(each -> each.baseName)
        .findFirst()
        .orElse("");
  }

  private static boolean looksLike(PagingRole role, CodegenParameter parameter) {
    return role.fits(parameter.baseName)
        || (role == PagingRole.PAGE && SAYS_PAGE_NUMBER.matcher("" + parameter.description).find());
  }

  private String place() {
    return Faults.placeOf(method.operation.vendorExtensions);
  }
}
