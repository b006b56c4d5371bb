package io.dslogins.build.codegen;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import io.dslogins.build.spec.Faults;
import io.dslogins.build.spec.Keys;
import io.dslogins.build.spec.OperationContract;
import io.dslogins.build.spec.SpecWalk;
import io.swagger.v3.core.util.Json;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.openapitools.codegen.CodegenParameter;

/** Refuses an operation that would give wrong code. It sees only those that a filter has kept. */
record OperationLint(JavaMethod method, Faults faults) {
  private static final String ROUTE = "(/([\\w.~:@,=+$!'()*-]|%\\p{XDigit}{2})*)+";
  private static final String SERVER = "https://[\\w.:\\[\\]-]+(/[\\w.~%/-]*)?";
  private static final String NOTES = "x-.*|title|description|example|deprecated";

  void check() {
    checkAddress(method.contract);
    checkSecurity(method.contract);
    checkBodies(method.contract.json());
    new PagingLint(method, faults).check();
    for (CodegenParameter each : method.parameters) {
      faultOf(each).ifPresent(fault -> faults.add(Faults.placeOf(each.vendorExtensions), fault));

      faults.claim(place(), each.paramName, each.vendorExtensions);
    }
    method.operation.allParams.forEach(each -> ValueRules.of(each).checkPatterns(faults));
    claimNames(method.operation.operationId, method.operation.vendorExtensions);
  }

  private void checkAddress(OperationContract contract) {
    String route = contract.route();
    for (CodegenParameter each : method.operation.pathParams) {
      route = route.replace("{" + each.baseName + "}", each.baseName.replaceAll("[^\\w.-]", " "));
    }
    if (route.contains("{")) {
      fault("a variable of the route has no parameter; add a path parameter of that name");
    } else if (!route.matches(ROUTE)) {
      fault("Feign cannot send this route; percent-encode its special characters");
    }
    if (!contract.server().isEmpty() && !contract.server().matches(SERVER)) {
      fault("its server would get the key, so it must be a plain https:// URL; correct servers");
    }
  }

  private void checkSecurity(OperationContract contract) {
    JsonNode options = contract.securityOptions();
    List<String> undefined = contract.isAnonymous() ? contract.undefinedSchemes() : List.of();
    boolean needsOne = !options.isEmpty() && !Iterables.any(options, JsonNode::isEmpty);
    if (contract.isAnonymous() && needsOne && undefined.isEmpty()) {
      fault("a bearer token does not satisfy its security; offer http bearer or OAuth 2");
    }
    for (String scheme : Iterables.filter(undefined, faults::isNew)) {
      faults.addForOurSpec(
          place(),
          "the security scheme %s is not defined; add it, or a $ref to it, to components.securitySchemes in openapi/logins.yaml"
              .formatted(scheme));
    }
  }

  private static boolean holdsObject(ValueRules value) {
    return value.isObject() || value.innerLevels().stream().anyMatch(ValueRules::isObject);
  }

  private void checkBodies(JsonNode json) {
    String verb = method.operation.httpMethod;
    Collection<JsonNode> replies = OperationContract.successesOf(json).values();
    if (replies.isEmpty()) {
      fault("a 2xx reply is needed; list one under responses");
    } else if (method.results.stream().map(OperationLint::withoutNotes).distinct().count() > 1) {
      fault("its 2xx replies have different bodies; give them all one oneOf schema");
    }
    if (json.has("requestBody") && verb.matches("GET|HEAD")) {
      fault("servers and proxies drop a body on " + verb + "; use parameters");
    } else if (Iterables.any(
        method.allArguments(), p -> p.isBodyParam && p.dataType.equals("URI"))) {
      fault("Feign would take this body for the server to call; remove its format");
    }
    List<JsonNode> bodies = new ArrayList<>(verb.equals("HEAD") ? List.of() : replies);
    bodies.add(json.path("requestBody"));
    for (JsonNode media : Iterables.concat(Lists.transform(bodies, body -> body.path("content")))) {
      if (!media.has(Keys.CONTENT_TYPE)) {
        String remedy = "add application/json, or leave the operation out with x-docs-only";
        faults.add(media.path(Keys.PLACE).asText(place()), "only JSON is supported; " + remedy);
      }
    }
  }

  private Optional<String> faultOf(CodegenParameter parameter) {
    ValueRules rules = ValueRules.of(parameter);
    boolean holdsObjects = rules.leaf.isObject();
    boolean isNested =
        rules.schema.getItems() != null && (holdsObjects || rules.innerLevels().size() > 1);
    if (parameter.isCookieParam) {
      return Optional.of("the client sends no cookies; remove the parameter, or make it a header");
    } else if (parameter.getSchema() == null) {
      return Optional.of("a parameter needs a schema; write one in place of any content");
    } else if (parameter.isPathParam
        && !method.contract.route().contains("{" + parameter.baseName + "}")) {
      return Optional.of("the route has no {" + parameter.baseName + "}; correct the name");
    } else if (!parameter.isHeaderParam
        && (rules.isMarkedSecret() || rules.hasProperty(ValueRules::isMarkedSecret))) {
      return Optional.of("proxies would log this secret in the URL; send it in a header or body");
    }
    boolean hasInnerObject =
        rules.hasProperty(OperationLint::holdsObject)
            || (rules.isObject() && rules.items != null && holdsObject(rules.items));
    if (parameter.isQueryParam && !parameter.isDeepObject && hasInnerObject) {
      return Optional.of("its style cannot send a nested object; write style: deepObject");
    }
    String style = requireNonNullElse(parameter.style, "");
    boolean hasForm =
        parameter.isQueryParam
            ? parameter.isDeepObject || (!isNested && style.matches("form|\\w+Delimited"))
            : !isNested && !rules.isObject() && !style.matches("matrix|label");
    return hasForm
        ? Optional.empty()
        : Optional.of(
            "this style or type has no form in a header or URL; use single values or a list");
  }

  private void claimNames(String name, Map<String, Object> extensions) {
    for (String suffix : method.paging == null ? List.of("") : List.of("", "Pager", "Flow")) {
      faults.claim("method", name + suffix, extensions);
    }
    if (!method.feign.isPlain()) {
      faults.claim("method", name + "Encoded", extensions);
    }
    if (method.hasOptional()) {
      faults.claim("class", method.paramsClass(), extensions);
    }
  }

  /** Two inline copies of one schema differ only in their places and notes. */
  private static JsonNode withoutNotes(ValueRules body) {
    JsonNode json = Json.mapper().valueToTree(body.shape);
    new SpecWalk(OperationLint::removeNotes).walk(json, "schema", "");
    return json;
  }

  private static void removeNotes(ObjectNode node, String kind, String name) {
    node.properties().removeIf(entry -> kind.equals("schema") && entry.getKey().matches(NOTES));
  }

  private void fault(String message) {
    faults.add(place(), message);
  }

  private String place() {
    return Faults.placeOf(method.operation.vendorExtensions);
  }
}
