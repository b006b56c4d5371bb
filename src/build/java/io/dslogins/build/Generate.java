package io.dslogins.build;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.base.Throwables;
import io.dslogins.build.codegen.ClientCodegen;
import io.dslogins.build.codegen.SchemaUse;
import io.dslogins.build.samples.SampleCalls;
import io.dslogins.build.site.Site;
import io.dslogins.build.spec.BuildFailure;
import io.dslogins.build.spec.Bundle;
import io.dslogins.build.spec.Flattener;
import io.dslogins.build.spec.SpecLint;
import io.dslogins.build.spec.SpecReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.commons.io.FileUtils;
import org.openapitools.codegen.ClientOptInput;
import org.openapitools.codegen.DefaultGenerator;
import org.openapitools.codegen.config.CodegenConfigurator;

/** The build's one step of generation: from the spec to generated/ and the HTML site. */
public final class Generate {
  private Generate() {}

  /** Takes the project's folder, the work folder, and the groupId and version for the site. */
  public static void main(String[] args) throws IOException {
    try {
      var coordinates = Map.of("GROUP", args[2], "VERSION", args[3]);
      run(Path.of(args[0]), Path.of(args[1]), coordinates).forEach(System.err::println);
    } catch (BuildFailure failure) {
      failure.exit();
    }
  }

  static List<String> run(Path project, Path work, Map<String, String> coordinates)
      throws IOException {
    Path spec = project.resolve("openapi/logins.yaml");
    return run(
        spec,
        spec.resolveSibling("generator.yaml"),
        work,
        project.resolve("generated"),
        coordinates);
  }

  /**
   * Generates into the work folder first, so that a failure leaves the target as it was. Returns
   * the warnings.
   */
  @SuppressWarnings("deprecation") // The generator's options have no other getters.
  public static List<String> run(
      Path specFile, Path settings, Path work, Path target, Map<String, String> coordinates)
      throws IOException {
    FileUtils.deleteDirectory(work.toFile());
    Files.createDirectories(work);
    SpecReader files = new SpecReader();
    ObjectNode spec = Bundle.of(specFile, files);
    SpecLint.check(spec, files);
    ObjectNode joined = spec.deepCopy();
    SchemaUse.noteWrittenUse(spec);
    Path input =
        Files.writeString(work.resolve("spec.json"), Flattener.flatten(spec, files).toString());
    ClientOptInput options =
        CodegenConfigurator.fromFile(settings.toString())
            .setTemplateDir(settings.resolveSibling("templates").toString())
            .setInputSpec(input.toString())
            .setOutputDir(work.resolve("output").toString())
            .toClientOptInput();
    DefaultGenerator generator = new DefaultGenerator();
    generator.setGenerateMetadata(false);
    ClientCodegen codegen = (ClientCodegen) options.getConfig();
    codegen.prepare(options.getOpenAPI(), spec, files.faults, SampleCalls::new);
    try {
      generator.opts(options).generate();
    } catch (RuntimeException e) {
      throw Throwables.getRootCause(e) instanceof BuildFailure ours ? ours : e;
    } finally {
      // A fault in the spec may trip the generator, and then the fault is the news.
      files.faults.failIfAny();
    }
    Site.write(joined, codegen, coordinates, settings.resolveSibling("site"), work.resolve("site"));
    FileUtils.deleteDirectory(target.toFile());
    FileUtils.moveDirectory(work.resolve("output").toFile(), target.toFile());
    return files.faults.warnings();
  }
}
