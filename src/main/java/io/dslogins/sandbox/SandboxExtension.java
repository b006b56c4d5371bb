package io.dslogins.sandbox;

import io.dslogins.SupermetricsClient;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.extension.AfterAllCallback;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ExtensionContext.Namespace;
import org.junit.jupiter.api.extension.ExtensionContext.Store;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolver;
import org.junit.platform.commons.support.AnnotationSupport;
import org.junit.platform.commons.support.ReflectionSupport;

/**
 * For JUnit 5 and 6: gives parameters of type {@link Sandbox} and {@link SupermetricsClient} a
 * sandbox with the sample data and a client for it. Each test gets its own, unless the constructor
 * or a {@code @BeforeAll} method asks first: then the class shares one. A parameter that Spring
 * fills is left to Spring.
 */
public final class SandboxExtension
    implements ParameterResolver, AfterEachCallback, AfterAllCallback {
  private record Running(Sandbox sandbox, SupermetricsClient client) {}

  private static final String SPRING =
      "org.springframework.test.context.junit.jupiter.SpringExtension";
  private static final Namespace NAMESPACE = Namespace.create(SandboxExtension.class);

  /** JUnit calls this. */
  public SandboxExtension() {}

  @Override
  public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
    Class<?> type = parameter.getParameter().getType();
    return (type == Sandbox.class || type == SupermetricsClient.class)
        && !springFills(parameter, context);
  }

  /** Asks Spring's extension, if the test has it, because JUnit refuses two takers. */
  private static boolean springFills(ParameterContext parameter, ExtensionContext context) {
    return Stream.<Class<?>>iterate(
            context.getRequiredTestClass(), Objects::nonNull, Class::getEnclosingClass)
        .flatMap(
            test -> AnnotationSupport.findRepeatableAnnotations(test, ExtendWith.class).stream())
        .flatMap(extensions -> Stream.of(extensions.value()))
        .filter(extension -> extension.getName().equals(SPRING))
        .map(extension -> (ParameterResolver) ReflectionSupport.newInstance(extension))
        .anyMatch(spring -> spring.supportsParameter(parameter, context));
  }

  @Override
  public Object resolveParameter(ParameterContext parameter, ExtensionContext context) {
    Store store = context.getStore(NAMESPACE);
    Running running = store.get(Running.class, Running.class);
    if (running == null) {
      Sandbox sandbox = Sandbox.start();
      running = new Running(sandbox, sandbox.clientBuilder().build());
      store.put(Running.class, running);
    }
    return parameter.getParameter().getType() == Sandbox.class ? running.sandbox : running.client;
  }

  @Override
  public void afterEach(ExtensionContext context) {
    afterAll(context);
  }

  @Override
  public void afterAll(ExtensionContext context) {
    // Unlike get, remove does not look in the parent's store.
    Running running = context.getStore(NAMESPACE).remove(Running.class, Running.class);
    if (running != null) {
      running.client.close();
      running.sandbox.close();
    }
  }
}
