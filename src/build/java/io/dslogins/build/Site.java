package io.dslogins.build;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Properties;

/** Writes the HTML site. Swagger UI hides extensions, so ours become prose. */
final class Site {
  private Site() {}

  static void write(ObjectNode root, Path folder, Path page) throws IOException {
    Files.createDirectories(folder);
    Files.copy(page, folder.resolve("index.html"));
    Files.writeString(folder.resolve("spec.js"), script(root));
    Properties webjar = new Properties();
    try (InputStream in = resource("maven/org.webjars/swagger-ui/pom.properties")) {
      webjar.load(in);
    }
    for (String name : List.of("swagger-ui.css", "swagger-ui-bundle.js")) {
      try (InputStream in =
          resource("resources/webjars/swagger-ui/" + webjar.get("version") + "/" + name)) {
        Files.copy(in, folder.resolve(name));
      }
    }
  }

  private static InputStream resource(String name) {
    return Objects.requireNonNull(Site.class.getResourceAsStream("/META-INF/" + name), name);
  }

  /** Returns a script, because a page opened from disk may not fetch a JSON file. */
  private static String script(ObjectNode spec) {
    for (JsonNode operation : spec.path("paths").findParents("x-permission")) {
      String permission = "\n\n**Permission:** `" + operation.get("x-permission").asText() + "`";
      ((ObjectNode) operation)
          .put("description", Text.markdown(operation.path("description").asText()) + permission);
    }
    StringBuilder intro = new StringBuilder(Text.markdown(spec.at("/info/description").asText()));
    intro.append("\n\n<details><summary>Error codes</summary>\n\n");
    intro.append("| Code | Status | Meaning |\n| --- | --- | --- |\n");
    for (var code : spec.path("x-error-codes").properties()) {
      intro.append(
          "| "
              + Text.cell("`" + code.getKey() + "`")
              + " | "
              + code.getValue().path("status").asText());
      intro.append(" | " + Text.cell(code.getValue().path("description").asText()) + " |\n");
    }
    spec.withObjectProperty("info").put("description", intro + "\n</details>");
    return "window.spec = " + spec + ";\n";
  }
}
