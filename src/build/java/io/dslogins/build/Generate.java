package io.dslogins.build;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.openapitools.codegen.ClientOptInput;
import org.openapitools.codegen.DefaultGenerator;
import org.openapitools.codegen.config.CodegenConfigurator;

/** The build's one step of generation: from the spec to generated/ and the HTML site. */
public final class Generate {
  private Generate() {}

  /** Takes the spec, the generator's settings, the work folder and the folder to publish to. */
  public static void main(String[] args) throws IOException {
    try {
      run(Path.of(args[0]), Path.of(args[1]), Path.of(args[2]), Path.of(args[3]));
    } catch (BuildFailure failure) {
      failure.exit();
    }
  }

  /** Generates into the work folder first, so that a failure leaves the target as it was. */
  static void run(Path specFile, Path settings, Path work, Path target) throws IOException {
    Folders.delete(work);
    Faults faults = new Faults();
    SpecFiles files = new SpecFiles(faults);
    ObjectNode spec = Bundle.of(specFile, files);
    SpecLint.check(spec, files);
    Site.write(spec.deepCopy(), work.resolve("site"), settings.resolveSibling("site/index.html"));
    Path input = Files.writeString(work.resolve("spec.json"), Dialect.rewrite(spec, files));

    ClientOptInput options =
        CodegenConfigurator.fromFile(settings.toString())
            .setTemplateDir(settings.resolveSibling("templates").toString())
            .setInputSpec(input.toString())
            .setOutputDir(work.resolve("output").toString())
            .setValidateSpec(false)
            .toClientOptInput();
    try {
      runGenerator(options, faults);
    } catch (RuntimeException e) {
      // A fault in the spec may trip the generator, and then the fault is the news.
      faults.failIfAny();
      throw e;
    }
    faults.failIfAny();
    Folders.delete(work.resolve("output/.openapi-generator"));
    Files.deleteIfExists(work.resolve("output/.openapi-generator-ignore"));
    Folders.mirror(work.resolve("output"), target);
  }

  @SuppressWarnings("deprecation") // The options have no other getters.
  private static void runGenerator(ClientOptInput options, Faults faults) {
    ((ClientCodegen) options.getConfig()).prepare(options.getOpenAPI(), faults);
    new DefaultGenerator().opts(options).generate();
  }
}
