package io.dslogins.spring;

import io.dslogins.SupermetricsClient;
import io.dslogins.api.Apis;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.beans.factory.BeanFactoryUtils;
import org.springframework.beans.factory.ListableBeanFactory;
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

  private <T> RootBeanDefinition definitionOf(Class<T> api) {
    return new RootBeanDefinition(api, () -> beans.getBean(SupermetricsClient.class).api(api));
  }
}
