package io.dslogins.build;

import static org.assertj.core.api.Assertions.assertThat;

import io.dslogins.testing.Rebuild;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WalkthroughIT {
  @Test
  void theWalkthroughsEditGivesAClientThatItsSampleAndTheReferencesCallsCompileAgainst(
      @TempDir Path folder) throws Exception {
    List<MatchResult> blocks =
        DocsTest.find(DocsTest.BLOCK, Files.readString(DocsTest.WALKTHROUGH));
    List<String> edits =
        blocks.stream()
            .filter(block -> block.group(1).equals("yaml"))
            // The other blocks need the vendor's file, or are not specs.
            .limit(1)
            .map(block -> block.group(2))
            .toList();
    List<String> samples =
        blocks.stream()
            .filter(block -> block.group(1).equals("java"))
            .map(block -> block.group(2))
            .toList();
    assertThat(samples).isNotEmpty();
    Rebuild build =
        new Rebuild(folder).generate(Rebuild.specWith(String.join("", edits))).compile();
    build.compileStatements(samples);
    assertThat(build.compileReference()).isPositive();
  }
}
