package io.dslogins.build.codegen;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.dslogins.build.spec.BuildFailure;
import io.dslogins.testing.Folders;
import io.dslogins.testing.Rebuild;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TemplatesTest {
  @TempDir Path folder;

  private Rebuild generateWith(String template, String written, String slip) throws IOException {
    Path copy = folder.resolve("openapi");
    Folders.copyFiles(Path.of("openapi"), copy);
    Path file = copy.resolve("templates/" + template);
    assertThat(file).content().contains(written);
    Files.writeString(file, Files.readString(file).replace(written, slip));
    return new Rebuild(folder)
        .generate(Rebuild.specWith().getBytes(UTF_8), copy.resolve("generator.yaml"));
  }

  @ParameterizedTest
  @CsvSource({
    "value-class.mustache, isDecimalText, isDecimalTxt",
    "pager.mustache, shownName, shownNmae",
    "page-slice.mustache, listReply.nextValue, listReply.nxt",
    "reference.mustache, vendorExtensions.x-in, vendorExtensions.x-on"
  })
  void anUnknownVariableStopsTheBuildAndIsNamed(String template, String written, String slip) {
    assertThatThrownBy(() -> generateWith(template, written, slip))
        .isInstanceOf(BuildFailure.class)
        .hasMessageContainingAll("openapi/templates/" + template + ":", slip);
    assertThat(folder.resolve("generated")).doesNotExist();
  }

  @Test
  void aTemplateThatGivesNoJavaIsNamed() {
    assertThatThrownBy(() -> generateWith("api.mustache", "public interface", "public interfaec"))
        .isInstanceOf(BuildFailure.class)
        .hasMessageContainingAll("api.mustache", "interfaec");
  }

  @Test
  void theCommittedJavaIsAsTheFormatterLeavesIt() throws Exception {
    for (String source : Rebuild.filesIn(Path.of("generated/java")).values()) {
      assertThat(new com.google.googlejavaformat.java.Formatter().formatSource(source))
          .isEqualTo(source);
    }
  }
}
