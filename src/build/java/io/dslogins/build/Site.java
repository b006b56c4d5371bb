package io.dslogins.build;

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

  static void write(Node root, Path folder, Path page) throws IOException {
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
  private static String script(Node root) {
    ObjectNode spec = root.json().deepCopy();
    for (Node path : root.get("paths").children()) {
      for (Node operation : path.children()) {
        if (operation.has("x-permission")) {
          String permission = "\n\n**Permission:** `" + operation.text("x-permission") + "`";
          spec.withObject(operation.pointer())
              .put("description", Text.markdown(operation.text("description")) + permission);
        }
      }
    }
    StringBuilder intro = new StringBuilder(Text.markdown(root.get("info").text("description")));
    intro.append("\n\n<details><summary>Error codes</summary>\n\n");
    intro.append("| Code | Status | Meaning |\n| --- | --- | --- |\n");
    for (Node code : root.get("x-error-codes").children()) {
      intro.append(
          String.join(
                  " | ",
                  "",
                  Text.codeCell(code.key()),
                  code.text("status"),
                  Text.cell(code.text("description")),
                  "\n")
              .stripLeading());
    }
    spec.withObjectProperty("info").put("description", intro + "\n</details>");
    return "window.spec = " + spec + ";\n";
  }
}
