package io.dslogins.build;

import static com.github.tomakehurst.wiremock.core.WireMockConfiguration.options;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.github.tomakehurst.wiremock.WireMockServer;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

class RegenerationTest {
  private static final Path EDITS = Path.of("src/test/regeneration");
  private static final WireMockServer SERVER =
      new WireMockServer(options().bindAddress("127.0.0.1").dynamicPort());
  private static Rebuild tomorrow;

  @BeforeAll
  static void regenerate(@TempDir Path folder) throws Exception {
    SERVER.start();
    tomorrow =
        new Rebuild(folder)
            .generate(Rebuild.specWith(Files.readString(EDITS.resolve("tomorrow.yaml"))))
            .compile();
  }

  @AfterAll
  static void stop() {
    SERVER.stop();
  }

  @TestFactory
  Stream<DynamicTest> tomorrowsClientWorksWithNoHandWrittenChange() throws Exception {
    var loader =
        new FolderFirstLoader(
            tomorrow.compileCaller(EDITS.resolve("Tomorrow.java")), tomorrow.classes());
    Class<?> caller = loader.loadClass("regeneration.Tomorrow");
    List<Method> cases =
        Arrays.stream(caller.getDeclaredMethods())
            .filter(
                method ->
                    Modifier.isPublic(method.getModifiers()) && !method.getName().equals("close"))
            .sorted(Comparator.comparing(Method::getName))
            .toList();
    assertThat(cases).isNotEmpty();
    return cases.stream().map(method -> dynamicTest(method.getName(), () -> run(method)));
  }

  private static void run(Method method) throws Throwable {
    var constructor = method.getDeclaringClass().getConstructors()[0];
    try (var caller =
        (AutoCloseable) constructor.newInstance(SERVER, "http://127.0.0.1:" + SERVER.port())) {
      method.invoke(caller);
    } catch (InvocationTargetException e) {
      throw e.getCause();
    }
  }

  @Test
  void theReferenceFollowsAndEachOfItsCallsCompiles() throws Exception {
    String reference = Files.readString(tomorrow.generated().resolve("reference.md"));
    assertThat(reference)
        .contains(
            "## SavedReportsApi",
            "`reports_read`",
            "&lt;script>",
            "東京",
            "| `json-lines` | `JSON_LINES` |")
        .doesNotContain("<script>");
    long operations =
        Pattern.compile("operationId:")
            .matcher(Files.readString(tomorrow.folder().resolve("logins.yaml")))
            .results()
            .count();
    assertThat(tomorrow.compileReference()).isEqualTo(operations);
  }

  @Test
  void generatedFilesImportOnlyWhatTheyUse() throws Exception {
    Rebuild.filesIn(tomorrow.generated().resolve("java"))
        .forEach(
            (name, source) ->
                Pattern.compile("(?m)^import .*\\.(\\w+);$")
                    .matcher(source)
                    .results()
                    .forEach(
                        match ->
                            assertThat(source.replace(match.group(), ""))
                                .as(name)
                                .containsPattern("\\b" + match.group(1) + "\\b")));
  }

  @Test
  void aRemovedSchemasFileGoesAway(@TempDir Path folder) throws Exception {
    Rebuild build =
        new Rebuild(folder)
            .generate(
                Rebuild.specWith(
                    "components: {schemas: {Extra: {properties: {a: {type: string}}}}}"));
    assertThat(Rebuild.filesIn(build.generated())).containsKey("java/io/dslogins/model/Extra.java");
    build.generate(Files.readString(Rebuild.SPEC));
    assertThat(Rebuild.filesIn(build.generated())).isEqualTo(Rebuild.filesIn(Path.of("generated")));
  }

  @Test
  void howTheSpecWasSavedMakesNoDifference(@TempDir Path folder) throws Exception {
    String spec = Files.readString(Rebuild.SPEC);
    for (byte[] saved :
        List.of(
            ("\uFEFF" + spec).getBytes(UTF_8),
            spec.replace("\n", "\r\n").getBytes(UTF_8),
            spec.getBytes(UTF_16))) {
      assertThat(Rebuild.filesIn(new Rebuild(folder).generate(saved).generated()))
          .isEqualTo(Rebuild.filesIn(Path.of("generated")));
    }
  }
}
