package io.dslogins.build.codegen;

import static java.util.Objects.requireNonNullElse;

import com.google.common.base.Splitter;
import io.dslogins.build.spec.Faults;
import io.dslogins.build.spec.Keys;
import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.Operation;
import io.swagger.v3.oas.models.PathItem;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.openapitools.codegen.OpenAPINormalizer;

/** Runs the generator's normalizer, whose FILTER marks the operations to leave out. */
final class OperationFilter extends OpenAPINormalizer {
  private static final String PLACE = "generator.yaml (openapiNormalizer)";

  private final String filter;

  OperationFilter(OpenAPI spec, Map<String, String> rules) {
    super(spec, rules);
    filter = rules.getOrDefault("FILTER", "");
  }

  /** The generator would log a failure and go on, and says nothing of an entry that is misspelt. */
  void apply(Faults faults) {
    for (String clause : Splitter.on(';').split(filter)) {
      String kind = StringUtils.substringBefore(clause, ":").strip();
      Splitter entries = Splitter.on('|').trimResults().omitEmptyStrings();
      for (String entry : entries.split(StringUtils.substringAfter(clause, ":"))) {
        if (!matchesAny(kind, entry)) {
          faults.add(
              PLACE,
              "the FILTER entry "
                  + kind
                  + ":"
                  + entry
                  + " matches no operation; correct or remove it");
        }
      }
    }
    try {
      normalize();
    } catch (IllegalArgumentException e) {
      faults.add(PLACE, e.getMessage() + "; correct the rule");
      throw faults.failure();
    }
    operations()
        .filter(each -> isMarked(each, "x-docs-only"))
        .forEach(each -> each.addExtension(Keys.INTERNAL, true));
  }

  private boolean matchesAny(String kind, String entry) {
    return switch (kind) {
      case "path" -> paths().keySet().stream().anyMatch(route -> route.startsWith(entry));
      case "operationId" -> operations().anyMatch(each -> entry.equals(each.getOperationId()));
      case "tag" ->
          operations().anyMatch(each -> each.getTags() != null && each.getTags().contains(entry));
      case "method" ->
          paths().values().stream()
              .flatMap(path -> path.readOperationsMap().keySet().stream())
              .anyMatch(method -> method.name().toLowerCase(Locale.ROOT).equals(entry));
      // The generator refuses any other kind.
      default -> true;
    };
  }

  private Map<String, PathItem> paths() {
    return requireNonNullElse(openAPI.getPaths(), Map.of());
  }

  private Stream<Operation> operations() {
    return paths().values().stream().flatMap(path -> path.readOperations().stream());
  }

  private static boolean isMarked(Operation operation, String extension) {
    return operation.getExtensions() != null
        && Boolean.TRUE.equals(operation.getExtensions().get(extension));
  }
}
