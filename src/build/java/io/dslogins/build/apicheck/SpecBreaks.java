package io.dslogins.build.apicheck;

import com.fasterxml.jackson.databind.node.DecimalNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.collect.Sets;
import io.dslogins.build.spec.AllOf;
import io.dslogins.build.spec.Bundle;
import io.dslogins.build.spec.Flattener;
import io.dslogins.build.spec.SpecReader;
import io.dslogins.build.spec.SpecWalk;
import io.dslogins.build.text.JavaNames;
import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.parser.OpenAPIResolver;
import io.swagger.v3.parser.OpenAPIV3Parser;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.IdentityHashMap;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.openapitools.openapidiff.core.OpenApiCompare;
import org.openapitools.openapidiff.core.compare.OpenApiDiffOptions;
import org.openapitools.openapidiff.core.model.Changed;
import org.openapitools.openapidiff.core.model.ChangedOpenApi;
import org.openapitools.openapidiff.core.model.ChangedOperation;
import org.openapitools.openapidiff.core.model.ChangedParameter;
import org.openapitools.openapidiff.core.model.ChangedSchema;
import org.openapitools.openapidiff.core.model.ComposedChanged;
import org.openapitools.openapidiff.core.model.DiffResult;
import org.openapitools.openapidiff.core.model.Endpoint;

/** Finds with openapi-diff the requests that an older spec allowed and a newer one does not. */
public final class SpecBreaks {
  private static final String LONGER_MINIMUM = "incompatible.request.min.length.increased";

  private final Set<String> breaks = new TreeSet<>();
  private final Set<Changed> open = Sets.newIdentityHashSet();

  private SpecBreaks() {}

  public static Set<String> between(Path oldSpec, Path newSpec) {
    var options = OpenApiDiffOptions.builder().configProperty(LONGER_MINIMUM, "true").build();
    ChangedOpenApi diff = OpenApiCompare.fromSpecifications(read(oldSpec), read(newSpec), options);
    SpecBreaks found = new SpecBreaks();
    for (Endpoint gone : diff.getMissingEndpoints()) {
      found.breaks.add(gone.getMethod() + " " + gone.getPathUrl() + ": this route is gone");
    }
    for (ChangedOperation operation : diff.getChangedOperations()) {
      String route = operation.getHttpMethod() + " " + operation.getPathUrl();
      found.collect(route, operation.getParameters());
      found.collect(route + ", body", operation.getRequestBody());
    }
    return found.breaks;
  }

  private static OpenAPI read(Path file) {
    SpecReader files = new SpecReader();
    ObjectNode spec = Flattener.flatten(Bundle.of(file, files), files);
    new SpecWalk(SpecBreaks::makeComparable).walk(spec);
    OpenAPI parsed = new OpenAPIV3Parser().readContents(spec.toString(), null, null).getOpenAPI();
    // This gives each operation the parameters of its path.
    return new OpenAPIResolver(parsed).resolve();
  }

  /** openapi-diff misreads an allOf, a count that was absent, and decimals of different scales. */
  private static void makeComparable(ObjectNode node, String kind, String name) {
    if (kind.equals("schema") && node.has("allOf")) {
      node.set("$ref", node.remove("allOf").at("/0/$ref"));
    } else if (kind.equals("schema")) {
      node.put("minItems", node.path("minItems").asInt(0));
      node.put("maxItems", node.path("maxItems").asInt(Integer.MAX_VALUE));
      for (String bound : AllOf.EXCLUSIVE.keySet()) {
        BigDecimal value = node.path(bound).decimalValue().setScale(400);
        node.set(bound, node.has(bound) ? new DecimalNode(value) : null);
      }
    }
  }

  private void collect(String outer, @Nullable Changed change) {
    if (change == null || !open.add(change)) {
      return;
    }
    String place = change instanceof ChangedParameter each ? outer + ", " + each.getName() : outer;
    var properties = new IdentityHashMap<Changed, String>();
    if (change instanceof ChangedSchema schema) {
      schema.getChangedProperties().forEach((name, each) -> properties.put(each, "." + name));
    }
    DiffResult own = change.isChanged();
    if (change instanceof ComposedChanged composed) {
      own = composed.isCoreChanged();
      composed
          .getChangedElements()
          .forEach(each -> collect(place + properties.getOrDefault(each, ""), each));
    }
    if (own.isIncompatible()) {
      String what = JavaNames.constant(change.getClass().getSimpleName().replace("Changed", ""));
      String words = what.toLowerCase(Locale.ROOT).replace('_', ' ');
      breaks.add(place + ": the " + words + " changed, so a request that was valid may be refused");
    }
    open.remove(change);
  }
}
