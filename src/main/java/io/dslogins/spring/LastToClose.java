package io.dslogins.spring;

import io.dslogins.SupermetricsClient;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.springframework.beans.factory.DisposableBean;
import org.springframework.beans.factory.config.BeanFactoryPostProcessor;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;

/**
 * Closes the client after the executors and schedulers whose jobs Boot waits for. Spring destroys
 * beans in the reverse order of their creation, and creates a post-processor before any of those.
 */
final class LastToClose implements BeanFactoryPostProcessor, DisposableBean {
  private final List<SupermetricsClient> clients = new CopyOnWriteArrayList<>();

  SupermetricsClient add(SupermetricsClient client) {
    clients.add(client);
    return client;
  }

  @Override
  public void postProcessBeanFactory(ConfigurableListableBeanFactory beans) {}

  @Override
  public void destroy() {
    clients.forEach(SupermetricsClient::close);
  }
}
