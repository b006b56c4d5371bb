package com.example;

import feign.RequestInterceptor;
import io.dslogins.spring.SupermetricsClientCustomizer;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.cloud.openfeign.EnableFeignClients;
import org.springframework.context.annotation.Bean;

@SpringBootApplication
@EnableFeignClients
class Application {
  public static void main(String[] args) {
    SpringApplication.run(Application.class, args);
  }

  @Bean
  SupermetricsClientCustomizer appHeader() {
    return builder -> builder.header("X-App", "reporting");
  }

  /** Spring Cloud gives this to every Feign client of its own. */
  @Bean
  RequestInterceptor billingSecret() {
    return request -> request.header("X-Billing-Secret", "s3cret");
  }
}
