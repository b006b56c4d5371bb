package io.dslogins.build.codegen;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import io.dslogins.build.text.Text;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.openapitools.codegen.CodegenParameter;

/** How Feign's annotations send an operation's parameters. The templates call these methods. */
record FeignRequest(JavaMethod method) {
  private static final Map<String, String> LIST_FORMATS =
      Map.of(",", "CSV", "|", "PIPES", " ", "SSV");

  /** Returns whether Feign can send the typed arguments itself, so that they need no twin. */
  boolean isPlain() {
    List<CodegenParameter> all = method.parameters;
    return all.stream().allMatch(FeignRequest::isPlain)
        && all.stream().map(each -> each.baseName).distinct().count() == all.size()
        && listStyles().size() <= 1;
  }

  /** Returns the method and the route, with the required query parameters if Feign sends them. */
  String line() {
    String query =
        required(each -> each.isQueryParam)
            .map(name -> name + "={" + name + "}")
            .collect(joining("&"));
    return method.operation.httpMethod
        + " "
        + method.operation.path
        + (query.isEmpty() ? "" : "?" + query);
  }

  /** Returns Feign's constant for what stands between a list's items, or "" for the default. */
  String listFormat() {
    return isPlain() && !listStyles().isEmpty()
        ? LIST_FORMATS.getOrDefault(listStyles().get(0), "")
        : "";
  }

  List<String> headerTemplates() {
    return required(each -> each.isHeaderParam).map(name -> name + ": {" + name + "}").toList();
  }

  List<String> commaLists() {
    return method.parameters.stream()
        .filter(each -> each.isQueryParam && styleOf(each).equals(","))
        .map(each -> each.baseName)
        .toList();
  }

  /** Returns the calls of WireFormat with which a typed method spells its twin's query. */
  List<String> queryCalls() {
    return method.parameters.stream()
        .filter(each -> each.isQueryParam)
        .map(
            each ->
                ".query(%s, \"%s\", %s)"
                    .formatted(Text.literal(each.baseName), styleOf(each), method.valueOf(each)))
        .toList();
  }

  List<String> headerCalls() {
    return method.parameters.stream()
        .filter(each -> each.isHeaderParam)
        .map(each -> ".header(%s, %s)".formatted(Text.literal(each.baseName), method.valueOf(each)))
        .toList();
  }

  private Stream<String> required(Predicate<CodegenParameter> place) {
    return method.parameters.stream()
        .filter(each -> isPlain() && each.required)
        .filter(place)
        .map(each -> each.baseName);
  }

  /** Feign has one format for all the lists of a request. */
  private List<String> listStyles() {
    return method.parameters.stream()
        .filter(each -> each.isQueryParam && !ValueRules.of(each).isSingle())
        .map(FeignRequest::styleOf)
        .distinct()
        .toList();
  }

  /** Returns "form", "deepObject", or what stands between the items. */
  private static String styleOf(CodegenParameter parameter) {
    if (parameter.isDeepObject) {
      return "deepObject";
    } else if (parameter.isPipeDelimited || parameter.isSpaceDelimited) {
      return parameter.isPipeDelimited ? "|" : " ";
    }
    return parameter.isExplode || ValueRules.of(parameter).isSingle() ? "form" : ",";
  }

  private static boolean isPlain(CodegenParameter parameter) {
    ValueRules rules = ValueRules.of(parameter);
    boolean isFlatList = rules.schema.getItems() != null && requireNonNull(rules.items).isSingle();
    boolean typeFits = rules.isSingle() || (parameter.isQueryParam && isFlatList);
    if (!parameter.required) {
      // Feign puts every field of the object of optional parameters in the query.
      return typeFits && parameter.isQueryParam;
    }
    // Feign takes an argument of type URI for the server, and its templates allow few names.
    return typeFits && !parameter.dataType.equals("URI") && parameter.baseName.matches("[\\w-]+");
  }
}
