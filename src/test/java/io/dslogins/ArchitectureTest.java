package io.dslogins;

import static com.tngtech.archunit.core.domain.JavaModifier.SYNCHRONIZED;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noMethods;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses MAIN = new ClassFileImporter().importPath("target/classes");

  private static void onlyUses(String owner, String... allowed) {
    classes()
        .that()
        .resideInAPackage(owner)
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(allowed)
        .check(MAIN);
  }

  private static void onlyUsedBy(String owner, String... libraries) {
    noClasses()
        .that()
        .resideOutsideOfPackage(owner)
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(libraries)
        .check(MAIN);
  }

  @Test
  void generatedCodeImportsNothingHandWrittenAndOnlyJacksonsAnnotations() {
    onlyUses(
        "io.dslogins.model",
        "io.dslogins.model",
        "java..",
        "org.jspecify..",
        "com.fasterxml.jackson.annotation");
    onlyUses(
        "io.dslogins.api",
        "io.dslogins.api",
        "io.dslogins.model",
        "java..",
        "org.jspecify..",
        "feign");
  }

  @Test
  void pagingKnowsNothingOfHttpOrLogins() {
    onlyUses(
        "io.dslogins.paging",
        "io.dslogins.paging",
        "io.dslogins.error",
        "java.lang..",
        "java.util..",
        "org.jspecify..");
  }

  @Test
  void optionalLibrariesStayInTheirPackages() {
    onlyUsedBy(
        "io.dslogins.spring", "org.springframework..", "io.micrometer..", "io.dslogins.spring");
    onlyUsedBy("io.dslogins.kotlin", "kotlin..", "kotlinx..", "io.dslogins.kotlin");
    onlyUsedBy("io.dslogins.sandbox", "org.junit..", "com.sun..", "io.dslogins.sandbox");
    onlyUsedBy("io.dslogins.internal", "org.apache.hc..");
  }

  @Test
  void callsGoOneWay() {
    slices().matching("io.(**)").should().beFreeOfCycles().check(MAIN);
  }

  @Test
  void theClientHasNoSynchronizedMethodToPinAVirtualThread() {
    noMethods()
        .that()
        .areDeclaredInClassesThat()
        .resideOutsideOfPackage("io.dslogins.sandbox")
        .should()
        .haveModifier(SYNCHRONIZED)
        .check(MAIN);
  }

  @Test
  void everyJavaPackageIsNullMarked() {
    for (JavaClass type : MAIN) {
      if (!type.getPackageName().equals("io.dslogins.kotlin")) {
        assertThat(type.getPackage().isAnnotatedWith(NullMarked.class)).as(type.getName()).isTrue();
      }
    }
  }

  @Test
  void noPublicSignatureShowsAnInternalType() {
    for (JavaClass type : MAIN) {
      if (type.getModifiers().contains(JavaModifier.PUBLIC)
          && !type.getPackageName().endsWith(".internal")) {
        type.getMembers().stream()
            .filter(member -> member.getModifiers().contains(JavaModifier.PUBLIC))
            .forEach(
                member -> assertThat(member.getDescriptor()).doesNotContain("dslogins/internal"));
      }
    }
  }
}
