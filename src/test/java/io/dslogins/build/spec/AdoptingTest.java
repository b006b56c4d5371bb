package io.dslogins.build.spec;

import static org.assertj.core.api.Assertions.assertThat;

import io.dslogins.testing.Callers;
import io.dslogins.testing.Rebuild;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Operations that are taken from another file by reference. */
class AdoptingTest {

  private static Map<String, String> files;

  @BeforeAll
  static void generate(@TempDir Path folder) throws IOException {
    Files.copy(Callers.ADOPTED.resolve("vendor.yaml"), folder.resolve("vendor.yaml"));
    Rebuild build =
        new Rebuild(folder)
            .generate(Rebuild.specWith(Files.readString(Callers.ADOPTED.resolve("edit.yaml"))));
    files = Rebuild.filesIn(build.generated().resolve("java/io/dslogins"));
  }

  @Test
  void aNameThatWeHaveGainsItsFilesAndAnErrorsBodyGetsNoClass() {
    assertThat(files.get("model/NoteList.java")).contains("VendorMeta meta;");
    assertThat(files.keySet())
        .contains("model/Meta.java", "model/VendorMeta.java", "model/Note.java")
        .noneMatch(name -> name.matches(".*(2|Error|Refusal).java"));
  }

  @Test
  void theSandboxAnswersWithTheExamplesOfTheSchema() {
    assertThat(files.get("sandbox/SpecRoutes.java").replace("\\\"", "'"))
        .contains("{'meta':{'request_id':'req_7'},'data':[{'text':'Call Ada'}]}");
  }
}
