package io.dslogins.build;

import static java.util.Objects.requireNonNull;

import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.Operation;
import io.swagger.v3.oas.models.PathItem;
import io.swagger.v3.oas.models.media.Schema;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.Stream;
import org.openapitools.codegen.utils.ModelUtils;

/**
 * Which components become classes, and which of those travel in requests. Error replies become
 * exceptions, and an operation that a filter has left out needs nothing.
 */
record SchemaUse(Set<String> classes, Set<String> sent) {
  static SchemaUse of(OpenAPI spec, Schemas schemas, Faults faults) {
    Set<String> sent = new HashSet<>();
    Set<String> needed = new HashSet<>();
    Set<String> filteredOut = new HashSet<>();
    for (PathItem path : Schemas.orEmpty(spec.getPaths()).values()) {
      for (Operation operation : path.readOperations()) {
        boolean kept = !Boolean.TRUE.equals(operation.getExtensions().get("x-internal"));
        Stream.concat(
                Schemas.orEmpty(path.getParameters()).stream(),
                Schemas.orEmpty(operation.getParameters()).stream())
            .map(each -> ModelUtils.getReferencedParameter(spec, each).getSchema())
            .forEach(schema -> schemas.addReached(schema, kept ? sent : filteredOut));
        if (operation.getRequestBody() != null) {
          schemas.addReached(
              ModelUtils.getSchemaFromRequestBody(operation.getRequestBody()),
              kept ? sent : filteredOut);
        }
        Schemas.orEmpty(operation.getResponses()).entrySet().stream()
            .filter(reply -> !kept || reply.getKey().startsWith("2"))
            .map(reply -> ModelUtils.getSchemaFromResponse(spec, reply.getValue()))
            .forEach(schema -> schemas.addReached(schema, kept ? needed : filteredOut));
      }
    }
    needed.addAll(sent);
    for (var entry : schemas.named().entrySet()) {
      Schema<?> schema = entry.getValue();
      boolean isWritten =
          Schemas.placeOf(schema.getExtensions())
              .endsWith("(components.schemas." + entry.getKey() + ")");
      if (isWritten && !isDocsOnly(schema) && !filteredOut.contains(entry.getKey())) {
        schemas.addReached(new Schema<>().$ref(entry.getKey()), needed);
      }
    }
    needed.removeIf(name -> !Schemas.isClass(requireNonNull(schemas.named().get(name))));
    for (String name : needed) {
      Schema<?> schema = requireNonNull(schemas.named().get(name));
      if (isDocsOnly(schema)) {
        faults.add(
            Schemas.placeOf(schema.getExtensions()),
            "a model or operation uses this schema; remove its x-docs-only");
      }
    }
    return new SchemaUse(needed, sent);
  }

  private static boolean isDocsOnly(Schema<?> schema) {
    return Boolean.TRUE.equals(Schemas.extension(schema.getExtensions(), "x-docs-only"));
  }
}
