package com.example;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.dslogins.Logins;
import io.dslogins.model.Login;
import io.dslogins.sandbox.Sandbox;
import io.dslogins.sandbox.SandboxExtension;
import io.dslogins.spring.SupermetricsAutoConfiguration;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.LazyInitializationBeanFactoryPostProcessor;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.autoconfigure.task.TaskExecutionAutoConfiguration;
import org.springframework.boot.autoconfigure.task.TaskSchedulingAutoConfiguration;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.core.task.AsyncTaskExecutor;
import org.springframework.scheduling.annotation.EnableScheduling;

@ExtendWith(SandboxExtension.class)
class ShutdownTest {
  @EnableScheduling
  static class Scheduling {}

  @ParameterizedTest
  @ValueSource(strings = {"applicationTaskExecutor", "taskScheduler"})
  void aJobThatBootWaitsForFinishes(String executor, Sandbox sandbox) throws Exception {
    AtomicReference<Future<List<Login>>> job = new AtomicReference<>();
    sandbox.latency(Duration.ofSeconds(1));
    new ApplicationContextRunner()
        .withConfiguration(
            AutoConfigurations.of(
                TaskExecutionAutoConfiguration.class,
                TaskSchedulingAutoConfiguration.class,
                SupermetricsAutoConfiguration.class))
        .withUserConfiguration(Scheduling.class)
        // A lazy client is created after the executor, and Spring would destroy it first.
        .withInitializer(
            context ->
                context.addBeanFactoryPostProcessor(
                    new LazyInitializationBeanFactoryPostProcessor()))
        .withPropertyValues(
            "supermetrics.base-url=" + sandbox.baseUrl(),
            "supermetrics.api-key=" + sandbox.apiKey(),
            "spring.task.execution.shutdown.await-termination=true",
            "spring.task.execution.shutdown.await-termination-period=1m",
            "spring.task.scheduling.shutdown.await-termination=true",
            "spring.task.scheduling.shutdown.await-termination-period=1m")
        .run(
            context -> {
              var tasks = context.getBean(executor, AsyncTaskExecutor.class);
              job.set(tasks.submit(context.getBean(Logins.class)::list));
              await().until(() -> !sandbox.requests().isEmpty());
            });
    assertThat(job.get().get()).hasSize(5);
  }
}
