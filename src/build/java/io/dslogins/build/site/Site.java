package io.dslogins.build.site;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.dslogins.build.text.Text;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Properties;
import org.apache.commons.io.FileUtils;
import org.apache.commons.io.IOUtils;

/** Writes the HTML site. Swagger UI hides extensions, so ours become prose. */
public final class Site {
  private Site() {}

  public static void write(ObjectNode spec, Path pages, Path site) throws IOException {
    FileUtils.copyDirectory(pages.toFile(), site.toFile());
    Properties webjar = new Properties();
    webjar.load(new ByteArrayInputStream(resource("maven/org.webjars/swagger-ui/pom.properties")));
    String assets = "resources/webjars/swagger-ui/" + webjar.get("version") + "/";
    for (String name : List.of("swagger-ui.css", "swagger-ui-bundle.js")) {
      Files.write(site.resolve(name), resource(assets + name));
    }
    for (JsonNode operation : spec.path("paths").findParents("x-permission")) {
      append(operation, "**Permission:** `" + operation.get("x-permission").asText() + "`");
    }
    StringBuilder table = new StringBuilder("| Code | Status | Meaning |\n| --- | --- | --- |\n");
    for (var code : spec.path("x-error-codes").properties()) {
      String status = code.getValue().path("status").asText();
      String meaning = Text.cell(code.getValue().path("description").asText());
      table.append(
          "| %s | %s | %s |\n".formatted(Text.cell("`" + code.getKey() + "`"), status, meaning));
    }
    String details = "<details><summary>Error codes</summary>\n\n" + table + "\n</details>";
    append(spec.withObjectProperty("info"), details);
    // A page that is opened from disk may load a script, but may not fetch a JSON file.
    Files.writeString(site.resolve("spec.js"), "window.spec = " + spec + ";\n");
  }

  private static void append(JsonNode part, String markdown) {
    String prose = Text.markdown(part.path("description").asText());
    ((ObjectNode) part).put("description", prose + "\n\n" + markdown);
  }

  private static byte[] resource(String name) throws IOException {
    return IOUtils.resourceToByteArray("META-INF/" + name, Site.class.getClassLoader());
  }
}
