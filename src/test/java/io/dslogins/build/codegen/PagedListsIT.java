package io.dslogins.build.codegen;

import static com.github.tomakehurst.wiremock.core.WireMockConfiguration.options;
import static org.assertj.core.api.Assertions.assertThat;

import com.github.tomakehurst.wiremock.WireMockServer;
import io.dslogins.testing.Callers;
import io.dslogins.testing.Rebuild;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** The logins and the links become paged by offset, and get the edit that the docs walk through. */
class PagedListsIT {
  private static final Path EDITS = Callers.FOLDER.resolve("paged-lists");
  private static Rebuild build;

  private final WireMockServer server =
      new WireMockServer(options().bindAddress("127.0.0.1").dynamicPort());

  @BeforeAll
  static void regenerate(@TempDir Path folder) throws Exception {
    // The page's other YAML blocks need the vendor's file, or are not specs.
    String spec =
        Rebuild.specWith(
            Files.readString(EDITS.resolve("edit.yaml")), blocksOfWalkthrough("yaml").get(0));
    build =
        new Rebuild(folder).generate(spec).compile().compileKotlin(EDITS.resolve("KotlinLists.kt"));
  }

  private static List<String> blocksOfWalkthrough(String language) throws IOException {
    return Pattern.compile("(?s)```" + language + "\n(.*?)```")
        .matcher(Files.readString(Path.of("docs/regenerating.md")))
        .results()
        .map(block -> block.group(1))
        .toList();
  }

  @AfterEach
  void stop() {
    server.stop();
  }

  @TestFactory
  Stream<DynamicTest> aListThatBecomesPagedNeedsNoHandWrittenChange() throws Exception {
    server.start();
    return Callers.testsOf(build, server, "paged-lists/PagedLists");
  }

  @Test
  void theWalkthroughsSampleAndTheReferencesCallsCompile() throws Exception {
    assertThat(blocksOfWalkthrough("java")).isNotEmpty();
    build.compileStatements(blocksOfWalkthrough("java"));
    assertThat(build.compileReference()).isPositive();
  }
}
