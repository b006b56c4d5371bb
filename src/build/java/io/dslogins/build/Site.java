package io.dslogins.build;

import com.fasterxml.jackson.databind.node.ObjectNode;

/** The spec as the HTML site shows it. Swagger UI hides extensions, so ours become prose. */
final class Site {
  private Site() {}

  /** Returns a script, because a page opened from disk may not fetch a JSON file. */
  static String script(Node root) {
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
