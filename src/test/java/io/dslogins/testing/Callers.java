package io.dslogins.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.github.tomakehurst.wiremock.WireMockServer;
import io.dslogins.build.apicheck.FolderFirstLoader;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;

/** Runs the classes in src/test/regeneration, which compile only against a regenerated client. */
public final class Callers {
  public static final Path FOLDER = Path.of("src/test/regeneration");
  public static final Path ADOPTED = FOLDER.resolve("adopted");

  private Callers() {}

  /** Returns a test for each public method of these classes. */
  public static Stream<DynamicTest> testsOf(Rebuild build, WireMockServer server, String... callers)
      throws Exception {
    Path[] sources =
        Stream.concat(Stream.of(callers), Stream.of("Caller"))
            .map(name -> FOLDER.resolve(name + ".java"))
            .toArray(Path[]::new);
    var loader = new FolderFirstLoader(build.compileCaller(sources), build.classes());
    List<Method> cases = new ArrayList<>();
    for (String caller : callers) {
      String name = "regeneration." + Path.of(caller).getFileName();
      cases.addAll(List.of(loader.loadClass(name).getDeclaredMethods()));
    }
    cases.removeIf(method -> !Modifier.isPublic(method.getModifiers()));
    cases.sort(Comparator.comparing(Method::getName));
    assertThat(cases).isNotEmpty();
    return cases.stream().map(method -> dynamicTest(method.getName(), () -> run(method, server)));
  }

  private static void run(Method method, WireMockServer server) throws Throwable {
    var constructor = method.getDeclaringClass().getConstructors()[0];
    try (var caller = (AutoCloseable) constructor.newInstance(server)) {
      method.invoke(caller);
    } catch (InvocationTargetException e) {
      throw e.getCause();
    }
  }
}
