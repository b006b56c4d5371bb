package io.dslogins.build.apicheck;

import static japicmp.model.AccessModifier.PROTECTED;
import static japicmp.util.ModifierHelper.matchesModifierLevel;
import static java.util.stream.Collectors.joining;

import japicmp.cmp.JApiCmpArchive;
import japicmp.cmp.JarArchiveComparator;
import japicmp.cmp.JarArchiveComparatorOptions;
import japicmp.model.JApiBehavior;
import japicmp.model.JApiChangeStatus;
import japicmp.model.JApiClass;
import japicmp.model.JApiCompatibility;
import japicmp.model.JApiCompatibilityChange;
import japicmp.model.JApiHasAccessModifier;
import japicmp.model.JApiHasChangeStatus;
import japicmp.model.JApiImplementedInterface;
import japicmp.model.JApiParameter;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;

/**
 * What was added to the public API and what broke, by japicmp and by {@link SameSignatureBreaks}.
 */
public record SignatureChanges(List<ApiChange> added, List<ApiChange> broken) {
  private static final String GENERATED = "io\\.dslogins\\.(api\\.|kotlin\\.Suspending).*";

  /** These break only a class that implements a generated interface, which is not supported. */
  private static final String GROWTH =
      "method (added to interface|new default|abstract now default)";

  public static SignatureChanges between(Path oldClasses, Path newClasses, Path work)
      throws Exception {
    JarArchiveComparatorOptions options = new JarArchiveComparatorOptions();
    options.getIgnoreMissingClasses().setIgnoreAllMissingClasses(true);
    JApiCmpArchive oldJar = jar(oldClasses, work.resolve("old.jar"));
    JApiCmpArchive newJar = jar(newClasses, work.resolve("new.jar"));
    List<JApiClass> classes = visible(new JarArchiveComparator(options).compare(oldJar, newJar));
    List<String> names = classes.stream().map(JApiClass::getFullyQualifiedName).toList();
    SignatureChanges changes = new SignatureChanges(new ArrayList<>(), new ArrayList<>());
    try (var before = new FolderFirstLoader(oldClasses);
        var after = new FolderFirstLoader(newClasses)) {
      for (JApiClass type : classes) {
        String name = type.getFullyQualifiedName();
        if (names.contains(name.replaceFirst("\\$.*", ""))
            && !name.matches("io\\.dslogins\\.internal\\..*|.*\\$\\d+")) {
          changes.note(name, "", "", type);
          if (type.getOldClass().isPresent() && type.getNewClass().isPresent()) {
            changes.noteMembers(name, type);
            changes.broken.addAll(
                SameSignatureBreaks.between(before.loadClass(name), after.loadClass(name)));
          }
        }
      }
    }
    return changes;
  }

  private void noteMembers(String name, JApiClass type) {
    visible(type.getConstructors()).forEach(each -> note(name, "", parametersOf(each), each));
    visible(type.getFields()).forEach(each -> note(name, each.getName(), "", each));
    visible(type.getMethods())
        .forEach(each -> note(name, each.getName(), parametersOf(each), each));
    for (JApiImplementedInterface each : type.getInterfaces()) {
      note(name, "", " implements " + each.getFullyQualifiedName(), each);
    }
    if (!type.getSuperclass().isBinaryCompatible()) {
      broken.add(new ApiChange(name, "", "", "its superclass changed"));
    }
  }

  private <T extends JApiHasChangeStatus & JApiCompatibility> void note(
      String name, String member, String parameters, T element) {
    if (element.getChangeStatus() == JApiChangeStatus.NEW) {
      added.add(new ApiChange(name, member, parameters, ""));
    }

    for (JApiCompatibilityChange change : element.getCompatibilityChanges()) {
      String what = change.getType().name().toLowerCase(Locale.ROOT).replace('_', ' ');
      boolean isHarmless = name.matches(GENERATED) && what.matches(GROWTH);
      if (!isHarmless && !(change.isBinaryCompatible() && change.isSourceCompatible())) {
        broken.add(new ApiChange(name, member, parameters, what));
      }
    }
  }

  private static <T extends JApiHasAccessModifier> List<T> visible(List<T> all) {
    return all.stream().filter(each -> matchesModifierLevel(each, PROTECTED)).toList();
  }

  private static String parametersOf(JApiBehavior behavior) {
    Stream<String> types = behavior.getParameters().stream().map(JApiParameter::getType);
    return types.map(type -> type.replaceAll(".*[.$]", "")).collect(joining(", ", "(", ")"));
  }

  private static JApiCmpArchive jar(Path classes, Path jar) throws IOException {
    ToolProvider tool = ToolProvider.findFirst("jar").orElseThrow();
    if (tool.run(System.out, System.err, "cf", "" + jar, "-C", "" + classes, ".") != 0) {
      throw new IOException("Cannot pack " + classes);
    }
    return new JApiCmpArchive(jar.toFile(), "");
  }
}
