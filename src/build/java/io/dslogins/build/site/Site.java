package io.dslogins.build.site;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.dslogins.build.codegen.ClientCodegen;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.apache.commons.io.FileUtils;
import org.apache.commons.io.IOUtils;
import org.apache.commons.text.StringSubstitutor;

/** Writes the contract site: our page, Scalar's script, and the spec to show and to download. */
public final class Site {
  private static final String SCALAR = "/META-INF/resources/webjars/scalar/scalar.js";

  private Site() {}

  /** Takes the joined spec, and the generator after it has run. */
  public static void write(
      ObjectNode spec,
      ClientCodegen codegen,
      Map<String, String> coordinates,
      Path pages,
      Path site)
      throws IOException {
    FileUtils.copyDirectory(pages.toFile(), site.toFile());
    Files.write(site.resolve("scalar.js"), IOUtils.resourceToByteArray(SCALAR));
    Files.writeString(site.resolve("openapi.json"), spec.toPrettyString());
    Path template = site.resolve("introduction.md");
    String introduction = StringSubstitutor.replace(Files.readString(template), coordinates);
    Files.delete(template);
    Guides.write(pages.resolve("../..").normalize(), site);
    // A page that is opened from disk may load a script, but may not fetch a JSON file.
    Files.writeString(
        site.resolve("spec.js"),
        "window.spec = " + ShownSpec.of(spec, codegen, introduction) + ";\n");
  }
}
