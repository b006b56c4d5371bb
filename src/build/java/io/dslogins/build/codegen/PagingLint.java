package io.dslogins.build.codegen;

import static java.util.Objects.requireNonNullElse;

import io.dslogins.build.spec.Faults;
import io.dslogins.build.spec.PagingRole;
import io.dslogins.build.text.JavaNames;
import io.dslogins.build.text.Text;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import java.util.stream.Stream;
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
      checkUnpaged(READ_WHOLE.contains(method.operation.operationId));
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

  /** Any other method returns one reply, and does not claim that it is the whole list. */
  private void checkUnpaged(boolean isReadWhole) {
    PagingRole style =
        Stream.of(PagingRole.values())
            .filter(role -> !parametersFor(role).isEmpty())
            .filter(role -> isReadWhole || role != PagingRole.LIMIT)
            .findFirst()
            .orElse(null);
    // The client itself looks for a link under meta.paginate.
    List<String> signs =
        style == null
            ? paths(".*", "(?!META_PAGINATE_)(.*_)?(NEXT(_(PAGE|CURSOR|TOKEN|URL|LINK))*|HAS_MORE)")
            : parametersFor(style);
    if (signs.isEmpty() || paths(ListReply.LIST, ".*").isEmpty()) {
      return;
    }
    String fact = "it looks paged by " + signs.get(0) + ", and gets no pager";
    String remedy = remedyFor(requireNonNullElse(style, PagingRole.LIMIT));
    if (isReadWhole) {
      faults.add(place(), fact + ", so list() would return only the first page; " + remedy);
    } else {
      faults.warn(place(), fact + "; " + remedy);
    }
  }

  /** A key is filled in only if there is no doubt. An echo of the cursor is named like the next. */
  private String remedyFor(PagingRole style) {
    Map<String, List<String>> candidates = new LinkedHashMap<>();
    candidates.put(style.key(), parametersFor(style));
    if (style == PagingRole.CURSOR) {
      candidates.put("next", paths("String", ".*(CURSOR|TOKEN|NEXT|AFTER|MARKER)"));
    }
    if (style == PagingRole.OFFSET || !parametersFor(PagingRole.LIMIT).isEmpty()) {
      candidates.put("limit", parametersFor(PagingRole.LIMIT));
    }
    candidates.put("items", paths(ListReply.LIST, ".*"));
    candidates.remove("items", List.of("data"));
    boolean hasPosition =
        style != PagingRole.BOUND
            && style != PagingRole.LIMIT
            && parametersFor(style).stream()
                .anyMatch(name -> new PagerSetting(method).parameter(style, name) != null);
    if (!hasPosition || candidates.containsValue(List.of())) {
      return "a pager needs an offset and a limit, a page number, or a cursor that the reply gives as text and a parameter takes back, so add those, or write x-pager: false to get one reply only";
    }
    StringJoiner line = new StringJoiner(", ", "add x-pager: {", "}");
    StringBuilder questions = new StringBuilder();
    candidates.forEach(
        (key, names) -> {
          boolean isSure =
              names.size() == 1 && (!key.equals("next") || names.get(0).matches("(?i).*next.*"));
          line.add(key + ": " + (isSure ? yaml(names.get(0)) : "?"));
          questions.append(isSure ? "" : ", and choose " + key + " from " + names);
        });
    return line.toString() + questions;
  }

  private static String yaml(String name) {
    return name.matches("[\\w.-]+") ? name : Text.literal(name);
  }

  private List<String> paths(String type, String names) {
    return method.replyPaths.stream()
        .filter(each -> each.is(type))
        .map(ReplyPath::dotted)
        .filter(path -> JavaNames.constant(path).matches(names))
        .toList();
  }

  private List<String> parametersFor(PagingRole role) {
    return method.parameters.stream()
        .filter(each -> each.isQueryParam && looksLike(role, each))
        .map(each -> each.baseName)
        .toList();
  }

  private static boolean looksLike(PagingRole role, CodegenParameter parameter) {
    return role.fits(parameter.baseName)
        || (role == PagingRole.PAGE && SAYS_PAGE_NUMBER.matcher("" + parameter.description).find());
  }

  private String place() {
    return Faults.placeOf(method.operation.vendorExtensions);
  }
}
