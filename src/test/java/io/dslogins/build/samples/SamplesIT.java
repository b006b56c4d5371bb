package io.dslogins.build.samples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import com.google.common.collect.Iterables;
import io.dslogins.SupermetricsClient;
import io.dslogins.model.NewLoginLink;
import io.dslogins.sandbox.RecordedRequest;
import io.dslogins.sandbox.Sandbox;
import io.dslogins.testing.Commands;
import io.dslogins.testing.Rebuild;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Compiles every sample of the reference and the site, and runs those that the spec has. */
class SamplesIT {
  /** The site shows this many characters without scrolling, on a laptop's screen. */
  private static final int WIDEST_LINE = 48;

  private static Rebuild build;
  private static List<JsonNode> withSamples;

  private interface Sample {
    void run(Sandbox sandbox, SupermetricsClient client) throws Exception;
  }

  @BeforeAll
  static void compile(@TempDir Path folder) throws Exception {
    build = new Rebuild(folder).withProjectClasses();
    build.compileReference();
    withSamples = new YAMLMapper().readTree(Rebuild.SPEC.toFile()).findParents("x-codeSamples");
    assertThat(withSamples).isNotEmpty();
  }

  @TestFactory
  List<DynamicTest> eachJavaSampleIsShortAndCallsItsOperation() throws Exception {
    return writtenSamples("java");
  }

  @TestFactory
  @Tag("release") // It starts Kotlin's compiler once more.
  List<DynamicTest> eachKotlinSampleIsShortAndCallsItsOperation() throws Exception {
    build.compileKotlin();
    return writtenSamples("kotlin");
  }

  private List<DynamicTest> writtenSamples(String lang) throws Exception {
    URL[] folders = {
      build.folder().resolve("calls").toUri().toURL(), build.classes().toUri().toURL()
    };
    ClassLoader loader = new URLClassLoader(folders, getClass().getClassLoader());
    List<DynamicTest> tests = new ArrayList<>();
    for (JsonNode operation : withSamples) {
      for (JsonNode sample :
          Iterables.filter(
              operation.get("x-codeSamples"),
              each -> each.get("lang").asText().equalsIgnoreCase(lang))) {
        String source = sample.get("source").asText();
        assertThat(source.lines()).allMatch(line -> line.length() <= WIDEST_LINE);
        var call =
            loader
                .loadClass(lang.equals("java") ? "Calls" : "KotlinCallsKt")
                .getMethod(
                    "call" + build.callsInReference(lang).indexOf(source),
                    SupermetricsClient.class);
        tests.add(calling(operation, lang, (sandbox, client) -> call.invoke(null, client)));
      }
    }
    return tests;
  }

  @TestFactory
  @Tag("release") // It needs curl and a POSIX shell.
  List<DynamicTest> eachCurlCommandCallsItsOperation() throws Exception {
    String reference = Files.readString(build.generated().resolve("reference.md"));
    List<DynamicTest> tests = new ArrayList<>();
    for (JsonNode operation : withSamples) {
      String section =
          "(?s)### " + operation.get("operationId").asText() + "\n.*?```shell\n(.*?)```";
      String command =
          Pattern.compile(section).matcher(reference).results().toList().get(0).group(1);
      Sample curl =
          (sandbox, client) -> {
            var env =
                Map.of("BASE_URL", sandbox.baseUrl(), "API_KEY", sandbox.apiKey(), "no_proxy", "*");
            var result = new Commands(build.folder()).run(env, List.of("sh", "-c", command));
            assertThat(result.output()).contains("\"data\"");
          };
      tests.add(calling(operation, "curl", curl));
    }
    return tests;
  }

  private static DynamicTest calling(JsonNode operation, String lang, Sample sample) {
    String name = operation.get("operationId").asText();
    return dynamicTest(
        name + " in " + lang,
        () -> {
          try (Sandbox sandbox = Sandbox.start();
              SupermetricsClient client = sandbox.clientBuilder().build()) {
            client.loginLinks().create(NewLoginLink.builder().dsId("FA").build());
            sample.run(sandbox, client);
            assertThat(sandbox.requests().stream().skip(1))
                .extracting(RecordedRequest::getOperation)
                .containsOnly(name);
          }
        });
  }
}
