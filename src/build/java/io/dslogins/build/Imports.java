package io.dslogins.build;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** The imports of one generated file: all that it uses and no others. */
final class Imports {
  static final String JACKSON = "com.fasterxml.jackson.annotation.";
  static final String MODEL = "io.dslogins.model.";
  static final String NULLABLE = "org.jspecify.annotations.Nullable";

  private final Set<String> names = new TreeSet<>();
  private final String ownPackage;

  Imports(String ownPackage) {
    this.ownPackage = ownPackage;
  }

  void add(String... qualifiedNames) {
    for (String name : qualifiedNames) {
      if (!name.startsWith(ownPackage) && !name.startsWith("java.lang.")) {
        names.add(name);
      }
    }
  }

  void add(JavaType type) {
    add(type.isGenerated() ? MODEL + type.name() : type.name());
    JavaType item = type.item();
    if (item != null) {
      add(item);
      if (item.kind() == JavaType.Kind.ANY) {
        add(NULLABLE);
      }
    }
  }

  List<String> list() {
    return List.copyOf(names);
  }
}
