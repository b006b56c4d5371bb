package io.dslogins;

import static com.tngtech.archunit.core.domain.JavaModifier.SYNCHRONIZED;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noMethods;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.library.dependencies.SliceAssignment;
import com.tngtech.archunit.library.dependencies.SliceIdentifier;
import io.dslogins.internal.RequiredLibraries;
import io.dslogins.internal.RequiredLibraries.Probe;
import io.dslogins.internal.call.AttemptReport;
import java.io.File;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArchitectureTest {
  private static final String INTERNAL = "io.dslogins.internal.";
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
  void modelsAndInterfacesKnowOnlyPagingAndTheMapper() {
    onlyUses(
        "io.dslogins.model",
        "io.dslogins.model",
        INTERNAL + "json",
        "java..",
        "org.jspecify..",
        "com.fasterxml..");
    onlyUses(
        "io.dslogins.api",
        "io.dslogins.api",
        "io.dslogins.model",
        "java..",
        "org.jspecify..",
        "io.dslogins.paging",
        INTERNAL + "json",
        "com.fasterxml..",
        "feign");
    onlyUses(INTERNAL + "json", INTERNAL + "json", "java..", "org.jspecify..", "com.fasterxml..");
  }

  @Test
  void pagingKnowsNothingOfHttpOrLogins() {
    onlyUses(
        "io.dslogins.paging",
        "io.dslogins.paging",
        "io.dslogins.error",
        INTERNAL + "task",
        INTERNAL + "readahead",
        INTERNAL + "json",
        "java.lang..",
        "java.util..",
        "java.time",
        "java.nio.charset",
        "com.fasterxml.jackson.annotation",
        "org.jspecify..");
  }

  @Test
  void optionalLibrariesStayInTheirPackages() {
    noClasses()
        .that()
        .resideOutsideOfPackage("io.dslogins.spring")
        .and()
        .haveNameNotMatching(".*\\.sandbox\\.(AutoConfigureSandbox|SandboxBeans).*")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.springframework..", "io.micrometer..", "io.dslogins.spring")
        .check(MAIN);
    onlyUsedBy("io.dslogins.kotlin", "kotlin..", "kotlinx..", "io.dslogins.kotlin");
    onlyUsedBy("io.dslogins.sandbox", "org.junit..", "com.sun..", "io.dslogins.sandbox");
    onlyUsedBy("io.dslogins.internal.http", "org.apache.hc..");
  }

  @Test
  void eachPackageImportsOnlyWhatItsJobNeeds() {
    String[] common = {
      "java..",
      "org.jspecify..",
      "io.dslogins.api",
      "io.dslogins.model",
      "feign..",
      INTERNAL + "json"
    };
    onlyUses(
        INTERNAL + "request",
        plus(common, INTERNAL + "request", "com.fasterxml..", "io.dslogins.error"));
    onlyUses(
        INTERNAL + "reply",
        plus(common, INTERNAL + "reply", "com.fasterxml..", "io.dslogins.error"));
    onlyUses(INTERNAL + "status", INTERNAL + "status", "java..", "org.jspecify..");
    onlyUses(INTERNAL + "task", INTERNAL + "task", "java..", "org.jspecify..", "io.dslogins.error");
    onlyUses(
        INTERNAL + "http",
        INTERNAL + "http",
        INTERNAL + "task",
        "java..",
        "javax.net..",
        "org.jspecify..",
        "org.apache.hc..");
    onlyUses(
        INTERNAL + "call",
        plus(common, INTERNAL + "*", "io.dslogins.error", "org.slf4j", "javax.net.ssl"));
  }

  @Test
  void onlyReadAheadAsksWhichThreadItIsOnAndNoCallKnowsOfIt() {
    onlyUses(
        INTERNAL + "readahead",
        INTERNAL + "readahead",
        INTERNAL + "options",
        INTERNAL + "task",
        "io.dslogins.error",
        "java..",
        "org.jspecify..");
    noClasses()
        .that()
        .resideInAPackage(INTERNAL + "*")
        .and()
        .resideOutsideOfPackage(INTERNAL + "readahead")
        .should()
        .dependOnClassesThat()
        .resideInAPackage(INTERNAL + "readahead")
        .check(MAIN);
  }

  @Test
  void requestAndReplyDoNoIoAndReadNoClock() {
    var pure = noClasses().that().resideInAnyPackage(INTERNAL + "request", INTERNAL + "reply");
    pure.should()
        .dependOnClassesThat()
        .haveNameMatching(
            "java\\.(net\\.(Socket|URL|http.*)|nio\\.(file|channels).*|lang\\.Thread|time\\.Clock)")
        .check(MAIN);
    pure.should()
        .callMethodWhere(
            DescribedPredicate.describe(
                "reads a clock", call -> call.getName().matches("now|nanoTime|currentTimeMillis")))
        .check(MAIN);
  }

  @Test
  void noClassOfTheCallPathIsInACycleOrUsesAThreadLocal() {
    SliceAssignment eachClass =
        new SliceAssignment() {
          @Override
          public SliceIdentifier getIdentifierOf(JavaClass type) {
            return type.getPackageName().matches("io\\.dslogins(\\.internal.*)?")
                ? SliceIdentifier.of(type.getName().replaceAll("\\$.*", ""))
                : SliceIdentifier.ignore();
          }

          @Override
          public String getDescription() {
            return "classes";
          }
        };
    slices().assignedFrom(eachClass).should().beFreeOfCycles().check(MAIN);
    noClasses().should().dependOnClassesThat().areAssignableTo(ThreadLocal.class).check(MAIN);
  }

  private static String[] plus(String[] common, String... more) {
    return Stream.concat(Stream.of(common), Stream.of(more)).toArray(String[]::new);
  }

  @Test
  void everyProbeNamesAClassThatTheClientUses() {
    assertThat(
            MAIN.stream()
                .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
                .map(use -> use.getTargetClass().getName()))
        .containsAll(RequiredLibraries.PROBES.stream().map(Probe::className).toList());
  }

  @ParameterizedTest
  @CsvSource({
    "text, text",
    "spec, text|spec",
    "codegen, text|spec|codegen",
    "samples, text|spec|codegen|samples",
    "site, text|spec|codegen|samples|site",
    "drift, text|spec|drift",
    "apicheck, text|spec|drift|apicheck"
  })
  void eachPackageOfTheBuildUsesOnlyThoseAboveIt(String name, String allowed) {
    noClasses()
        .should()
        .dependOnClassesThat()
        .haveNameMatching("io\\.dslogins\\.(?!(internal\\.status|build\\.(" + allowed + "))\\.).*")
        .check(
            new ClassFileImporter()
                .withImportOption(
                    file -> !file.matches(Pattern.compile(".*(Test|IT)(\\$.*)?\\.class")))
                .importPath("target/test-classes/io/dslogins/build/" + name));
  }

  @Test
  void theBuildHasNoOtherPackageAndOnlyMainClassesAtItsRoot() {
    assertThat(new File("src/build/java/io/dslogins/build").list())
        .containsExactlyInAnyOrder(
            "text",
            "spec",
            "codegen",
            "samples",
            "site",
            "drift",
            "apicheck",
            "Generate.java",
            "Update.java",
            "package-info.java");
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
    assertThat(
            MAIN.stream()
                .filter(type -> !type.getPackageName().contains(".internal"))
                .flatMap(ArchitectureTest::internalTypesShownBy))
        .isEmpty();
  }

  /** Shows an internal type only as a type argument. */
  public interface Leaky {
    List<AttemptReport> reports();
  }

  @Test
  void anInternalTypeIsFoundInATypeArgument() {
    assertThat(internalTypesShownBy(new ClassFileImporter().importClass(Leaky.class)))
        .containsExactly(AttemptReport.class.getName());
  }

  private static Stream<String> internalTypesShownBy(JavaClass type) {
    return type.getMembers().stream()
        .filter(
            member ->
                type.getModifiers().contains(JavaModifier.PUBLIC)
                    && member.getModifiers().contains(JavaModifier.PUBLIC))
        .flatMap(member -> member.getAllInvolvedRawTypes().stream())
        .map(JavaClass::getName)
        .filter(name -> name.startsWith(INTERNAL));
  }
}
