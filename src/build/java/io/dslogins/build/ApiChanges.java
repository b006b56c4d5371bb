package io.dslogins.build;

import japicmp.cmp.JApiCmpArchive;
import japicmp.cmp.JarArchiveComparator;
import japicmp.cmp.JarArchiveComparatorOptions;
import japicmp.model.AccessModifier;
import japicmp.model.JApiBehavior;
import japicmp.model.JApiChangeStatus;
import japicmp.model.JApiClass;
import japicmp.model.JApiCompatibility;
import japicmp.model.JApiCompatibilityChangeType;
import japicmp.model.JApiHasAccessModifier;
import japicmp.model.JApiHasChangeStatus;
import japicmp.model.JApiMethod;
import japicmp.util.ModifierHelper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;

/** What was added to the public API and what broke, by japicmp and by {@link SilentBreaks}. */
record ApiChanges(List<String> added, List<String> broken) {
  /** These break only a class that implements a generated interface, which is not supported. */
  private static final Set<JApiCompatibilityChangeType> GROWTH =
      Set.of(
          JApiCompatibilityChangeType.METHOD_ADDED_TO_INTERFACE,
          JApiCompatibilityChangeType.METHOD_NEW_DEFAULT,
          JApiCompatibilityChangeType.METHOD_ABSTRACT_NOW_DEFAULT);

  static ApiChanges between(Path oldClasses, Path newClasses, Path work)
      throws IOException, ClassNotFoundException {
    JarArchiveComparatorOptions options = new JarArchiveComparatorOptions();
    options.getIgnoreMissingClasses().setIgnoreAllMissingClasses(true);
    List<JApiClass> classes =
        new JarArchiveComparator(options)
            .compare(
                jar(oldClasses, work.resolve("old.jar")), jar(newClasses, work.resolve("new.jar")));
    List<String> visible =
        classes.stream().filter(ApiChanges::isApi).map(JApiClass::getFullyQualifiedName).toList();
    ApiChanges changes = new ApiChanges(new ArrayList<>(), new ArrayList<>());
    try (SilentBreaks silent = new SilentBreaks(oldClasses, newClasses)) {
      for (JApiClass type : classes) {
        String name = type.getFullyQualifiedName();
        String outermost = name.replaceFirst("\\$.*", "");
        if (name.matches("io\\.dslogins\\.internal\\..*|.*\\$\\d+")
            || !visible.containsAll(List.of(name, outermost))) {
          continue;
        }
        changes.note(name, type);
        if (type.getChangeStatus() != JApiChangeStatus.NEW
            && type.getChangeStatus() != JApiChangeStatus.REMOVED) {
          type.getConstructors().stream()
              .filter(ApiChanges::isApi)
              .forEach(each -> changes.note(signature(name, each), each));
          type.getMethods().stream()
              .filter(ApiChanges::isApi)
              .forEach(each -> changes.note(signature(name + "." + each.getName(), each), each));
          type.getFields().stream()
              .filter(ApiChanges::isApi)
              .forEach(each -> changes.note(name + "." + each.getName(), each));
          type.getInterfaces()
              .forEach(
                  each -> changes.note(name + " implements " + each.getFullyQualifiedName(), each));
          if (!type.getSuperclass().isBinaryCompatible()) {
            changes.broken.add(name + ": its superclass changed");
          }
          changes.broken.addAll(silent.in(name));
        }
      }
    }
    return new ApiChanges(
        changes.added.stream().sorted().toList(), changes.broken.stream().sorted().toList());
  }

  private <T extends JApiHasChangeStatus & JApiCompatibility> void note(String name, T element) {
    if (element.getChangeStatus() == JApiChangeStatus.NEW) {
      added.add(name);
    }
    // japicmp takes an annotation's new member for a break, even one with a default value.
    if (element instanceof JApiMethod method
        && method.getOldMethod().isEmpty()
        && method.getNewMethod().orElseThrow().getMethodInfo().getAttribute("AnnotationDefault")
            != null) {
      return;
    }
    element.getCompatibilityChanges().stream()
        .filter(change -> !change.isBinaryCompatible() || !change.isSourceCompatible())
        .filter(
            change ->
                !(name.matches("io\\.dslogins\\.(api\\.|kotlin\\.Suspending).*")
                    && GROWTH.contains(change.getType())))
        .forEach(
            change ->
                broken.add(
                    name
                        + ": "
                        + change.getType().name().toLowerCase(Locale.ROOT).replace('_', ' ')));
  }

  private static boolean isApi(JApiHasAccessModifier element) {
    return ModifierHelper.matchesModifierLevel(element, AccessModifier.PROTECTED);
  }

  private static String signature(String name, JApiBehavior behavior) {
    return behavior.getParameters().stream()
        .map(parameter -> parameter.getType().replaceAll(".*[.$]", ""))
        .collect(Collectors.joining(", ", name + "(", ")"));
  }

  private static JApiCmpArchive jar(Path classes, Path jar) throws IOException {
    ToolProvider tool = ToolProvider.findFirst("jar").orElseThrow();
    if (tool.run(System.out, System.err, "cf", jar.toString(), "-C", classes.toString(), ".")
        != 0) {
      throw new IOException("Cannot pack " + classes);
    }
    return new JApiCmpArchive(jar.toFile(), "");
  }
}
