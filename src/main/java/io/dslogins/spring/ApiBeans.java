package io.dslogins.spring;

import static java.util.Objects.requireNonNullElse;

import io.dslogins.LoginLinks;
import io.dslogins.Logins;
import io.dslogins.SupermetricsClient;
import io.dslogins.api.LoginLinksApi;
import io.dslogins.api.LoginsApi;
import io.dslogins.internal.Apis;
import java.time.Clock;
import java.util.stream.Stream;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.beans.factory.config.RuntimeBeanReference;
import org.springframework.beans.factory.support.AbstractBeanDefinition;
import org.springframework.beans.factory.support.BeanDefinitionRegistry;
import org.springframework.beans.factory.support.RootBeanDefinition;
import org.springframework.boot.SpringBootVersion;
import org.springframework.context.annotation.ImportBeanDefinitionRegistrar;
import org.springframework.core.type.AnnotationMetadata;
import org.springframework.util.ClassUtils;

/**
 * Registers each generated interface, and what is built on it. {@link BeanPrecedence} may withdraw
 * them.
 */
final class ApiBeans implements ImportBeanDefinitionRegistrar {
  private final BeanFactory beans;
  private final ClassLoader loader;

  ApiBeans(BeanFactory beans, ClassLoader loader) {
    this.beans = beans;
    this.loader = loader;
  }

  @Override
  public void registerBeanDefinitions(
      AnnotationMetadata metadata, BeanDefinitionRegistry registry) {
    requireRecentBoot();

    for (Class<?> api : Apis.interfaces()) {
      RootBeanDefinition definition =
          definitionOf(api, ApiBeans.class, "create", SupermetricsClient.class);
      definition.getConstructorArgumentValues().addIndexedArgumentValue(1, api);
      registerIfMissing(registry, api, definition);
    }
    registerLazily(registry, Logins.class, Logins.class, "of", LoginsApi.class);
    registerLazily(
        registry,
        LoginLinks.class,
        ApiBeans.class,
        "loginLinks",
        SupermetricsClient.class,
        LoginLinksApi.class,
        LoginsApi.class);
    if (ClassUtils.isPresent("kotlinx.coroutines.Dispatchers", loader)) {
      for (Class<?> blocking :
          Stream.concat(Apis.interfaces().stream(), Stream.of(Logins.class, LoginLinks.class))
              .toList()) {
        // Each suspending interface has a file of its name, with the function that makes one.
        String name = "io.dslogins.kotlin.Suspending" + blocking.getSimpleName();
        registerLazily(
            registry,
            ClassUtils.resolveClassName(name, loader),
            ClassUtils.resolveClassName(name + "Kt", loader),
            "suspending",
            blocking);
      }
    }
  }

  static <T> T create(SupermetricsClient client, Class<T> api) {
    return client.api(api);
  }

  /** A mocked client has no clock. */
  private static Clock clockOf(SupermetricsClient client) {
    return requireNonNullElse(client.clock(), Clock.systemUTC());
  }

  /** The client's own facade can cut its last look at a link short, so it is used where it fits. */
  static LoginLinks loginLinks(SupermetricsClient client, LoginLinksApi links, LoginsApi logins) {
    boolean areClients =
        links.equals(client.api(LoginLinksApi.class)) && logins.equals(client.api(LoginsApi.class));
    return areClients ? client.loginLinks() : LoginLinks.of(links, logins, clockOf(client));
  }

  /** Default candidates came with Spring 6.2, which Boot 3.4 was the first to use. */
  private static void requireRecentBoot() {
    if (!ClassUtils.hasMethod(AbstractBeanDefinition.class, "isDefaultCandidate")) {
      throw new IllegalStateException(
          "The Supermetrics client's beans need Spring Boot 3.4 or later, but this is "
              + SpringBootVersion.getVersion()
              + ". Upgrade, or set supermetrics.enabled=false and build the client yourself.");
    }
  }

  /** These are lazy, so that a mocked client, whose interfaces are null, does not stop start-up. */
  private void registerLazily(
      BeanDefinitionRegistry registry,
      Class<?> type,
      Class<?> factory,
      String method,
      Class<?>... arguments) {
    RootBeanDefinition definition = definitionOf(type, factory, method, arguments);
    definition.setLazyInit(true);
    registerIfMissing(registry, type, definition);
  }

  /** A parent context may have the bean already. */
  private void registerIfMissing(
      BeanDefinitionRegistry registry, Class<?> type, BeanDefinition definition) {
    String name = BeanPrecedence.PREFIX + type.getSimpleName();
    if (!beans.containsBean(name)) {
      registry.registerBeanDefinition(name, definition);
    }
  }

  /** Names a factory method, because Spring's ahead-of-time processing refuses a lambda. */
  private static RootBeanDefinition definitionOf(
      Class<?> type, Class<?> factory, String method, Class<?>... arguments) {
    RootBeanDefinition definition = new RootBeanDefinition(factory);
    definition.setFactoryMethodName(method);
    definition.setTargetType(type);
    for (int i = 0; i < arguments.length; i++) {
      definition
          .getConstructorArgumentValues()
          .addIndexedArgumentValue(i, new RuntimeBeanReference(arguments[i]));
    }
    return definition;
  }
}
