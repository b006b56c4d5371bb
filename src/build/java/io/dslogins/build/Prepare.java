package io.dslogins.build;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The step before OpenAPI Generator. It refuses a spec that is invalid or that the templates would
 * get wrong, and writes the rest in a plain form: named classes only, {@code allOf} merged, and
 * under {@code x-java} the names, types and escaped text that Mustache cannot work out.
 */
public final class Prepare {
  private Prepare() {}

  /** Takes the spec, the site's page, and the work folder, which it empties. */
  public static void main(String[] args) throws IOException {
    run(Path.of(args[0]), Path.of(args[1]), Path.of(args[2]));
  }

  static void run(Path specFile, Path page, Path work) throws IOException {
    Node root = Spec.read(specFile).root();
    Object plain = plainSpec(root);
    Folders.delete(work);
    Site.write(root, work.resolve("site"), page);
    new ObjectMapper().writeValue(work.resolve("prepared.json").toFile(), plain);
  }

  private static Map<String, Object> plainSpec(Node root) {
    checkSecurity(root);
    Types types = new Types();
    Models models = new Models(types);
    for (Node schema : root.get("components").get("schemas").children()) {
      if (!schema.flag("x-docs-only")) {
        types.of(schema, schema.key());
      }
    }
    Object paths = new Operations(root, types, models).paths();
    String baseUrl = baseUrl(root);
    Map<String, Object> hints = Reference.apiHints(root);
    hints.put("baseUrl", Text.literal(baseUrl));
    hints.put("errorCodes", errorCodes(root));
    return Map.of(
        "openapi", root.text("openapi"),
        "info", root.get("info").json(),
        "servers", List.of(Map.of("url", baseUrl)),
        "paths", paths,
        "components", Map.of("schemas", models.schemas()),
        "x-java", hints);
  }

  private static void checkSecurity(Node root) {
    for (Node scheme : root.get("components").get("securitySchemes").children()) {
      if (!scheme.text("scheme").equalsIgnoreCase("bearer")) {
        throw scheme.unsupported("any authentication but a bearer token");
      }
    }
  }

  private static String baseUrl(Node root) {
    List<Node> servers = root.get("servers").children();
    if (servers.isEmpty()) {
      throw root.get("servers").fault("a server is needed for the default base URL");
    }
    servers.get(0).allowOnly(Set.of("url", "description"));
    return servers.get(0).text("url");
  }

  private static List<Object> errorCodes(Node root) {
    Names names = new Names();
    List<Object> codes = new ArrayList<>();
    for (Node code : root.get("x-error-codes").children()) {
      if (!code.text("status").matches("[45]\\d\\d") || code.text("description").isEmpty()) {
        throw code.fault("an error code needs a 4xx or 5xx status and a description");
      }
      codes.add(
          Map.of(
              "name", names.constant(code.key(), code),
              "literal", Text.literal(code.key()),
              "status", code.text("status"),
              "javadoc", Text.javadoc(2, code.text("description"), List.of()),
              "wireCell", Text.codeCell(code.key()),
              "cell", Text.cell(code.text("description"))));
    }
    return codes;
  }
}
