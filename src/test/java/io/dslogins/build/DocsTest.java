package io.dslogins.build;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;

import io.dslogins.testing.Folders;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds each sample in the docs to something that the build compiles or runs. */
class DocsTest {
  static final Path WALKTHROUGH = Path.of("docs/regenerating.md");
  static final String BLOCK = "(?s)```(\\w*)\n(.*?)```";

  static Stream<Path> pages() throws IOException {
    Path docs = Path.of("docs");
    return Stream.concat(
        Stream.of(Path.of("README.md")),
        Folders.contents(docs).stream()
            .map(docs::resolve)
            .filter(path -> path.toString().endsWith(".md")));
  }

  static List<MatchResult> find(String regex, String text) {
    return Pattern.compile(regex).matcher(text).results().toList();
  }

  private static String unindented(String text) {
    return text.lines().map(String::strip).collect(Collectors.joining("\n", "\n", "\n"));
  }

  @ParameterizedTest
  @MethodSource("pages")
  void everySampleIsQuotedFromAConsumerOrCheckedAgainstTheBuild(Path page) throws IOException {
    List<String> consumers = new ArrayList<>();
    for (Path folder : List.of(Path.of("src/it"), Path.of("src/demo"))) {
      for (Path path : Folders.contents(folder)) {
        if (path.toString().matches(".*\\.(java|kt)")) {
          consumers.add(unindented(Files.readString(folder.resolve(path))));
        }
      }
    }
    String pom = Files.readString(Path.of("pom.xml"));
    // A fork has coordinates of its own, and leaves the docs as they are.
    String readme = Files.readString(Path.of("README.md"));
    String version = find("<version>(.+)</version>", readme).get(0).group(1);
    String groupId = find("<groupId>(.+)</groupId>", readme).get(0).group(1);
    String properties =
        Files.readString(Path.of("target/classes/META-INF/spring-configuration-metadata.json"));
    String text = Files.readString(page);
    for (MatchResult block : find(BLOCK, text)) {
      String code = block.group(2);
      switch (page.equals(WALKTHROUGH)
          ? block.group(1).replaceFirst("java|yaml", "walkthrough")
          : block.group(1)) {
        case "java", "kotlin" ->
            assertThat(consumers.stream().anyMatch(source -> source.contains(unindented(code))))
                .as("In src/it or src/demo:%n%s", code)
                .isTrue();
        case "xml", "gradle" ->
            assertThat(code).contains(groupId, "supermetrics-logins-client", version);
        case "sh" ->
            find("-P(\\S+)", code)
                .forEach(
                    profile ->
                        assertThat(pom)
                            .contains("<profile>\n      <id>" + profile.group(1) + "</id>"));
        case "properties" ->
            code.lines()
                .forEach(
                    line ->
                        assertThat(properties).contains('"' + line.replaceFirst("=.*", "") + '"'));
        case "walkthrough", "text" -> {}
        default -> fail("Nothing checks a block of kind '%s'", block.group(1));
      }
    }
    find("]\\((?!http)([^)#]+)", text)
        .forEach(link -> assertThat(page.resolveSibling(link.group(1))).exists());
  }

  @Test
  void theSitesIntroductionQuotesProgramsThatAreBuilt() throws IOException {
    List<MatchResult> blocks =
        find(
            "(?s)```(java|kotlin)\n(.*?)```",
            Files.readString(Path.of("openapi/site/introduction.md")));
    assertThat(blocks).hasSize(2);
    assertThat(Path.of("src/it/plain-java/src/main/java/com/example/FirstCall.java"))
        .content()
        .endsWith(blocks.get(0).group(2));
    assertThat(Path.of("src/it/kotlin/src/main/kotlin/com/example/FirstCall.kt"))
        .content()
        .endsWith(blocks.get(1).group(2));
  }

  @Test
  void thePackagingPageNamesWhatIsBuiltAndTested() throws IOException {
    String page = Files.readString(Path.of("docs/packaging.md"));
    List<MatchResult> inside =
        find("<http(c\\w+)\\.version>(.+)<", Files.readString(Path.of("pom.xml")));
    assertThat(inside)
        .hasSize(2)
        .allSatisfy(
            each -> assertThat(page).containsIgnoringCase(each.group(1) + " " + each.group(2)));
    assertThat(Path.of("src/it/plain-java/src/test/java/com/example/QuickstartTest.java"))
        .content()
        .contains('"' + find("java\\.base,.*", page).get(0).group() + '"');
  }
}
