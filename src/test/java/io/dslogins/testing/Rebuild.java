package io.dslogins.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import com.fasterxml.jackson.dataformat.yaml.YAMLParser;
import io.dslogins.build.Generate;
import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The build's own steps, with the real generator and our templates, in a folder of a test's. */
public record Rebuild(Path folder) {
  public static final Path SPEC = Path.of("openapi/logins.yaml");
  public static final Path FROZEN = Path.of("src/test/resources/frozen/logins.yaml");
  private static final YAMLMapper YAML =
      YAMLMapper.builder().enable(YAMLParser.Feature.PARSE_BOOLEAN_LIKE_WORDS_AS_STRINGS).build();
  private static final Map<String, String> TEAMS = Map.of("GROUP", "com.acme", "VERSION", "7.1");
  private static final String CLASS_PATH = System.getProperty("java.class.path");

  /**
   * Merges YAML into the frozen spec: lists gain the items they lack, and the word REMOVE removes a
   * key.
   */
  public static String specWith(String... edits) throws IOException {
    return merged(FROZEN, edits);
  }

  private static String merged(Path file, String... edits) throws IOException {
    JsonNode tree = YAML.readTree(file.toFile());
    for (String edit : edits) {
      merge((ObjectNode) tree, YAML.readTree(edit));
    }
    return YAML.writeValueAsString(tree);
  }

  private static void merge(ObjectNode target, JsonNode edits) {
    for (var edit : edits.properties()) {
      JsonNode old = target.get(edit.getKey());
      if (edit.getValue().asText().equals("REMOVE")) {
        assertThat(target.remove(edit.getKey())).as(edit.getKey()).isNotNull();
      } else if (old instanceof ObjectNode object) {
        merge(object, edit.getValue());
      } else if (old instanceof ArrayNode array) {
        edit.getValue()
            .valueStream()
            .filter(item -> array.valueStream().noneMatch(item::equals))
            .forEach(array::add);
      } else {
        target.set(edit.getKey(), edit.getValue());
      }
    }
  }

  public Path generated() {
    return folder.resolve("generated");
  }

  public Path classes() {
    return folder.resolve("target/classes");
  }

  public List<String> warnings() throws IOException {
    return Files.readAllLines(folder.resolve("warnings"));
  }

  public Path spec() {
    return folder.resolve("logins.yaml");
  }

  public Rebuild generate(String spec) throws IOException {
    return generate(spec.getBytes(UTF_8));
  }

  public Rebuild generate(byte[] spec) throws IOException {
    return generate(spec, Path.of("openapi/generator.yaml"));
  }

  /** Generates with a copy of the templates, and the generator's settings with these edits. */
  public Rebuild generate(String spec, String settingsEdits) throws IOException {
    Path copy = folder.resolve("openapi");
    Folders.copyFiles(Path.of("openapi"), copy);
    Path settings = copy.resolve("generator.yaml");
    return generate(
        spec.getBytes(UTF_8), Files.writeString(settings, merged(settings, settingsEdits)));
  }

  public Rebuild generate(byte[] spec, Path settings) throws IOException {
    Files.createDirectories(folder);
    return generate(Files.write(spec(), spec), settings);
  }

  private Rebuild generate(Path input, Path settings) throws IOException {
    Files.write(
        folder.resolve("warnings"),
        Generate.run(input, settings, folder.resolve("work"), generated(), TEAMS));
    return this;
  }

  /** Takes the classes of the running build, for a client from the project's own spec. */
  public Rebuild withProjectClasses() throws IOException {
    Folders.copyFiles(Path.of("target/classes"), classes());
    Folders.copyFiles(Path.of("target/openapi/java"), folder.resolve("work/java"));
    Folders.copyFiles(Path.of("generated"), generated());
    return this;
  }

  /** Compiles the generated code, Javadoc checked, with the hand-written code as it is. */
  public Rebuild compile() throws Exception {
    Files.copy(Path.of("lombok.config"), folder.resolve("lombok.config"));
    Path plain = folder.resolve("work/java");
    java(
        List.of(
            "-XX:TieredStopAtLevel=1",
            "-cp",
            CLASS_PATH,
            "lombok.launch.Main",
            "delombok",
            "--encoding=UTF-8",
            "--format=pretty",
            "--sourcepath=src/main/java",
            "--target=" + plain,
            generated().resolve("java").toString()));
    List<String> args = javacFlags(classes(), CLASS_PATH);
    args.add("-Xdoclint:all,-missing");
    for (Path root : List.of(plain, Path.of("src/main/java"))) {
      Folders.contents(root).stream()
          .map(path -> root.resolve(path).toString())
          .filter(name -> name.endsWith(".java"))
          .forEach(args::add);
    }
    javac(args);
    return this;
  }

