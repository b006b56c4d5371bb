package io.dslogins;

import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  @Test
  void packagesDependOneWay() {
    var main = new ClassFileImporter().importPath("target/classes");
    slices().matching("io.(**)").should().beFreeOfCycles().check(main);
  }
}
