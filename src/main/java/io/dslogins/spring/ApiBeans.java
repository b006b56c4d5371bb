package io.dslogins.spring;

import io.dslogins.SupermetricsClient;
import io.dslogins.api.Apis;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.beans.factory.BeanFactoryUtils;
import org.springframework.beans.factory.ListableBeanFactory;
import org.springframework.beans.factory.config.RuntimeBeanReference;
import org.springframework.beans.factory.support.BeanDefinitionRegistry;
import org.springframework.beans.factory.support.RootBeanDefinition;
import org.springframework.context.annotation.ImportBeanDefinitionRegistrar;
import org.springframework.core.type.AnnotationMetadata;

/** Registers each interface in the generated list, unless the application has its own. */
final class ApiBeans implements ImportBeanDefinitionRegistrar {
  private final ListableBeanFactory beans;

  ApiBeans(BeanFactory beans) {
    this.beans = (ListableBeanFactory) beans;
  }

  @Override
  public void registerBeanDefinitions(
      AnnotationMetadata metadata, BeanDefinitionRegistry registry) {
    for (Class<?> api : Apis.interfaces()) {
      if (BeanFactoryUtils.beanNamesForTypeIncludingAncestors(beans, api, true, false).length
          == 0) {
        registry.registerBeanDefinition("supermetrics" + api.getSimpleName(), definitionOf(api));
      }
    }
  }

  /** Names a factory method, because Spring's ahead-of-time processing refuses a lambda. */
  private static RootBeanDefinition definitionOf(Class<?> api) {
    RootBeanDefinition definition = new RootBeanDefinition(ApiBeans.class);
    definition.setFactoryMethodName("create");
    definition.setTargetType(api);
    definition
        .getConstructorArgumentValues()
        .addIndexedArgumentValue(0, new RuntimeBeanReference(SupermetricsClient.class));
    definition.getConstructorArgumentValues().addIndexedArgumentValue(1, api);
    return definition;
  }

  static <T> T create(SupermetricsClient client, Class<T> api) {
    return client.api(api);
  }
}
