package com.example;

import io.dslogins.error.NotFoundException;
import io.dslogins.spring.SupermetricsClientCustomizer;
import io.micrometer.context.ContextSnapshotFactory;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.context.annotation.Bean;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestControllerAdvice;

@SpringBootApplication
@RestControllerAdvice
class Application {
  @ExceptionHandler(NotFoundException.class)
  @ResponseStatus(HttpStatus.NOT_FOUND)
  void notFound() {}

  @Bean
  SupermetricsClientCustomizer carryContext() {
    ContextSnapshotFactory snapshots = ContextSnapshotFactory.builder().build();
    return builder -> builder.readAheadDecorator(task -> snapshots.captureAll().wrap(task));
  }
}
