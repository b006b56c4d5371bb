package io.dslogins.internal;

import feign.Feign;
import io.dslogins.internal.json.Json;
import io.dslogins.internal.task.DaemonThread;
import io.dslogins.model.Meta;
import java.util.List;
import org.apache.hc.core5.ssl.SSLContexts;

/** Says at once what is missing, where the JVM would later name only a class. */
public final class RequiredLibraries {
  /**
   * A class that only a recent enough library has, and the words for that library. The client must
   * use the class, or a tool that minimizes a jar would remove it.
   */
  public record Probe(String className, String library) {}

  public static final List<Probe> PROBES =
      List.of(
          new Probe("com.fasterxml.jackson.core.StreamReadConstraints", "Jackson 2.15 or later"),
          new Probe("com.fasterxml.jackson.databind.cfg.JsonNodeFeature", "Jackson 2.15 or later"),
          new Probe("org.slf4j.Logger", "SLF4J 1.7 or later"),
          new Probe("feign.Feign", "Feign 13.6 or later"));

  private RequiredLibraries() {}

  public static void check() {
    PROBES.forEach(probe -> require(probe.className, probe.library));
    if (RequiredLibraries.class.getModule().isNamed()) {
      require("jdk.net.Sockets", "the module jdk.net");
    }
  }

  /** TLS and Jackson are slow to load, and can do so while the client is set up and connects. */
  public static void loadEarly(boolean usesDefaultTls) {
    Runnable load =
        () -> {
          if (usesDefaultTls) {
            SSLContexts.createSystemDefault();
          }
          Json.MAPPER.readerFor(Meta.class);
        };
    new DaemonThread(load, "loader").start();
  }

  /**
   * Feign calls the default methods of an interface only if its module reads that of the interface.
   */
  static void checkFeignCanRead(Class<?> api) {
    if (!Feign.class.getModule().canRead(api.getModule())) {
      String module = api.getModule().isNamed() ? api.getModule().getName() : "ALL-UNNAMED";
      throw new IllegalStateException(
          "Feign cannot read %s. Start Java with --add-reads feign.core=%s."
              .formatted(api.getName(), module));
    }
  }

  private static void require(String className, String library) {
    try {
      Class.forName(className, false, RequiredLibraries.class.getClassLoader());
    } catch (ClassNotFoundException | NoClassDefFoundError e) {
      String remedy =
          RequiredLibraries.class.getModule().isNamed()
              ? "Require its module, or raise its version."
              : "Raise its version in your build.";
      throw new IllegalStateException(
          "The client needs %s, but %s is missing. %s".formatted(library, className, remedy));
    }
  }
}
