package io.dslogins.spring;

import java.util.List;
import java.util.stream.Stream;
import org.springframework.beans.factory.BeanFactoryUtils;
import org.springframework.beans.factory.NoSuchBeanDefinitionException;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.beans.factory.config.BeanFactoryPostProcessor;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.beans.factory.support.AbstractBeanDefinition;
import org.springframework.beans.factory.support.BeanDefinitionRegistry;
import org.springframework.beans.factory.support.RootBeanDefinition;
import org.springframework.core.Ordered;
import org.springframework.core.env.Environment;

/**
 * Decides between each bean of ours and the application's beans of its type.
 *
 * <ol>
 *   <li>While {@code supermetrics.api-key} is set, ours is primary, so that a bean with a second
 *       key gets no unqualified injection.
 *   <li>Ours is withdrawn if the application's is primary, or if no key is set.
 *   <li>All of ours are withdrawn if {@code supermetrics.enabled} is false.
 * </ol>
 *
 * <p>A condition would run too early to see a placeholder configurer's properties.
 */
record BeanPrecedence(Environment environment) implements BeanFactoryPostProcessor, Ordered {
  /** Starts the names of our beans. No {@code @Bean} method can be named so by chance. */
  static final String PREFIX = "supermetrics.";

  /** This comes after a placeholder configurer, and before a test's mocks replace beans. */
  @Override
  public int getOrder() {
    return 0;
  }

  @Override
  public void postProcessBeanFactory(ConfigurableListableBeanFactory beans) {
    var properties = new PropertyReader(beans, environment);
    for (String name : beans.getBeanDefinitionNames()) {
      Class<?> type = name.startsWith(PREFIX) ? beans.getType(name, false) : null;
      if (type != null && name.equals(PREFIX + type.getSimpleName())) {
        decide(beans, name, type, properties);
      }
    }
  }

  private static void decide(
      ConfigurableListableBeanFactory beans,
      String ours,
      Class<?> type,
      PropertyReader properties) {
    List<AbstractBeanDefinition> rivals =
        Stream.of(BeanFactoryUtils.beanNamesForTypeIncludingAncestors(beans, type, true, false))
            .filter(name -> !name.equals(ours))
            .map(name -> definitionOf(beans, name))
            .filter(rival -> rival.isAutowireCandidate() && rival.isDefaultCandidate())
            .toList();
    boolean givesWay =
        properties.key().isPresent()
            ? rivals.stream().anyMatch(BeanDefinition::isPrimary)
            : !rivals.isEmpty();
    if (givesWay || !properties.isEnabled()) {
      ((BeanDefinitionRegistry) beans).removeBeanDefinition(ours);
    } else if (!rivals.isEmpty()) {
      // Registering it again is how Spring learns that a bean has become primary.
      BeanDefinition definition = beans.getBeanDefinition(ours);
      definition.setPrimary(true);
      ((BeanDefinitionRegistry) beans).removeBeanDefinition(ours);
      ((BeanDefinitionRegistry) beans).registerBeanDefinition(ours, definition);
    }
  }

  /** An object that was registered as it is has no definition, and counts as a plain bean. */
  private static AbstractBeanDefinition definitionOf(
      ConfigurableListableBeanFactory beans, String name) {
    try {
      return (AbstractBeanDefinition) beans.getMergedBeanDefinition(name);
    } catch (NoSuchBeanDefinitionException e) {
      return new RootBeanDefinition();
    }
  }
}
