package io.dslogins.build.codegen;

import com.fasterxml.jackson.databind.JsonNode;
import io.dslogins.build.spec.Faults;
import io.dslogins.build.text.JavaNames;
import java.util.regex.Pattern;
import org.openapitools.codegen.CodegenParameter;

/** The client pages by offset only. This says so where an operation is paged in another way. */
record PagingLint(JavaMethod method, Faults faults) {
  /** These match a parameter's name as a constant would spell it. */
  private static final String PAGE_NUMBER =
      "(CURRENT_|START_)?PAGE|PAGE_?(NUMBER|NUM|NO|NR|INDEX|IDX)";

  private static final String CURSOR =
      ".*CURSOR|.*(PAGE|NEXT|CONTINUATION|PAGINATION)_?TOKEN|(PAGE_|STARTING_|START_)?AFTER|MARKER";
  private static final Pattern SAYS_PAGE_NUMBER =
      Pattern.compile("(?i)^(the |a )?([\\w-]+-based )?page (number|index)\\b");

  void check() {
    JsonNode setting = method.contract.json().path("x-pager");
    Paging paging = method.paging;
    if (paging == null && setting.asBoolean(!setting.isMissingNode())) {
      fault("x-pager does not fit; name integer query parameters, one from 0, and a reply's list");
    } else if (paging != null && setting.has("offset") && isPageNumber(paging.offset())) {
      fault(
          "x-pager takes the page number "
              + paging.offset().baseName
              + " for a count of items; remove x-pager, as the client pages by offset only");
    } else if (paging == null && setting.isMissingNode() && hasList()) {
      method.parameters.stream()
          .filter(each -> each.isQueryParam && (isPageNumber(each) || isNamed(each, CURSOR)))
          .findFirst()
          .ifPresent(this::warn);
    }
  }

  private boolean hasList() {
    return method.results.stream()
        .anyMatch(reply -> isList(reply) || reply.hasProperty(PagingLint::isList));
  }

  private static boolean isList(ValueRules value) {
    return value.type().startsWith("List<");
  }

  private static boolean isPageNumber(CodegenParameter parameter) {
    return isNamed(parameter, PAGE_NUMBER)
        || SAYS_PAGE_NUMBER.matcher(String.valueOf(parameter.description)).find();
  }

  private static boolean isNamed(CodegenParameter parameter, String names) {
    return JavaNames.constant(parameter.baseName).matches(names);
  }

  private void warn(CodegenParameter parameter) {
    faults.warn(
        Faults.placeOf(method.operation.vendorExtensions),
        "it looks paged by "
            + parameter.baseName
            + ", and gets no pager, as the client pages by offset only; loop over the pages"
            + " yourself, and write x-pager: false");
  }

  private void fault(String message) {
    faults.add(Faults.placeOf(method.operation.vendorExtensions), message);
  }
}
