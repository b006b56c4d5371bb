package io.dslogins.build.codegen;

import static com.github.tomakehurst.wiremock.core.WireMockConfiguration.options;
import static org.assertj.core.api.Assertions.assertThat;

import com.github.tomakehurst.wiremock.WireMockServer;
import io.dslogins.testing.Callers;
import io.dslogins.testing.Rebuild;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

class PagedListsIT {
  private final WireMockServer server =
      new WireMockServer(options().bindAddress("127.0.0.1").dynamicPort());

  @AfterEach
  void stop() {
    server.stop();
  }

  @TestFactory
  Stream<DynamicTest> aListThatBecomesPagedNeedsNoHandWrittenChange(@TempDir Path folder)
      throws Exception {
    Path edits = Callers.FOLDER.resolve("paged-lists");
    Rebuild build =
        new Rebuild(folder)
            .generate(Rebuild.specWith(Files.readString(edits.resolve("edit.yaml"))))
            .compile()
            .compileKotlin(edits.resolve("KotlinLists.kt"));
    server.start();
    return Callers.testsOf(build, server, "paged-lists/PagedLists");
  }

  @TestFactory
  Stream<DynamicTest> cursorsAndPageNumbersGetPagersToo(@TempDir Path folder) throws Exception {
    Path edits = Callers.FOLDER.resolve("linked-lists");
    Rebuild build =
        new Rebuild(folder)
            .generate(Rebuild.specWith(Files.readString(edits.resolve("edit.yaml"))))
            .compile()
            .compileKotlin(edits.resolve("KotlinFlows.kt"));
    assertThat(build.generated().resolve("reference.md"))
        .content()
        .contains("`listLoginsPager` fetches every page by `cursor`.");
    server.start();
    return Callers.testsOf(build, server, "linked-lists/LinkedLists");
  }
}
