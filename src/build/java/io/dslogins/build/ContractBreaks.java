package io.dslogins.build;

import static java.util.Objects.requireNonNullElse;

import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.media.Schema;
import io.swagger.v3.parser.OpenAPIV3Parser;
import io.swagger.v3.parser.core.models.ParseOptions;
import java.nio.file.Path;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.openapitools.openapidiff.core.OpenApiCompare;
import org.openapitools.openapidiff.core.compare.OpenApiDiffOptions;
import org.openapitools.openapidiff.core.model.Changed;
import org.openapitools.openapidiff.core.model.ChangedOpenApi;
import org.openapitools.openapidiff.core.model.ChangedOperation;
import org.openapitools.openapidiff.core.model.ChangedParameter;
import org.openapitools.openapidiff.core.model.ChangedSchema;
import org.openapitools.openapidiff.core.model.ComposedChanged;

/** Finds with openapi-diff the requests that an older spec allowed and a newer one does not. */
final class ContractBreaks {
  private final Set<String> breaks = new LinkedHashSet<>();
  private final Set<Changed> open = Collections.newSetFromMap(new IdentityHashMap<>());

  private ContractBreaks() {}

  static List<String> between(Path oldSpec, Path newSpec) {
    ChangedOpenApi diff =
        OpenApiCompare.fromSpecifications(
            read(oldSpec),
            read(newSpec),
            OpenApiDiffOptions.builder()
                .configProperty("incompatible.request.min.length.increased", "true")
                .build());
    ContractBreaks found = new ContractBreaks();
    diff.getMissingEndpoints()
        .forEach(
            gone ->
                found.breaks.add(
                    gone.getMethod() + " " + gone.getPathUrl() + ": this route is gone"));
    for (ChangedOperation operation : diff.getChangedOperations()) {
      String route = operation.getHttpMethod() + " " + operation.getPathUrl();
      found.collect(route, operation.getParameters());
      found.collect(route + ", body", operation.getRequestBody());
    }
    return List.copyOf(found.breaks);
  }

  /** Merges each allOf first, because openapi-diff loses the limits inside one. */
  private static OpenAPI read(Path file) {
    SpecFiles files = new SpecFiles(new Faults());
    ParseOptions options = new ParseOptions();
    options.setResolve(true);
    String json = Dialect.rewrite(Bundle.of(file, files), files);
    OpenAPI spec = new OpenAPIV3Parser().readContents(json, null, options).getOpenAPI();
    new ClientNormalizer(spec, Map.of("SIMPLIFY_ONEOF_ANYOF", "false"), files.faults) {
      @Override
      @SuppressWarnings("rawtypes") // The generator's model of a spec uses raw types.
      public Schema normalizeSchema(Schema given, Set<Schema> visited) {
        return given == null ? given : comparable(super.normalizeSchema(given, visited));
      }
    }.run();
    return spec;
  }

  /**
   * openapi-diff passes over a count that was absent, and compares decimals without their scale.
   */
  private static Schema<?> comparable(Schema<?> schema) {
    if (schema.getItems() != null) {
      schema
          .minItems(requireNonNullElse(schema.getMinItems(), 0))
          .maxItems(requireNonNullElse(schema.getMaxItems(), Integer.MAX_VALUE));
    }
    Optional.ofNullable(schema.getMinimum())
        .ifPresent(bound -> schema.setMinimum(bound.setScale(400)));
    Optional.ofNullable(schema.getMaximum())
        .ifPresent(bound -> schema.setMaximum(bound.setScale(400)));
    return schema;
  }

  private void collect(String outer, @Nullable Changed change) {
    if (change == null || !open.add(change)) {
      return;
    }
    String place =
        change instanceof ChangedParameter parameter ? outer + ", " + parameter.getName() : outer;
    Set<Changed> named = Collections.newSetFromMap(new IdentityHashMap<>());
    if (change instanceof ChangedSchema schema) {
      schema.getChangedProperties().forEach((name, each) -> collect(place + "." + name, each));
      named.addAll(schema.getChangedProperties().values());
    }
    if (change instanceof ComposedChanged composed) {
      composed.getChangedElements().stream()
          .filter(each -> !named.contains(each))
          .forEach(each -> collect(place, each));
    }
    if ((change instanceof ComposedChanged composed ? composed.isCoreChanged() : change.isChanged())
        .isIncompatible()) {
      String what =
          change
              .getClass()
              .getSimpleName()
              .replaceFirst("^Changed", "")
              .replaceAll("\\B[A-Z]", " $0");
      breaks.add(
          place
              + ": the "
              + what.toLowerCase(Locale.ROOT)
              + " changed, so a request that was valid may be refused");
    }
    open.remove(change);
  }
}