  /**
   * Compiles the generated Kotlin, the hand-written Kotlin, any callers and the reference's calls.
   */
  public Rebuild compileKotlin(Path... callers) throws Exception {
    Folders.copyFiles(Path.of("src/main"), folder.resolve("src/main"));
    Folders.copyFiles(Path.of(".mvn"), folder.resolve(".mvn"));
    for (Path caller : callers) {
      Files.copy(caller, folder.resolve("src/main/kotlin").resolve(caller.getFileName()));
    }
    Files.writeString(
        folder.resolve("src/main/kotlin/KotlinCalls.kt"),
        """
        @file:Suppress("DEPRECATION", "UNUSED_VARIABLE")
        import io.dslogins.*; import io.dslogins.api.*; import io.dslogins.kotlin.*; import io.dslogins.model.*
        import java.math.*; import java.net.URI; import java.time.*; import java.util.UUID
        """
            + numbered(
                "internal fun call%d(client: SupermetricsClient): Unit = kotlinx.coroutines.runBlocking {\n%s}\n",
                callsInReference("kotlin")));
    Files.copy(Path.of("pom.xml"), folder.resolve("pom.xml"));
    Commands.Result result =
        new Commands(folder)
            .mvn(
                Map.of(),
                "-Dwork=" + folder.resolve("work"),
                "build-helper:add-source@add-generated",
                "kotlin:compile@compile-kotlin");
    assertThat(result.exit()).as(result.output()).isZero();
    return this;
  }

  /** Compiles a caller against these classes, under Error Prone; returns the folder it is in. */
  public Path compileCaller(Path... sources) throws Exception {
    Path out = folder.resolve("caller");
    List<String> args = javacFlags(out, classes() + File.pathSeparator + CLASS_PATH);
    args.addAll(
        List.of(
            "-XDcompilePolicy=simple",
            "--should-stop=ifError=FLOW",
            "-Xplugin:ErrorProne",
            "-Werror"));
    Stream.of(sources).forEach(source -> args.add(source.toString()));
    javac(args);
    return out;
  }

  /** Compiles the Java calls in the Markdown reference, and returns how many there are. */
  public int compileReference() throws Exception {
    List<String> calls = callsInReference("java");
    compileStatements(calls);
    return calls.size();
  }

  public List<String> callsInReference(String language) throws IOException {
    return Pattern.compile("(?s)```" + language + "\n(.*?)```")
        .matcher(Files.readString(generated().resolve("reference.md")))
        .results()
        .map(match -> match.group(1))
        .toList();
  }

  public void compileStatements(List<String> blocks) throws Exception {
    String source =
        "import io.dslogins.*; import io.dslogins.api.*; import io.dslogins.model.*;"
            + " import java.math.*; import java.net.*; import java.time.*; import java.util.*;"
            + " import io.dslogins.paging.*; public class Calls {"
            + numbered("public static void call%d(SupermetricsClient client) {\n%s}\n", blocks)
            + "}";
    List<String> args =
        javacFlags(folder.resolve("calls"), classes() + File.pathSeparator + CLASS_PATH);
    args.add(Files.writeString(folder.resolve("Calls.java"), source).toString());
    javac(args);
  }

  private static String numbered(String format, List<String> blocks) {
    return IntStream.range(0, blocks.size())
        .mapToObj(i -> format.formatted(i, blocks.get(i)))
        .collect(joining());
  }

  public static Map<String, String> filesIn(Path root) throws IOException {
    Map<String, String> files = new TreeMap<>();
    for (Path path : Folders.contents(root)) {
      if (Files.isRegularFile(root.resolve(path))) {
        files.put(
            path.toString().replace(File.separatorChar, '/'), Files.readString(root.resolve(path)));
      }
    }
    return files;
  }

  private static List<String> javacFlags(Path out, String classPath) {
    return new ArrayList<>(
        List.of(
            "-proc:none",
            "-parameters",
            "-encoding",
            "UTF-8",
            "-d",
            out.toString(),
            "-cp",
            classPath));
  }

  /** Compiling in this JVM lets each compilation profit from the warm-up of those before it. */
  private static void javac(List<String> args) {
    var output = new StringWriter();
    var writer = new PrintWriter(output);
    int exit =
        ToolProvider.findFirst("javac")
            .orElseThrow()
            .run(writer, writer, args.toArray(String[]::new));
    assertThat(exit).withFailMessage("%s", output).isZero();
  }

  private static void java(List<String> args) throws Exception {
    List<String> command = new ArrayList<>(args);
    command.add(0, Path.of(System.getProperty("java.home"), "bin", "java").toString());
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).withFailMessage("%s", output).isZero();
  }
}
